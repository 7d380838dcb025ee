import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {untilConfigChanges} from '../../src/config/changes.ts'
import {relativePath} from '../../src/config/paths.ts'

const test = suite('folders')

test('a relative path is the one that Node gives', () => {
  const here = process.cwd()
  const ends = ['', '/', '/a', '/a/', '//a', '/./a', '/../a', '/..a', 'a/b']
  const paths = ['', '/', ...ends.map((end) => here + end)]

  for (const from of paths)
    for (const to of paths)
      assert.is(
        relativePath(from, to),
        path.relative(from, to).replaceAll(path.sep, '/')
      )
})

test('a new config is noticed in a folder that was long unchanged', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'recomment-'))
  const file = path.join(folder, 'a.js')
  const config = path.join(folder, '.prettierrc')
  let made = 0
  const current = untilConfigChanges(() => ++made)

  try {
    // Only then is its listing kept.
    await new Promise((resolve) => setTimeout(resolve, 2100))
    assert.equal([current(file), current(file)], [1, 1])
    fs.writeFileSync(config, '{}')
    assert.is(current(file), 2)
    fs.rmSync(config)
    assert.equal([current(file), current(file)], [3, 3])
  } finally {
    fs.rmSync(folder, {recursive: true})
  }
})

test.run()
