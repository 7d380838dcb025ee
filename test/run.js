// Runs uvu, and ends with one line that says how it went.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import fs from 'node:fs'
import {stripVTControlCharacters} from 'node:util'

const pattern = `(?:${process.argv[2] ?? ''}).*\\.test\\.js$`
const isUnit = (file) => /^unit[\\/]/.test(file)
const files = fs
  .readdirSync('test', {recursive: true})
  .filter((file) => new RegExp(pattern, 'i').test(file))

let passed = 0
let failed = 0

async function runUvu(nodeFlags, ignored) {
  const uvu = spawn(
    process.execPath,
    [...nodeFlags, 'node_modules/uvu/bin.js', 'test', pattern, '-i', ignored],
    {stdio: ['ignore', 'pipe', 'inherit']}
  )
  let output = ''

  uvu.stdout.on('data', (chunk) => {
    output += chunk
    process.stdout.write(
      process.stdout.isTTY ? chunk : stripVTControlCharacters(String(chunk))
    )
  })

  const [code] = await once(uvu, 'close')
  const count = (label) =>
    Number(
      new RegExp(`^ +${label}: +(\\d+)$`, 'm').exec(
        stripVTControlCharacters(output)
      )?.[1] ?? 0
    )
  passed += count('Passed')
  // A crash counts as one failure.
  failed += count('Total') - count('Passed') || Number(code !== 0)
}

// Unit tests import the source. All others get the build, as users do, with no loader.
if (files.some(isUnit)) await runUvu(['--import', 'tsx'], '^(?!unit\\b)')
if (!files.every(isUnit)) await runUvu([], '^unit$')
// A run of no tests is no success.
if (passed === 0) failed ||= 1

console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0
