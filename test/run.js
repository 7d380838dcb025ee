// Runs uvu, and ends with one line that says how it went.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {stripVTControlCharacters} from 'node:util'

const pattern = `(?:${process.argv[2] ?? ''}).*\\.test\\.js$`
const uvu = spawn(
  process.execPath,
  ['node_modules/uvu/bin.js', 'test', pattern],
  {
    stdio: ['ignore', 'pipe', 'inherit']
  }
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
const passed = count('Passed')
// A crash, or a run of no tests, counts as one failure.
const failed = count('Total') - passed || Number(code !== 0 || passed === 0)

console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0
