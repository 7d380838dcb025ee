import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'
import {formatWith} from '../support/real-formatters.js'

const test = suite("a project's configs")
const messy = '/** *a* */\n'
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
const editorconfig =
  '[*]\nmax_line_length = 70\nindent_style = space\nindent_size = 3'
const style = {
  singleQuote: false,
  semi: true,
  trailingComma: 'all',
  bracketSpacing: true,
  arrowParens: 'always',
  quoteProps: 'as-needed',
  tabWidth: 2,
  useTabs: false
}
const biome = {...style, printWidth: 80, useTabs: true}
const width = (lineWidth) => ({formatter: {lineWidth}})

/** The files of a project, and the setting `prettier` that they give `src/a.js`. */
const cases = {
  nothing: [{}, undefined],
  'an empty Prettier config': [{'.prettierrc': {}}, style],
  'an empty Biome config': [{'biome.jsonc': ''}, biome],
  'oxfmt, over .editorconfig': [
    {
      '.editorconfig': editorconfig,
      'oxfmt.config.mts': `export default ${JSON.stringify({
        semi: false,
        overrides: [
          {files: ['*.js'], options: {printWidth: 60}},
          {files: ['src/**'], excludeFiles: ['a.*'], options: {printWidth: 50}}
        ]
      })}`
    },
    {...style, semi: false, printWidth: 60, tabWidth: 3}
  ],
  'Biome, with what it extends': [
    {
      '.prettierrc': {printWidth: 90},
      'biome.json': {
        extends: ['./base.json'],
        ...width(100),
        overrides: [
          {includes: ['a.*'], ...width(110)},
          {includes: ['**', '!**/a.js'], ...width(50)},
          {includes: ['src/*.js'], ...width(40)}
        ]
      },
      'base.json': {
        javascript: {
          formatter: {
            quoteStyle: 'single',
            semicolons: 'asNeeded',
            trailingCommas: 'es5'
          }
        }
      },
      'src/biome.json': {extends: '//', formatter: {indentStyle: 'space'}}
    },
    {
      ...style,
      printWidth: 110,
      singleQuote: true,
      semi: false,
      trailingComma: 'es5',
      useTabs: false
    }
  ],
  'Biome as a linter': [
    {'biome.json': {formatter: {enabled: false, lineWidth: 110}}},
    undefined
  ],
  'Prettier beside Biome': [
    {'biome.json': width(110), '.prettierrc': {semi: false}},
    {...style, semi: false}
  ],
  'a Deno workspace': [
    {
      'deno.json': {workspace: ['src'], fmt: {lineWidth: 90, useTabs: true}},
      'src/deno.jsonc': {fmt: {singleQuote: true, semiColons: false}}
    },
    {
      ...style,
      printWidth: 90,
      useTabs: true,
      singleQuote: true,
      semi: false,
      quoteProps: 'preserve'
    }
  ],
  'a Biome config that extends itself': [
    {'biome.json': {extends: ['./biome.json']}},
    biome
  ],
  'Biome 1, whose globs cover a folder': [
    {'biome.json': {overrides: [{include: ['src'], ...width(60)}]}},
    {...biome, printWidth: 60}
  ]
}

for (const [name, [files, expected]] of Object.entries(cases)) {
  test(`reads the style from ${name}`, () => {
    const {settings} = JSON.parse(
      project(files).run('--print-config src/a.js').stdout
    )
    assert.equal(
      [settings.prettier, settings.printWidth],
      [expected, expected?.printWidth ?? 80]
    )
  })
}

test("oxfmt's overrides tell the files of one folder apart", () => {
  const {run} = project({
    '.oxfmtrc.json': {
      overrides: [{files: ['b.js'], options: {printWidth: 12}}]
    },
    'a.js': '/** one two three */\n',
    'b.js': '/** one two three */\n'
  })
  assert.is(run('--check .').stdout, 'b.js\n')
})

test("warns once while oxfmt's `jsdoc` is on, and the two agree once it is off", () => {
  const source =
    doc('adds *one*', '', '@param {number} a - the number') +
    'function f(a) {}\n'
  const {root, run, read, write} = project({
    '.oxfmtrc.json': {
      jsdoc: {},
      overrides: [{files: ['off.js'], options: {jsdoc: false}}]
    },
    'a.js': source,
    'b.js': source,
    'off.js': source,
    'a.md': '_a_\n'
  })
  const warnings = (args) => run(args).stderr.split('oxfmt-jsdoc').length - 1
  assert.is(warnings('--check .'), 1)
  for (const args of [
    '--check off.js a.md',
    '--to json a.js',
    '--preset lint a.js'
  ])
    assert.is(warnings(args), 0, args)
  formatWith('oxfmt', root)
  assert.is.not(read('a.js'), source)
  assert.is(read('off.js'), source)

  write('.oxfmtrc.json', {})
  write('recomment.config.json', {preset: 'jsdoc'})
  assert.is(warnings('--write .'), 0)
  formatWith('oxfmt', root)
  assert.is(run('--check .').status, 0)
})

test('--config stands in for all others, and may be in UTF-16', () => {
  const {run} = project({
    'recomment.config.json': 'broken',
    'tools/docs.json': utf16(
      JSON.stringify({
        ignorePatterns: ['src/b.js'],
        overrides: [
          {files: 'src/c.js', plugins: [['normalizeEmphasis', false]]}
        ]
      })
    ),
    'src/a.js': messy,
    'src/b.js': messy,
    'src/c.js': messy
  })
  assert.is(
    run('--check --threads 2 --config tools/docs.json .').stdout,
    'src/a.js\n'
  )
  assert.match(
    run('--config no.json .').stderr,
    'Cannot find the config `no.json`'
  )
})

test('a config in TypeScript is loaded, or the message says which Node would', () => {
  const {stdout, stderr} = project({
    'recomment.config.ts':
      'const preset: string = "jsdoc"\nexport default {preset}',
    'a.js': '/** a */'
  }).run('a.js')
  if (process.features.typescript) assert.is(stdout, '/** A */')
  else assert.match(stderr, /`recomment.config.ts`: .* Use Node 22.18/)
})

for (const [name, content, message] of [
  [
    'recomment.config.json',
    {printWidth: 100},
    '`printWidth` belongs under `settings`'
  ],
  ['recomment.config.mjs', utf16('export default {}'), 'Save it as UTF-8'],
  ['biome.json', width('wide'), 'biome.json: Cannot use "wide" for `lineWidth`']
]) {
  test(`says ${message}`, () => {
    const {status, stderr} = project({[name]: content, 'a.js': messy}).run('.')
    assert.is(status, 2)
    assert.match(stderr, message)
  })
}

test.run()
