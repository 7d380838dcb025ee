import {execFile} from 'node:child_process'
import fs from 'node:fs'
import {promisify} from 'node:util'
import fc from 'fast-check'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {command, doc, project} from '../support/index.js'

const test = suite('the cache')
const folder = 'node_modules/.cache/recomment'
const installed = {'package.json': {name: 'a'}, 'node_modules/.keep': ''}
const messy = '/** @return a */\n'
const outcomeOf = ({status, stdout, stderr}) => ({status, stdout, stderr})

/** What each file may hold. Versions of one file have one size where they can. */
const contents = {
  'a.js': [
    '/** @return  a */\nexport const a = 1\n',
    '/** @returns a */\nexport const a = 1\n',
    '\n/** @returns b */export const a = 2\n',
    '/** @returns a */\nexport const z = 1\n',
    '/** @returns a */\nexport const ( = 1\n'
  ],
  'sub/b.js': [
    `import * as all from '../a.js'\n${doc('See {@link all.a}, *now*.')}export const b = all\n`,
    doc('word '.repeat(18).trim())
  ],
  'recomment.config.json': [
    {},
    {settings: {printWidth: 100}},
    {plugins: [['normalizeEmphasis', false]]},
    {ignorePatterns: ['a.js']}
  ],
  'sub/.prettierrc': [{}, {printWidth: 120}],
  '.editorconfig': ['', '[*]\nmax_line_length = 40\n'],
  '.gitignore': ['', 'sub\n']
}

const edit = fc
  .constantFrom(...Object.keys(contents))
  .chain((name) =>
    fc.tuple(fc.constant(name), fc.constantFrom(...contents[name]))
  )
const step = fc.tuple(
  fc.array(edit, {maxLength: 2}),
  fc.constantFrom(
    '--check',
    '--check',
    '--diff',
    '--write',
    '--preset lint .',
    '--preset lint .'
  )
)

test('after any edits, a cached run is as a cold one', () =>
  fc.assert(
    fc.property(fc.array(step, {minLength: 8, maxLength: 8}), (steps) => {
      const first = Object.entries(contents).map(([name, [one]]) => [name, one])
      const [warm, cold] = [0, 1].map(() =>
        project({...installed, ...Object.fromEntries(first)})
      )

      for (const [edits, args] of steps) {
        for (const {write, at} of [warm, cold]) {
          for (const [name, content] of edits) write(name, content)
          // As if all happened within one tick of the clock.
          for (const name of Object.keys(contents))
            fs.utimesSync(at(name), 1, 1)
        }

        assert.equal(
          outcomeOf(warm.run(args)),
          outcomeOf(cold.run(`--no-cache ${args}`))
        )
        for (const name of ['a.js', 'sub/b.js'])
          assert.is(warm.read(name), cold.read(name))
      }

      assert.ok(fs.existsSync(warm.at(folder)))
      assert.not.ok(fs.existsSync(cold.at(folder)))
    }),
    {
      seed: Number(process.env.FUZZ_SEED ?? 1),
      numRuns: Number(process.env.FUZZ_RUNS ?? 4),
      endOnFailure: true
    }
  ))

test('a repeated run works nothing out again', () => {
  const {run, at} = project({...installed, 'a.js': messy})
  const stamps = () =>
    fs
      .readdirSync(at(folder))
      .map((name) => fs.statSync(at(`${folder}/${name}`)).ino)
  const runBoth = () => ['--check', '--preset lint .'].map((args) => run(args))
  runBoth()
  const before = stamps()
  assert.is(before.length, 3)
  runBoth()
  // Any new result or summary would have replaced a file.
  assert.equal(stamps(), before)
})

test('a lint goes over other files only if what they can see has changed', () => {
  const {run, at, write} = project({...installed, 'b.js': contents['a.js'][1]})

  /** What the result of `b.js` is kept under, after `a.js` gets this text. */
  function keyAfter(text) {
    write('a.js', text)
    run('--preset lint --cache --cache-location kept .')
    const entries = fs.readFileSync(at('kept'), 'utf8').split('\n')[1]
    return JSON.parse(entries).find(([file]) => file.endsWith('b.js'))[1][1]
  }

  const first = keyAfter('/** One. */\nexport function f(x) {}\n')
  assert.is(keyAfter('\n/** Two. */\nexport function f(x) {\n  x()\n}'), first)
  assert.is.not(keyAfter('/** One. */\nexport function g(x) {}\n'), first)
})

test('it is off where it is not surely right and private', () => {
  for (const files of [
    {'package.json': {}},
    {'node_modules/.keep': ''},
    {
      ...installed,
      'recomment.config.json': {plugins: ['./mine.cjs']},
      'mine.cjs': 'module.exports = () => {}'
    }
  ]) {
    const {run, at} = project({...files, 'a.js': messy})
    assert.is(run('--check').status, 1)
    assert.not.ok(fs.existsSync(at(folder)))
  }
})

test('a cache that is damaged or cannot be written costs only time', () => {
  const files = {...installed, 'a.js': messy}
  const expected = outcomeOf(project(files).run('--check'))

  for (const more of [
    {[`${folder}/cache`]: '\0\n[['},
    {[`${folder}/cache/in-the-way`]: ''},
    {'node_modules/.cache': 'not a folder'}
  ])
    assert.equal(
      outcomeOf(project({...files, ...more}).run('--check')),
      expected
    )
})

test('runs at the same time agree, and leave a whole cache', async () => {
  const {root, run, at} = project({...installed, 'a.js': '/** Tidy. */\n'})
  const start = () =>
    promisify(execFile)(process.execPath, [command, '--check'], {cwd: root})
  const all = await Promise.all([start(), start(), start()])
  for (const {stderr} of all) assert.is(stderr, run('--check').stderr)
  assert.equal(fs.readdirSync(at(folder)), ['cache'])
})

test.run()
