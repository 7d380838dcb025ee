// Runs uvu, and ends with one line that says how it went.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {stripVTControlCharacters} from 'node:util'

const pattern = `${process.argv[2] ?? ''}.*\\.test\\.js$`
const uvu = spawn(
  process.execPath,
  ['node_modules/uvu/bin.js', 'test', pattern],
  {
    env: {
      ...process.env,
      ...(!process.stdout.isTTY && {NO_COLOR: '1', FORCE_COLOR: '0'})
    },
    stdio: ['ignore', 'pipe', 'inherit']
  }
)
let output = ''

uvu.stdout.on('data', (chunk) => {
  output += chunk
  process.stdout.write(chunk)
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
