// Follows each page as a reader would. A fence labelled `file=NAME` is saved,
// one labelled `try` is run, and `output` and `result=NAME` are then compared.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project, projectRoot} from '../support/index.js'
import {fencesIn, nodesIn, pages} from '../support/manual.js'

const test = suite('tasks in the manual')
const programs = {
  recomment: 'bin/recomment.js',
  prettier: 'node_modules/prettier/bin/prettier.cjs'
}

/** Gives what a terminal shows for a line such as `npx recomment a.js`. */
function run(line, cwd) {
  const [, name, ...args] = line.split(' ')
  const {stdout, stderr} = spawnSync(
    process.execPath,
    [path.join(projectRoot, programs[name]), ...args],
    {cwd, encoding: 'utf8'}
  )
  return stdout + stderr
}

for (const page of pages) {
  if (fencesIn(page.tree, 'try').length === 0) continue

  test(page.path, () => {
    const {root, at, read, write} = project({'package.json': {type: 'module'}})
    fs.mkdirSync(at('node_modules'))
    fs.symlinkSync(projectRoot, at('node_modules/recomment'), 'junction')
    let output
    let isChecked = true

    for (const {meta, value} of nodesIn(page.tree, 'code')) {
      const [label, name] = meta?.split('=') ?? []

      if (label === 'file') write(name, `${value}\n`)
      else if (label === 'try') {
        assert.ok(isChecked, `The command before \`${value}\` has no result.`)
        output = run(value, root)
        isChecked = false
      } else if (label === 'output' || label === 'result') {
        assert.fixture(name ? read(name) : output, `${value}\n`)
        isChecked = true
      }
    }

    assert.ok(isChecked, 'The last command has no result.')
  })
}

test.run()
