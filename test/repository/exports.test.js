// What is exported must keep working, so a change here is a decision. `UPDATE=1` records it.
import fs from 'node:fs'
import path from 'node:path'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {projectRoot} from '../support/index.js'

const test = suite('exports')
const at = (file) => path.join(projectRoot, file)
const pinned = at('fixtures/exports.json')

const presets = fs
  .readdirSync(at('presets'))
  .filter((name) => name.endsWith('.ts'))
  .map((name) => path.basename(name, '.ts'))

const entries = Object.keys(
  JSON.parse(fs.readFileSync(at('package.json'), 'utf8')).exports
)
  .filter((entry) => !entry.endsWith('.json'))
  .map((entry) => `recomment${entry.slice(1)}`)
  .flatMap((entry) =>
    entry.endsWith('*')
      ? presets.map((name) => entry.replace('*', name))
      : entry
  )

test('each entry exports the names that are pinned', async () => {
  const names = {}
  for (const entry of entries) names[entry] = Object.keys(await import(entry))
  if (process.env.UPDATE)
    fs.writeFileSync(pinned, `${JSON.stringify(names, null, 2)}\n`)
  assert.equal(names, JSON.parse(fs.readFileSync(pinned, 'utf8')))
})

test.run()
