import js from '@eslint/js'
import {defineConfig} from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const forbid = (files, regex, message) => ({
  files,
  rules: {'no-restricted-imports': ['error', {patterns: [{regex, message}]}]}
})

export default defineConfig(
  {ignores: ['dist', 'fixtures']},
  js.configs.recommended,
  {languageOptions: {globals: globals.node}},
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        {allowExpressions: true}
      ],
      // The wrapper masks text with control characters, and matches on them.
      'no-control-regex': 'off'
    }
  },
  forbid(
    ['src/pipeline/**'],
    '/(plugins|presets|cli|integrations)/|^node:fs',
    'The pipeline is the lowest layer, and does no file I/O.'
  ),
  forbid(
    ['src/plugins/**'],
    '/pipeline/(?!kit\\.js)|/(presets|cli|integrations)/|^node:fs',
    "A built-in plugin uses only what a user's plugin can: pipeline/kit.js."
  ),
  forbid(['presets/**'], '/(cli|integrations)/', 'Presets only list plugins.')
)
