import js from '@eslint/js'
import {defineConfig} from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import {layers} from './scripts/eslint-layers.js'

export default defineConfig(
  {ignores: ['dist', 'fixtures']},
  js.configs.recommended,
  {languageOptions: {globals: globals.node}},
  {files: ['bin/*.js'], languageOptions: {sourceType: 'commonjs'}},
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
  {
    files: ['src/**', 'presets/**'],
    plugins: {project: {rules: {layers}}},
    rules: {'project/layers': 'error'}
  }
)
