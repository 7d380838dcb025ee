import fs from 'node:fs'
import Ajv from 'ajv'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project, projectRoot} from '../support/index.js'

const test = suite('config')
const messy = '/** @return *a* */\n'
const shout = `() => (tree) => { for (const {children: [{children: [paragraph]}]} of tree.children) paragraph.children.push({type: 'text', value: '!'}) }`
const off = {plugins: [['normalizeEmphasis', false]]}

const forms = {
  'recomment.config.json': `// Comments are fine.\n${JSON.stringify(off)}`,
  'recomment.config.cjs': `module.exports = ${JSON.stringify(off)}`,
  'recomment.config.mjs': `export default await Promise.resolve(${JSON.stringify(off)})`,
  'recomment.config.js': `import {defineConfig, normalizeEmphasis} from '${projectRoot}dist/src/index.js'
    export default defineConfig({plugins: [[normalizeEmphasis, false]]})`,
  'package.json': {recomment: off}
}

for (const [name, content] of Object.entries(forms)) {
  test(`reads ${name}`, () =>
    assert.is(
      project({[name]: content, 'a.js': messy}).run('a.js').stdout,
      '/** @returns *a* */\n'
    ))
}

test('the nearest config counts, and later overrides win', () => {
  const config = {
    settings: {printWidth: 10},
    overrides: [
      {files: '*.ts', settings: {printWidth: 20}},
      {files: ['b/**'], excludeFiles: 'b/d.*', settings: {printWidth: 30}}
    ]
  }
  const {run} = project({
    'recomment.config.json': config,
    'e/recomment.config.json': {}
  })
  const widthOf = (file) =>
    JSON.parse(run(`--print-config ${file}`).stdout).settings.printWidth
  assert.equal(
    ['a.js', 'a.ts', 'b/c.ts', 'b/d.ts', 'e/f.ts'].map(widthOf),
    [10, 20, 30, 20, 80]
  )
  assert.ok(
    new Ajv({strict: false}).validate(
      JSON.parse(fs.readFileSync('schema.json', 'utf8')),
      config
    )
  )
})

test('the schema knows the keys that the command does', () => {
  const {properties, definitions} = JSON.parse(
    fs.readFileSync('schema.json', 'utf8')
  )
  const [plugins] = Object.keys(definitions.settings.patternProperties)
  const keysOf = (config) =>
    /Expected one of: (.*)\./
      .exec(
        project({'recomment.config.json': config}).run('--print-config a.js')
          .stderr
      )[1]
      .split(', ')
      .sort()
  assert.equal(keysOf({['?'.repeat(40)]: 1}), Object.keys(properties).sort())
  assert.equal(
    keysOf({settings: {['?'.repeat(40)]: 1}}),
    [
      ...Object.keys(definitions.settings.properties),
      ...plugins.match(/\w+/g)
    ].sort()
  )
})

test('the width falls back to Prettier, and then to .editorconfig', () => {
  const {run, write} = project({
    '.editorconfig': '[*]\nmax_line_length = 50\ntab_width = 8'
  })
  const settings = (flags = '') =>
    JSON.parse(run(`${flags}--print-config a.js`).stdout).settings
  assert.equal([settings().printWidth, settings().tabWidth], [50, 8])
  write('.prettierrc', {printWidth: 60, jsdocPrintWidth: 65})
  assert.equal(
    [settings('--preset recommended ').printWidth, settings().printWidth],
    [60, 65]
  )
  write('recomment.config.json', {settings: {printWidth: 70}})
  assert.equal(
    [settings().printWidth, settings('--print-width 75 ').printWidth],
    [70, 75]
  )
})

test('the line ending of the config counts only where the file has none', () => {
  const {run} = project({
    '.prettierrc': {endOfLine: 'crlf', printWidth: 5},
    'a.js': '/** a b */',
    'b.js': '/** a b */\n'
  })
  assert.is(run('a.js').stdout, doc('a', 'b').trim().replaceAll('\n', '\r\n'))
  assert.is(run('b.js').stdout, doc('a', 'b'))
})

