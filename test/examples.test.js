import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {stripVTControlCharacters} from 'node:util'
import {format} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project, projectRoot} from './support/index.js'

const test = suite('examples in the docs')
const pages = [
  'README.md',
  ...fs.readdirSync('docs').map((name) => `docs/${name}`)
]

const fencesIn = (page, label) =>
  Array.from(
    fs
      .readFileSync(page, 'utf8')
      .matchAll(new RegExp(`^\`\`\`js ${label}\n([^]*?)^\`\`\`$`, 'gm')),
    (match) => match[1]
  )

for (const page of pages) {
  for (const [index, code] of fencesIn(page, 'run').entries()) {
    test(`${page}, example ${index + 1}`, () => {
      const {at, read} = project({'a.js': '/** @type {?A} */'})
      const args = ['--input-type=module', '--eval', code, 'script', at('a.js')]
      const {status, stdout, stderr} = spawnSync(process.execPath, args, {
        cwd: projectRoot,
        encoding: 'utf8'
      })
      assert.equal([status, stderr], [0, ''])
      assert.is(
        stripVTControlCharacters(stdout),
        Array.from(code.matchAll(/\/\/ => (.*\n)/g), (match) => match[1]).join(
          ''
        )
      )
      if (code.includes('process.argv'))
        assert.is(read('a.js'), '/** @type {A | null} */')
    })
  }
}

test("the README's before gives its after", async () => {
  assert.is(
    await format(fencesIn('README.md', 'before')[0]),
    fencesIn('README.md', 'after')[0]
  )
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

test.run()
