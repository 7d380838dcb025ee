import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {command, project} from '../support/index.js'

const test = suite('terminals, users and limits')
const messy = '/** *a* */\n'
const testIf = (condition) => (condition ? test : test.skip)

/** An environment in which this code runs before the command. */
const after = (code) => ({
  env: {
    ...process.env,
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(code)}`
  }
})

test('a terminal gets a preview of many files, and the text of one', () => {
  const {run, read} = project(
    Object.fromEntries(Array.from({length: 23}, (_, n) => [`${n}.js`, messy]))
  )
  const terminal = after('process.stdout.isTTY = true')
  const {status, stdout, stderr} = run('.', terminal)
  assert.equal([status, read('0.js')], [0, messy])
  assert.match(stdout, /^(?:\d+\.js\n){20}and 3 more/)
  assert.match(stderr, /Would change 23 of 23 .*\n.*--diff.*--write/)
  assert.is(run('0.js', terminal).stdout, '/** _a_ */\n')
})

test('--help names the config, and says what a preset is for', () => {
  const {stdout} = project().run('--help')
  assert.match(stdout, 'recomment.config.json')
  assert.match(stdout, /^ {2}jsdoc +Replaces prettier-plugin-jsdoc/m)
})

testIf(process.getuid?.() === 0)(
  '--write keeps the group of a file that it cannot give back',
  () => {
    const {run, at, root, read} = project({'a.js': messy})
    fs.chmodSync(path.dirname(root), 0o755)
    fs.chmodSync(root, 0o777)
    fs.chownSync(at('a.js'), 1001, 2000)
    fs.chmodSync(at('a.js'), 0o664)
    // Only once all is loaded, since that user may not be able to read this package.
    fs.writeFileSync(
      at('recomment.config.mjs'),
      `export default {plugins: [() => () => { process.setgroups([2000]); process.setgid(1002); process.setuid(1002) }]}`
    )
    run('--write a.js')
    const {uid, gid, mode} = fs.statSync(at('a.js'))
    assert.equal(
      [read('a.js'), uid, gid, mode & 0o777],
      ['/** _a_ */\n', 1002, 2000, 0o664]
    )
  }
)

testIf(process.platform === 'linux')(
  'a memory cap with no room for workers costs no file',
  () => {
    const {root} = project({
      'a.js': messy,
      'b.js': messy,
      'c.js': messy,
      'd.js': messy
    })
    const {status, stdout} = spawnSync(
      'sh',
      [
        '-c',
        'ulimit -v 2000000 && exec "$@"',
        'sh',
        process.execPath,
        command,
        '--check',
        '--threads=4',
        '.'
      ],
      {cwd: root, encoding: 'utf8'}
    )
    assert.equal([status, stdout], [1, 'a.js\nb.js\nc.js\nd.js\n'])
  }
)

test.run()
