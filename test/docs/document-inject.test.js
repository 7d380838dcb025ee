import fs from 'node:fs'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project} from '../support/index.js'

const test = suite('--inject')
const source =
  '/** Rings — twice. See [use](#use). */\nexport function ring() {}\n'
const [open, close] = ['<!-- recomment-api -->', '<!-- /recomment-api -->']
const inject = '--to markdown --inject README.md'

test('checks, shows and writes the section, and copies the rest', () => {
  const before = `\uFEFF# Bell\r\n\r\n\`\`\`md\r\n${open}\r\n# No\r\n\`\`\`\r\n\r\nRing\r\n---\r\n${open}\r\n`
  const after = `${close}\r\n*  odd\n## Use`
  const old = Buffer.from(`${before}Old.\r\n${after}`, 'utf16le')
  const {run, read, at} = project({'a.ts': source, 'README.md': old})

  const shown = run(`${inject} --check --diff a.ts`)
  assert.is(shown.status, 1)
  assert.match(shown.stdout, '+++ b/README.md')
  assert.ok(fs.readFileSync(at('README.md')).equals(old))

  assert.is(run(`${inject} --write`).stdout, 'README.md\n')
  assert.is(
    read('README.md', 'utf16le'),
    `${before}\r\n### \`ring\`\r\n\r\n\`\`\`ts\r\nfunction ring()\r\n\`\`\`\r\n\r\nRings — twice. See [use](#use).\r\n\r\n${after}`
  )
  assert.is(read('a.ts'), source)
  assert.is(run(`${inject} --check a.ts`).status, 0)
})

test('a link allows for a heading of its name above the markers', () => {
  const {run} = project({
    'a.ts': '/** As {@link ring}. */ export function ring() {}',
    'README.md': '# Ring\n{/* recomment-api */}\n{/* /recomment-api */}\n'
  })
  assert.match(run(`${inject} a.ts`).stdout, /^## `ring`[^]*\(#ring-1\)/m)
})

test('nothing is written after a mistake', () => {
  const whole = `${open}\nOld.\n${close}\n`

  for (const [readme, code, error] of [
    ['# Bell\n', source, 'README.md`: it has no markers'],
    [`\n${open}\nText.\n`, source, 'nothing closes the marker on line 2'],
    [whole + whole, source, 'the marker on line 4 is out of place'],
    [whole, '/** A. */ export (', 'a.ts:1'],
    [`caf\xE9\n\n${whole}`, '/** 鐘 */ export let a', 'Save it as UTF-8']
  ]) {
    const {run, read} = project({
      'a.ts': code,
      'README.md': Buffer.from(readme, 'latin1')
    })
    const {status, stderr} = run(`${inject} --write a.ts`)
    assert.match(stderr, error)
    assert.is(status, 2)
    assert.is(read('README.md', 'latin1'), readme)
  }
})

test('it needs --to markdown', () => {
  const {stderr} = project().run('--to json --inject README.md a.ts')
  assert.match(stderr, '`--inject` needs `--to markdown`')
})

test.run()
