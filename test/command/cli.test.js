import fs from 'node:fs'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'

const test = suite('command')
const messy = '/** @return a */\n'
const tidy = '/** @returns a */\n'

test('prints the result, and writes nothing', () => {
  const {run, read} = project({'a.js': messy})
  assert.is(run('a.js').stdout, tidy)
  assert.is(read('a.js'), messy)
})

test('reads standard input', () => {
  assert.is(
    project().run('--stdin-filepath a.ts --print-width 9', {
      input: '/** one two */\n'
    }).stdout,
    doc('one', 'two')
  )
})

test('--check lists what would change', () => {
  const {run} = project({'a.js': messy, 'b/c.ts': tidy})
  const {status, stdout} = run('--check .')
  assert.equal([status, stdout], [1, 'a.js\n'])
  assert.is(run('--check b').status, 0)
})

test('--diff shows a unified diff', () => {
  const {status, stdout} = project({'a.js': messy}).run('--diff a.js')
  assert.equal(
    [status, stdout],
    [0, `--- a/a.js\n+++ b/a.js\n@@ -1,1 +1,1 @@\n-${messy}+${tidy}`]
  )
})

test('--write keeps the mode, and touches no unchanged file', () => {
  const {run, read, at, root} = project({'a.js': messy, 'b.js': tidy})
  fs.chmodSync(at('a.js'), 0o764)
  fs.utimesSync(at('b.js'), 1, 1)
  assert.is(run('--write .').status, 0)
  assert.is(read('a.js'), tidy)
  assert.is(fs.statSync(at('a.js')).mode & 0o777, 0o764)
  assert.is(fs.statSync(at('b.js')).mtimeMs, 1000)
  assert.equal(fs.readdirSync(root), ['a.js', 'b.js'])
})

test('expands globs, and skips node_modules and what Git ignores', () => {
  const names = [
    'a.ts',
    'b/c.ts',
    'b/d.js',
    'b/e.ts',
    'node_modules/f.ts',
    'out/g.ts'
  ]
  const {run} = project({
    '.gitignore': 'out/',
    ...Object.fromEntries(names.map((name) => [name, messy]))
  })
  assert.is(run('--check **/*.ts !**/e.*').stdout, 'a.ts\nb/c.ts\n')
})

test('names a file that does not parse, and does the others', () => {
  const broken = `${messy}let a = ;`
  const {run, read} = project({'a.js': broken, 'b.js': messy})
  const {status, stderr} = run('--write .')
  assert.is(status, 2)
  assert.match(
    stderr,
    'a.js:2:9: error: Cannot parse this file: Unexpected token'
  )
  assert.equal([read('a.js'), read('b.js')], [broken, tidy])
})

test("follows the project's Prettier config", () => {
  const source = doc('one two', '```js', 'a("b")', '```')
  const {run} = project({
    '.prettierrc': 'printWidth: 9\nsingleQuote: true',
    'a.js': source
  })
  assert.is(run('a.js').stdout, doc('one', 'two', '```js', "a('b');", '```'))
})

const mistakes = {
  '--wirte a.js': 'Unknown flag `--wirte`. Did you mean `--write`?',
  '--preset recomended a.js':
    'Unknown preset `recomended`. Did you mean `recommended`?',
  '--print-width wide a.js': 'Cannot use `wide` for `--print-width`',
  'a.js --preset': '`--preset` needs a value',
  '--write --check a.js': 'Cannot use `--write` with `--check`',
  '--quiet': 'Nothing to read',
  init: 'no file or command `init`. Did you mean `recomment --init`?',
  'check a.js': 'Did you mean `recomment --check`?',
  format: 'Did you mean `recomment --write`?',
  '--check b.js': 'No files match `b.js`',
  '--check c.txt': 'Cannot format `c.txt`'
}

for (const [args, message] of Object.entries(mistakes)) {
  test(`explains ${args}`, () => {
    const {status, stderr} = project({'a.js': messy, 'c.txt': ''}).run(args)
    assert.is(status, 2)
    assert.match(stderr, message)
    assert.not.match(stderr, '    at ')
  })
}

test('--help lists the flags', () => {
  const {status, stdout} = project().run('--help')
  assert.is(status, 0)
  assert.match(stdout, /--stdin-filepath FILE +Read standard input/)
})

test('a mode with no path reads the working folder', () => {
  const {run, read} = project({'check/a.js': '/** @return a */'})
  assert.is(run('--check').stdout, 'check/a.js\n')
  assert.match(run('--diff').stdout, '+/** @returns a */')
  assert.is(run('check').stdout, '/** @returns a */')
  assert.is(run('--write').status, 0)
  assert.is(read('check/a.js'), '/** @returns a */')
})

test('a lint sums up, though a plugin of the config edits comments', () => {
  const {stderr} = project({
    'a.js': '/** @return a */',
    'recomment.config.json': {plugins: ['normalizeTags']}
  }).run('--preset lint a.js')
  assert.match(stderr, 'Found 0 warnings in 1 comment of 1 file.')
})

test.run()
