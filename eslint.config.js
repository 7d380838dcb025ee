import {builtinModules} from 'node:module'
import js from '@eslint/js'
import {defineConfig} from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import {layers} from './scripts/eslint-layers.js'

const useThePlatform =
  'The library also runs in browsers. Reach Node through `#platform`.'

export default defineConfig(
  {ignores: ['dist', 'fixtures']},
  js.configs.recommended,
  {languageOptions: {globals: globals.node}},
  {files: ['bin/*.js'], languageOptions: {sourceType: 'commonjs'}},
  {
    files: ['**/*.{ts,cts}'],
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
  },
  {
    files: [
      'src/*.ts',
      'src/{pipeline,plugins,syntax}/**',
      'src/config/markdown.ts',
      'src/platform/browser.ts',
      'presets/**'
    ],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          paths: builtinModules.map((name) => ({
            name,
            message: useThePlatform
          })),
          patterns: [{regex: '^node:', message: useThePlatform}]
        }
      ],
      'no-restricted-globals': [
        'error',
        {
          globals: [
            'process',
            'Buffer',
            'require',
            'global',
            'setImmediate'
          ].map((name) => ({name, message: useThePlatform})),
          checkGlobalObject: true
        }
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ImportExpression[source.value=/^node:/], MetaProperty[meta.name="import"]',
          message: useThePlatform
        }
      ]
    }
  }
)
