import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {format} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {command, doc, project} from '../support/index.js'

const test = suite('files')
const before = `${doc('@return Le café – “fermé” à *midi*')}let é = 1\n`
const after = `${doc('@returns Le café – “fermé”', '  à _midi_')}let é = 1\n`
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
const windows = {'–': '\x96', '“': '\x93', '”': '\x94'}

const forms = {
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  'Windows-1252': (text) =>
    Buffer.from(
      text.replace(/[–“”]/g, (mark) => windows[mark]),
      'latin1'
    ),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'mixed endings': (text) => Buffer.from(`a()\r\n${text}b()\r`),
  'a shebang': (text) => Buffer.from(`#!/usr/bin/env node\n${text}`),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
  nothing: () => Buffer.alloc(0)
}

for (const [name, save] of Object.entries(forms)) {
  test(`a file with ${name} keeps its form, and Git takes its diff`, () => {
    const file = 'a [é] b/c d.JS'
    const {run, read, write, root} = project({[file]: save(before)})
    const patch = run(['--diff', '--print-width', '36', file], {
      encoding: 'buffer'
    }).stdout
    assert.is(run(['--write', '--print-width', '36', file]).status, 0)
    assert.equal(read(file, null), save(after))
    if (patch.length === 0) return
    write(file, save(before))
    spawnSync('git', ['apply'], {cwd: root, input: patch})
    assert.equal(read(file, null), save(after))
  })
}

test('UTF-8 with a stray byte keeps every byte of its characters', () => {
  const withStray = (text) =>
    Buffer.concat([Buffer.from(text), Buffer.from('\n// \xE9', 'latin1')])
  const {run, read} = project({
    'a.js': withStray('/** あ {@link a voilà}\n * @return b */\n/** あ\n */')
  })
  run('--write --preset jsdoc a.js')
  assert.equal(
    read('a.js', null),
    withStray(`${doc('あ {@link a voilà}', '', '@returns B')}/** あ */`)
  )
})

test('links stay links, and a loop ends', () => {
  const {run, read, at} = project({'real/a.js': '/** @return a */'})
  fs.symlinkSync('real/a.js', at('link.js'))
  fs.symlinkSync('..', at('real/loop'))
  assert.is(run('--write link.js .').status, 0)
  assert.ok(fs.lstatSync(at('link.js')).isSymbolicLink())
  assert.is(read('real/a.js'), '/** @returns a */')
})

test('a read-only file is reported and left', () => {
  const {run, read, at} = project({'a.js': before})
  fs.chmodSync(at('a.js'), 0o444)
  const {status, stderr} = run('--write a.js')
  assert.equal([status, read('a.js')], [2, before])
  assert.match(stderr, 'a.js: error: Cannot write this file: it is read-only')
})

test('a file that is saved during the run is left, with an error', () => {
  const saved = before.replace('a', 'b')
  const {run, read, root} = project({
    'a.js': before,
    'b.js': before,
    'recomment.config.json': {plugins: ['./editor.cjs']},
    // The edit keeps the size and the time, so only the content shows it.
    'editor.cjs': `const fs = require('node:fs')
      module.exports = () => (tree, {path}) => {
        if (path !== 'a.js') return
        const {atime, mtime} = fs.statSync(path)
        fs.writeFileSync(path, ${JSON.stringify(saved)})
        fs.utimesSync(path, atime, mtime)
      }`
  })
  const {status, stdout, stderr} = run('--write a.js b.js')
  assert.equal([status, stdout, read('a.js')], [2, 'b.js\n', saved])
  assert.match(stderr, 'a.js: error: Cannot write this file: it has changed')
  assert.is(fs.readdirSync(root).length, 4)
})

test('a write that stops halfway leaves the file whole', () => {
  const source = before + '// filler\n'.repeat(500)
  const {read, root} = project({'a.js': source})
  const {status, stderr} = spawnSync(
    'sh',
    [
      '-c',
      'ulimit -f 2; exec "$0" "$1" --write a.js',
      process.execPath,
      command
    ],
    {cwd: root, encoding: 'utf8'}
  )
  assert.equal(
    [status, read('a.js'), fs.readdirSync(root)],
    [2, source, ['a.js']]
  )
  assert.match(stderr, 'Cannot write this file')
})

test('a closed pipe is no error', () => {
  const {root} = project({'a.js': before + '// filler\n'.repeat(50_000)})
  const {stderr} = spawnSync(
    'bash',
    [
      '-c',
      '"$0" "$1" a.js | head -c 1; echo "${PIPESTATUS[0]}" >&2',
      process.execPath,
      command
    ],
    {cwd: root, encoding: 'utf8'}
  )
  assert.is(stderr, '0\n')
})

const components = {
  'a.vue':
    '<template><p title="<script>">/** @return no */</p></template>\n<script setup lang="ts" generic="T extends A<B>">\n%\nlet a: T\n</script>\n<style>/** @return no */</style>',
  'a.svelte':
    '<script module>\n\t%\n</script>\n<!-- <script>/** @return no */</script> -->\n<script lang="ts">%</script>\n{@html `<script>/** @return no */</script>`}',
  'a.html':
    '<script type="application/json">/** @return no */</script>\n<SCRIPT type=module>\n%\n</SCRIPT>',
  'a.astro':
    '---\n%\nconst a: string = await b()\n---\n<p>/** @return no */</p>\n<script>%</script>',
  'flow.js':
    '// @flow\n%\nopaque type A = {| +b: ?string |}\nconst c = (d: any)'
}

for (const [path, template] of Object.entries(components)) {
  test(`formats the code of ${path}`, async () => {
    assert.is(
      await format(template.replaceAll('%', '/** @return a */'), {path}),
      template.replaceAll('%', '/** @returns a */')
    )
  })
}

test('places in a component are places in the file', async () => {
  const {line, column} = await format(
    '<p></p>\n<script>\n/** a */ let b = ;</script>',
    {path: 'a.vue'}
  ).catch((error) => error)
  assert.equal([line, column], [3, 18])
  const source =
    '<p></p>\n<script lang="ts">\n/** A. */\nexport let a\n</script>'
  assert.match(
    await format(source, {path: 'a.svelte', preset: 'tsdoc'}),
    ' * @internal\n */\nexport let a'
  )
})

test.run()
