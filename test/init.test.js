import fs from 'node:fs'
import Ajv from 'ajv'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from './support/index.js'

const test = suite('--init')
const name = 'recomment.config.json'
const isValid = new Ajv({strictTuples: false}).compile(
  JSON.parse(fs.readFileSync('schema.json', 'utf8'))
)

/** A comment whose lines fill a width. */
const filled = (width) =>
  doc(...Array(4).fill('word '.repeat((width - 2) / 5).trim()))

function init(files, args = '--init') {
  const made = project(files)
  const result = made.run(args)
  assert.is(result.status, 0, result.stderr)
  const config = JSON.parse(made.read(name))
  assert.ok(isValid(config), JSON.stringify(isValid.errors))
  return {...made, ...result, config}
}

test('follows the majority, and counts as --check does', () => {
  const {config, stdout, run} = init({
    'a.js': filled(100) + doc('A *b* __cat__.', '@return x', '    y').repeat(3),
    'b.js': doc('A _b_.', '@returns x', '@arg a', '@param b', '@param c')
  })
  assert.equal(config, {
    settings: {
      printWidth: 100,
      normalizeTags: {synonyms: {returns: 'return'}},
      normalizeEmphasis: {emphasis: '*', strong: '_'},
      wrap: {hangingIndent: 4}
    }
  })
  assert.match(stdout, '@return (3 of 4)')
  assert.match(stdout, '1 comment would change with it, and 5 without.')
  assert.match(run('--check .').stderr, 'Would change 1 of 5')
})

test('writes no key that has its default', () => {
  const usual = doc('A _b_ **c** __proto__ __dirname.', '@returns x', '  y')
  assert.equal(init({'a.js': filled(80) + usual}).config, {})
  assert.equal(init({'a.js': 'noComments()'}).config, {})
})

test('the width is not swayed by slips, links or samples', () => {
  const long = 'word '.repeat(30).trim()
  const link = doc(`See https://example.com/${'a'.repeat(90)}`)
  const noise = doc(long) + (link + doc('```', long, '```')).repeat(9)

  for (const printWidth of [72, 90, 120]) {
    const text = filled(printWidth).repeat(9) + (printWidth > 80 ? noise : '')
    assert.equal(init({'a.js': text}).config, {settings: {printWidth}})
  }
})

test('the width is the one that paragraphs are wrapped to', () => {
  const longTag = doc(`@param a ${'word '.repeat(22).trim()}`)
  assert.equal(init({'a.js': (filled(80) + longTag).repeat(9)}).config, {})
})

test('finds a flush hang, and a frame that all short comments have', () => {
  const {config} = init({
    'a.js': doc('@returns x', 'y') + doc('Short.').repeat(20)
  })
  assert.equal(config, {
    plugins: ['commentLines'],
    settings: {wrap: {hangingIndent: 0}, commentLines: {strategy: 'multiple'}}
  })
})

test('leaves the width to Prettier or EditorConfig, unless it is given', () => {
  const files = {'a.js': filled(120)}
  const prettier = {...files, '.prettierrc': {printWidth: 80}}
  const editor = {...files, '.editorconfig': '[*]\nmax_line_length = 90\n'}
  assert.equal(init(prettier).config, {})
  assert.equal(init(editor).config, {})
  assert.equal(init(prettier, '--init --print-width 110').config, {
    settings: {printWidth: 110}
  })
})

test('a width for a few files does not decide for the rest', () => {
  const {config, run} = init({
    'src/a.js': filled(100),
    'src/b.js': filled(100),
    'tools/.prettierrc': {printWidth: 120},
    'tools/deep/c.js': filled(120)
  })
  assert.equal(config, {
    overrides: [
      {files: '**', excludeFiles: ['tools/**'], settings: {printWidth: 100}}
    ]
  })
  assert.is(run('--check .').status, 0)
})

test('with a preset, writes what differs from that', () => {
  const {config, run} = init(
    {
      'a.js': `${doc('Short.')}a()\n/** @return x */\nb()\n/** @const */\nc()\n`
    },
    '--init --preset jsdoc'
  )
  assert.is(config.preset, 'jsdoc')
  assert.equal(config.settings.commentLines, {strategy: 'keep'})
  assert.match(run('a.js').stdout, /@return [^]*@const \*/)
})

test('does not keep a spelling that TSDoc lacks', () => {
  const {config} = init({'a.ts': '/** @return x */'}, '--init --preset tsdoc')
  assert.equal(config, {preset: 'tsdoc'})
})

test('measures only the files that are named, its own and readable', () => {
  const {config, stderr} = init(
    {
      'src/a.js': '/** @return x */',
      'src/broken.js': '/** @return x */ (',
      'src/own/recomment.config.json': {},
      'src/own/a.js': filled(120),
      'vendor/a.js': filled(120)
    },
    '--init src'
  )
  assert.equal(config.settings, {
    normalizeTags: {synonyms: {returns: 'return'}}
  })
  assert.match(stderr, 'src/broken.js:1')
})

test('never replaces or hides a config', () => {
  for (const [file, content] of [
    [name, '{"preset": "jsdoc"}'],
    ['recomment.config.mjs', 'export default {}'],
    ['package.json', '{"recomment": {}}']
  ]) {
    const {at, run, read} = project({[file]: content, 'sub/a.js': filled(100)})

    for (const cwd of [at('.'), at('sub')]) {
      const {status, stderr} = run('--init', {cwd})
      assert.is(status, 2)
      assert.match(stderr, `${file}\` already configures`)
    }

    assert.is(read(file), content)
    assert.is(fs.existsSync(at(name)), file === name)
    assert.not.ok(fs.existsSync(at(`sub/${name}`)))
  }
})

test('writes nothing after a mistake', () => {
  const {at, run} = project({'a.js': filled(100)})
  assert.match(run('--init --write').stderr, 'Cannot use `--init` with')
  assert.match(run('--init missing').stderr, 'No files match')
  assert.not.ok(fs.existsSync(at(name)))
})

test.run()
