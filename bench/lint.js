// The lint, beside those rules of eslint-plugin-jsdoc that ask whether a comment is true.
import fs from 'node:fs'
import path from 'node:path'
import {megabytes, race, recomment, time, tool} from './measure.js'
import {copyOf, workspace} from './workspace.js'

const rules = [
  'check-param-names',
  'check-property-names',
  'check-tag-names',
  'check-template-names',
  'no-undefined-types',
  'require-returns-check',
  'valid-types'
]

/** Only TypeScript gets the slower parser, and no file gets a type checker. */
const configFor = (mode) => `import parser from '@typescript-eslint/parser'
import jsdoc from 'eslint-plugin-jsdoc'

export default [
  {files: ['**/*.ts'], languageOptions: {parser}},
  {
    linterOptions: {noInlineConfig: true},
    plugins: {jsdoc},
    settings: {jsdoc: {mode: '${mode}'}},
    rules: ${JSON.stringify(Object.fromEntries(rules.map((rule) => [`jsdoc/${rule}`, 'warn'])))}
  }
]
`

export function benchLint({folder, sample, isClosure}, runs = 3) {
  const config = path.join(workspace, 'eslint.config.mjs')
  fs.writeFileSync(config, configFor(isClosure ? 'closure' : 'typescript'))
  // Each exits with 1 where it finds an error.
  const options = {cwd: copyOf(folder), statuses: [0, 1]}
  const lint = ['--preset', 'lint', '.']
  const cached = [recomment, ...lint, '--cache', '--cache-location', '.cache']
  const edited = path.join(options.cwd, '0', sample)
  time(cached, options)

  const {eslint, cold, repeated} = race(runs, {
    eslint: () => [
      time([tool('.bin/eslint'), '--config', config, '.'], options)
    ],
    cold: () => [time([recomment, ...lint, '--no-cache'], options)],
    repeated() {
      const unchanged = time(cached, options)
      fs.writeFileSync(edited, `\n${fs.readFileSync(edited, 'utf8')}`)
      return [unchanged, time(cached, options)]
    }
  })

  return [
    [
      '--no-cache',
      `${cold[0].toFixed(2)} s, ${(eslint[0] / cold[0]).toFixed(1)} times as fast as eslint-plugin-jsdoc's ${eslint[0].toFixed(2)} s`
    ],
    ['repeated', `${repeated[0].toFixed(2)} s`],
    ["after a file's lines move", `${repeated[1].toFixed(2)} s`],
    ['peak memory', `${megabytes([...lint, '--no-cache'], options)} MB`]
  ]
}
