import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {stripVTControlCharacters} from 'node:util'
import {transformSync} from 'esbuild'
import {format} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project, projectRoot} from '../support/index.js'
import {fencesIn, pageAt, pages} from '../support/manual.js'

const test = suite('examples in the docs')
const readme = (label) =>
  `${fencesIn(pageAt('README.md').tree, label)[0].value}\n`

for (const {path, tree} of pages) {
  for (const {lang, value, position} of fencesIn(tree, 'run')) {
    test(`${path}:${position.start.line}`, () => {
      // The package check tests the types.
      const {code} = transformSync(value, {loader: lang})
      const {at, read} = project({'a.js': '/** @type {?A} */'})
      const args = ['--input-type=module', '--eval', code, 'script', at('a.js')]
      const {status, stdout, stderr} = spawnSync(process.execPath, args, {
        cwd: projectRoot,
        encoding: 'utf8'
      })
      assert.equal([status, stderr], [0, ''])
      assert.is(
        stripVTControlCharacters(stdout),
        Array.from(
          value.matchAll(/\/\/ => (.*)/g),
          (match) => `${match[1]}\n`
        ).join('')
      )
      if (code.includes('process.argv'))
        assert.is(read('a.js'), '/** @type {A | null} */')
    })
  }
}

test("the README's before gives its after", async () => {
  assert.is(await format(readme('before')), readme('after'))
})

test("the README's first command shows a diff", () => {
  const [, args] = /&& node (bin\S+ [^#]+)#/.exec(
    fs.readFileSync('README.md', 'utf8')
  )
  const {stdout} = spawnSync(process.execPath, args.trim().split(' '), {
    cwd: projectRoot,
    encoding: 'utf8'
  })
  assert.match(stdout, '+ * @param {number} guests How many pay.')
})

for (const name of fs.readdirSync('examples')) {
  if (!/(?<!\.test)\.ts$/.test(name)) continue

  test(`examples/${name} passes its test`, () => {
    const args = [
      '--import',
      'tsx',
      `examples/${name.replace(/ts$/, 'test.ts')}`
    ]
    const {status, stdout, stderr} = spawnSync(process.execPath, args, {
      cwd: projectRoot,
      encoding: 'utf8'
    })
    assert.is(status, 0, stdout + stderr)
    assert.match(stdout, /Passed: +[1-9]/)
  })
}

test.run()
