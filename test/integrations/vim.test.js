// Runs the manual's recipe in a real Vim.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {command, doc, project} from '../support/index.js'

const all = suite('Vim')
const hasVim = spawnSync('vim', ['--version']).status === 0
const test = hasVim ? all : all.skip
const [, recipe] = /```vim\n([^]*?)```/.exec(
  fs.readFileSync('docs/integrations.md', 'utf8')
)

function edit(name, source, files = {}) {
  const {root, at, read} = project({
    ...files,
    [name]: source,
    vimrc: recipe,
    'package.json': {}
  })
  fs.mkdirSync(at('node_modules/.bin'), {recursive: true})
  fs.symlinkSync(command, at('node_modules/.bin/recomment'))
  const steps = ['redir > messages', 'Recomment', 'redir END', 'wq']
  spawnSync(
    'vim',
    [
      '-Nes',
      '-u',
      'vimrc',
      '-i',
      'NONE',
      ...steps.map((step) => `+${step}`),
      name
    ],
    {cwd: root, timeout: 60_000}
  )
  return {text: read(name), messages: read('messages').trim()}
}

test('formats the buffer, whatever the name and the line endings', () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n')
  const source = `${doc('', '', '@return x', '', '')}f()\n\n`
  assert.equal(edit("it's a $file.js", crlf(source)), {
    text: crlf(`${doc('@returns x')}f()\n\n`),
    messages: ''
  })
})

test('keeps the buffer of a file that does not parse', () => {
  const source = '/** @return x */\nfunction (\n'
  const {text, messages} = edit('a.js', source)
  assert.is(text, source)
  assert.match(messages, 'a.js:2')
})

test('keeps a warning out of the buffer', () => {
  const {text} = edit('a.js', '/** @return x */\n', {
    'recomment.config.json': {plugins: ['./warn.cjs']},
    'warn.cjs': 'module.exports = () => (_, file) => void file.message("Oh")'
  })
  assert.is(text, '/** @returns x */\n')
})

all.run()