test('the jsdoc preset takes its options from Prettier, oxfmt or the config', () => {
  const configs = {
    '.prettierrc': {jsdocDescriptionWithDot: true},
    '.oxfmtrc.json': {jsdoc: {descriptionWithDot: true}},
    'recomment.config.json': {
      preset: ['jsdoc', {jsdocDescriptionWithDot: true}]
    }
  }

  for (const [name, config] of Object.entries(configs)) {
    assert.is(
      project({[name]: config, 'a.js': '/** a */'}).run('--preset jsdoc a.js')
        .stdout,
      '/** A. */'
    )
  }
})

test('loads a plugin by its path', () => {
  const {run} = project({
    'recomment.config.json': {plugins: ['./shout.mjs']},
    'shout.mjs': `export default ${shout}`,
    'a.js': '/** a */'
  })
  assert.is(run('a.js').stdout, '/** a! */')
})

const mistakes = [
  [
    {presets: 'jsdoc'},
    'recomment.config.json: Unknown option `presets` of the config. Did you mean `preset`?'
  ],
  [{preset: 'jsdocs'}, 'Unknown preset `jsdocs`. Did you mean `jsdoc`?'],
  [{settings: {printwidth: 1}}, 'Did you mean `printWidth`?'],
  [{overrides: [{file: 'a'}]}, 'Did you mean `files`?'],
  [
    {plugins: ['wrapp']},
    'Cannot find the plugin `wrapp`. Did you mean `wrap`?'
  ],
  [
    {preset: ['jsdoc', {jsdocLineWrappingStyle: 'even'}]},
    'Cannot use "even" for `jsdocLineWrappingStyle` of the jsdoc preset. Expected "greedy" or "balance".'
  ],
  [
    '{\n  "preset" 1}',
    'Cannot read `recomment.config.json:2:12` as JSON: colon expected.'
  ]
]

for (const [config, message] of mistakes) {
  test(`says ${message}`, () => {
    const {run, read} = project({
      'recomment.config.json': config,
      'a.js': messy
    })
    const {status, stderr} = run('--write .')
    assert.equal([status, read('a.js')], [2, messy])
    assert.match(stderr, message)
  })
}

test('ignore files nest, and a named file is skipped quietly', () => {
  const names = [
    'a.js',
    'b.js',
    'c.js',
    'd/e.js',
    'd/f.gen.js',
    'g.gen.js',
    'h.js'
  ]
  const {run} = project({
    '.gitignore': '*.gen.js',
    'd/.gitignore': 'e.js\n!f.gen.js',
    '.prettierignore': 'b.js',
    '.recommentignore': 'c.js',
    'recomment.config.json': {ignorePatterns: ['h.js']},
    ...Object.fromEntries(names.map((name) => [name, messy]))
  })
  assert.is(run('--check .').stdout, 'a.js\nd/f.gen.js\n')
  const {status, stdout, stderr} = run('--check --quiet b.js d/e.js')
  assert.equal([status, stdout, stderr], [0, '', ''])
  assert.is(run('--stdin-filepath b.js', {input: messy}).stdout, messy)
})

test('comments opt out one by one, by range, or as a file', () => {
  const source = (fixed) =>
    [
      '// recomment-ignore',
      messy,
      fixed,
      '/* prettier-ignore */',
      messy,
      '// recomment-off',
      messy,
      messy,
      '// recomment-on',
      fixed,
      '// @formatter:off',
      messy,
      '// @formatter:on',
      fixed,
      'x = "// recomment-off"',
      fixed
    ].join('\n')
  const {run} = project({
    'a.js': source(messy),
    'b.js': `// recomment-ignore-file\n${messy}(`,
    'c.js': `/*\n * @generated by a tool\n */\n${messy}`
  })
  assert.is(run('a.js').stdout, source('/** @returns _a_ */\n'))
  assert.is(run('--check b.js c.js').status, 0)
})

test.run()
