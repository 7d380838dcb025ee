import fs from 'node:fs'
import Ajv from 'ajv'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'

const test = suite('--init')
const name = 'recomment.config.json'
const isValid = new Ajv({strictTuples: false}).compile(
  JSON.parse(fs.readFileSync('schema.json', 'utf8'))
)

const words = (width) => 'word '.repeat((width - 2) / 5).trim()

/** Three comments whose lines fill a width, which is enough to show it. */
const filled = (width) => doc(...Array(4).fill(words(width))).repeat(3)

const noWrap = {plugins: [['wrap', false]]}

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
    'b.js': doc(
      'A _b_.',
      '@returns x',
      '@arg a',
      '@param b',
      '@param c',
      '@param d'
    )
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
  assert.match(stdout, '1 comment would change with it, and 7 without.')
  assert.match(run('--check .').stderr, 'Would change 1 of 7')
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
  const longTag = doc(`@param a ${words(112)}`)
  assert.equal(init({'a.js': (filled(80) + longTag).repeat(9)}).config, {})
  const unwrapped = doc(words(150)).repeat(4)
  assert.equal(init({'a.js': filled(80).repeat(3) + unwrapped}).config, {})
})

test('a project that never wraps gets no wrapping', () => {
  const text = [90, 110, 150, 190].map((width) => doc(words(width))).join('')

  for (const more of [{}, {'.prettierrc': {printWidth: 100}}]) {
    const {config, run} = init({'a.js': text, ...more})
    assert.equal(config, noWrap)
    assert.is(run('--check').status, 0)
  }
})

test('a line that ends a sentence shows no width', () => {
  const text = doc(`${words(115)}.`, 'More.').repeat(9)
  assert.equal(init({'a.js': text}).config, noWrap)
})

test('a wide width that few paragraphs are broken at is not theirs', () => {
  const text = filled(80).repeat(4) + doc(words(120)).repeat(9) + filled(140)
  assert.equal(init({'a.js': text}).config, noWrap)
})

test('tags that are never wrapped stay so', () => {
  const text = (filled(80) + doc(`@param a ${words(112)}`)).repeat(10)
  assert.equal(init({'a.js': text}).config, noWrap)
})

test('the width of comments does not wrap a README', () => {
  const {config, run} = init({'a.js': filled(100), 'README.md': words(150)})
  assert.is(config.settings.printWidth, 100)
  assert.is(run('--check README.md').status, 0)
})

test('text beside the opener stays where the project writes so', () => {
  const beside = '/** One,\n * two.\n */\n'.repeat(3)
  assert.is(init({'a.js': beside}).run('--check').status, 0)
  assert.equal(
    init({'a.js': beside + doc('One.', 'Two.').repeat(9)}).config,
    {}
  )
})

test('one example is no convention', () => {
  const text = doc(words(120), words(120), '*a* __b__', '@return x', '    y')
  assert.equal(init({'a.js': text}).config, {})
})

test('what a project mixes stays mixed', () => {
  const text =
    doc('A *b*.', '@return x').repeat(3) + doc('A _b_.', '@returns x').repeat(2)
  assert.is(init({'a.js': text}).run('--check').status, 0)
})

test('a run with no config names --init if it overturns a habit', () => {
  const spelt = doc('@return x').repeat(3)
  const advice = (files, args = '--check') =>
    /^.*--init.*$/m.exec(project(files).run(args).stderr)?.[0]

  assert.match(advice({'a.js': filled(120)}), 'mostly wrap at 120,')
  assert.match(advice({'a.js': spelt}, '--write'), 'mostly write `@return`,')
  assert.match(
    advice({'a.js': doc(words(150)).repeat(3)}, '--diff'),
    'run past 80 columns'
  )
  assert.not.ok(advice({'a.js': spelt + doc('@returns x').repeat(9)}))
  assert.not.ok(advice({'a.js': spelt, [name]: {}}))
  assert.not.ok(advice({'a.js': spelt}, '--check --quiet'))
  assert.not.ok(advice({'a.js': filled(120)}, '--check --print-width 90'))
})

test('finds a flush hang, and a frame that all short comments have', () => {
  const {config} = init({
    'a.js': doc('@returns x', 'y').repeat(3) + doc('Short.').repeat(20)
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
      'a.js':
        `${doc('Short.')}a()\n/** @return x */\nb()\n/** @const */\nc()\n`.repeat(
          3
        )
    },
    '--init --preset jsdoc'
  )
  assert.is(config.preset, 'jsdoc')
  assert.equal(config.settings.commentLines, {strategy: 'keep'})
  assert.match(run('a.js').stdout, /@return [^]*@const \*/)
})

test('does not keep a spelling that TSDoc lacks', () => {
  const {config} = init(
    {'a.ts': doc('@return x').repeat(3)},
    '--init --preset tsdoc'
  )
  assert.equal(config, {preset: 'tsdoc'})
})

test('measures only the files that are named, its own and readable', () => {
  const {config, stderr} = init(
    {
      'src/a.js': doc('@return x').repeat(3),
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
