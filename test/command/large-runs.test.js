import fs from 'node:fs'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project} from '../support/index.js'

const test = suite('workers and cache')
const messy = '/** @return a */\n'
const names = Array.from(
  {length: 12},
  (_, index) => `src/${String(index).padStart(2, '0')}.js`
)
const many = Object.fromEntries(names.map((name) => [name, messy]))

/** A config whose plugin is slow enough on the main thread for a worker to get files. */
const withPlugin = (body) => ({
  'recomment.config.mjs': `import {isMainThread} from 'node:worker_threads'
    import {setTimeout} from 'node:timers/promises'
    function mine() {
      return async (tree, file) => { if (isMainThread) await setTimeout(1000); ${body} }
    }
    export default {plugins: [mine]}`
})

test("workers run a user's plugins, and results keep their order", () => {
  const {stdout, stderr} = project({
    ...many,
    ...withPlugin('file.info(`main ${isMainThread}`)')
  }).run('--check --threads 3 src')
  assert.is(stdout, names.map((name) => `${name}\n`).join(''))
  assert.match(stderr, 'main false')
})

test('a plugin that throws is named with its file, and the others are done', () => {
  const {run, read} = project({
    ...many,
    ...withPlugin("if (file.stem === '05') null.a")
  })
  const {status, stderr} = run('--write --threads 2 src')
  assert.is(status, 2)
  assert.match(
    stderr,
    'src/05.js: error: Cannot format this file: the plugin `mine` failed: Cannot read properties of null'
  )
  assert.equal(
    names.filter((name) => read(name) === messy),
    ['src/05.js']
  )
})

const failures = {
  'it called `process.exit`': 'process.exit(0)',
  'it never finished': 'await new Promise(() => {})',
  'in a timer': `setImmediate(() => { throw new Error('in a timer') }); await setTimeout(50)`,
  unawaited: `Promise.reject(new Error('unawaited')); await setTimeout(50)`
}

for (const [cause, failure] of Object.entries(failures)) {
  test(`a plugin that fails out of sight costs one file on any thread: ${cause}`, () => {
    // The main thread takes the first file, and a worker the last.
    const {run, read} = project({
      ...many,
      ...withPlugin(`if (/00|11/.test(file.stem)) { ${failure} }`)
    })
    const {status, stderr} = run('--write --threads 2 src')
    const lost = names.filter((name) => read(name) === messy)
    assert.equal([status, lost], [2, ['src/00.js', 'src/11.js']])

    for (const name of lost) {
      assert.ok(
        stderr.includes(
          `${name}: error: Cannot format this file: the plugin \`mine\` failed: ${cause}`
        ),
        stderr
      )
    }
  })
}

test('a plugin that fails when its file is done still fails the run', () => {
  const {status, stderr} = project({
    'a.js': '',
    ...withPlugin(`setTimeout(20).then(() => null.a)`)
  }).run('--check a.js')
  assert.is(status, 2)
  assert.match(stderr, 'the plugin `mine` failed after `a.js` was done')
})

test('a worker that dies costs one file', () => {
  const {run, read} = project({
    ...many,
    ...withPlugin(
      'if (!isMainThread) for (const all = []; ; ) all.push(Array(1e6).fill(0.5))'
    )
  })
  const {status, stderr} = run('--write --threads 2 src', {
    env: {...process.env, NODE_OPTIONS: '--max-old-space-size=200'}
  })
  const [lost, ...others] = names.filter((name) => read(name) === messy)
  assert.equal([status, others], [2, []])
  assert.match(
    stderr,
    new RegExp(`${lost}: error: .*out of memory.* was \`mine\``)
  )
})

test('the cache skips known files, and never serves a stale result', () => {
  const {run, write, read, at} = project({
    'package.json': {},
    'recomment.config.json': {plugins: ['./count.mjs']},
    'count.mjs':
      "import fs from 'node:fs'\nimport {mark} from './mark.mjs'\nexport default () => () => fs.appendFileSync('runs', mark)",
    'mark.mjs': "export const mark = 'a'",
    'a.js': '/** Fine and tidy. */\n'
  })
  const check = (flags = '') => [
    run(`--check --cache ${flags}a.js`).status,
    read('runs')
  ]
  assert.equal(
    [check(), check()],
    [
      [0, 'a'],
      [0, 'a']
    ]
  )
  write('mark.mjs', "export const mark = 'b'")
  assert.equal(check(), [0, 'ab'])
  assert.equal(check('--print-width 9 '), [1, 'abb'])
  write('a.js', messy)
  assert.equal(
    [check(), check()],
    [
      [1, 'abbb'],
      [1, 'abbb']
    ]
  )

  const cache = at('node_modules/.cache/recomment/cache')
  fs.writeFileSync(
    cache,
    fs
      .readFileSync(cache, 'utf8')
      .replace('"changedComments":1', '"changedComments":0')
  )
  assert.equal(check(), [1, 'abbbb'])
  run('--write --cache a.js')
  assert.is(read('a.js'), '/** @returns a */\n')
})

test.run()
