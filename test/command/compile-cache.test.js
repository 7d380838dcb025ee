import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project, projectRoot} from '../support/index.js'

const test = suite('the compile cache')

/** Tells whether V8 took kept bytecode for the bundle. */
const spy = `const vm = require('node:vm')
  vm.Script = class extends vm.Script {
    constructor(...args) {
      super(...args)
      const state = {true: 'refused', false: 'taken'}[this.cachedDataRejected] ?? 'none'
      require('node:fs').writeSync(2, 'bytecode ' + state + '\\n')
    }
  }`

/** A project with enough files for the command to tune V8, and its own copy of the build. */
function installed() {
  const names = Array.from({length: 25}, (_, index) => `src/${index}.js`)
  const made = project({
    'spy.cjs': spy,
    ...Object.fromEntries(names.map((name) => [name, '/** @return a */\n']))
  })
  const modules = made.at('node_modules')

  for (const name of ['bin', 'dist', 'package.json'])
    fs.cpSync(
      path.join(projectRoot, name),
      path.join(modules, 'recomment', name),
      {recursive: true}
    )
  fs.symlinkSync(
    path.join(projectRoot, 'node_modules'),
    path.join(modules, 'recomment/node_modules')
  )

  function node(args, env) {
    const {stderr, stdout} = spawnSync(
      process.execPath,
      ['-r', './spy.cjs', ...args],
      {cwd: made.root, encoding: 'utf8', env: {...process.env, ...env}}
    )
    return {stdout, state: /^bytecode (\w+)/.exec(stderr)?.[1]}
  }

  function check(env) {
    const {stdout, state} = node(
      [
        'node_modules/recomment/bin/recomment.js',
        '--check',
        '--threads',
        '1',
        'src'
      ],
      env
    )
    assert.is(stdout.trim().split('\n').length, names.length)
    return state
  }

  const folder = path.join(modules, '.cache/recomment')
  const cacheFile = () => path.join(folder, fs.readdirSync(folder)[0])
  return {...made, node, check, folder, cacheFile}
}

test('a second run takes the bytecode of the first', () => {
  const {check} = installed()
  assert.equal([check(), check()], ['none', 'taken'])
})

test('bytecode that is cut short, damaged or for other flags, is replaced', () => {
  const {check, cacheFile} = installed()
  check()
  fs.truncateSync(cacheFile(), 5000)
  assert.equal([check(), check()], ['none', 'taken'])
  fs.writeFileSync(cacheFile(), fs.readFileSync(cacheFile()).fill(0, 5000))
  assert.equal([check(), check()], ['none', 'taken'])
  assert.is(check({NODE_OPTIONS: '--max-old-space-size=900'}), 'refused')
})

/** Lasts long, and collects garbage so that V8 drops what is idle. */
const ageing = `process.prependOnceListener('exit', () => {
  const end = performance.now() * 8
  while (performance.now() < end) gc()
})`

test('a long run, in which V8 drops bytecode, costs later runs nothing', () => {
  const {node, write, cacheFile} = installed()
  write('ageing.cjs', ageing)

  function sizeAfter(...preload) {
    const bin = 'node_modules/recomment/bin/recomment.js'
    node(['--expose-gc', '--stress-flush-code', ...preload, bin, 'src/0.js'])
    return fs.statSync(cacheFile()).size
  }

  const aged = sizeAfter('-r', './ageing.cjs')
  assert.ok(sizeAfter() > aged, 'a short run mends it')
  fs.rmSync(cacheFile())
  const fresh = sizeAfter()
  assert.is(sizeAfter('-r', './ageing.cjs'), fresh)
})

test('an edit of the bundle counts, even at the same length', () => {
  const {check, node, read, write} = installed()
  const bundle = 'node_modules/recomment/dist/bundle.cjs'
  const help = () =>
    node(['node_modules/recomment/bin/recomment.js', '--help']).stdout
  assert.match(help(), 'Usage')
  write(bundle, read(bundle).replaceAll('Usage', 'Egasu'))
  assert.match(help(), 'Egasu')
  assert.is(check(), 'taken')
})

test('the command works where the cache cannot be written', () => {
  const {check, write} = installed()
  write('node_modules/.cache', 'A file.')
  assert.equal([check(), check()], ['none', 'none'])
})

test('nothing is written by the library, or with NODE_DISABLE_COMPILE_CACHE', () => {
  const {check, node, folder} = installed()
  check({NODE_DISABLE_COMPILE_CACHE: '1'})
  assert.is(
    node(['-e', 'import("recomment").then(() => console.log("in"))']).stdout,
    'in\n'
  )
  assert.not.ok(fs.existsSync(folder))
})

test.run()
