// A user can copy a formatting plugin out, and only change the kit's imports to `recomment`.
import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {transformSync} from 'esbuild'
import * as recomment from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {kit} from '../../scripts/eslint-layers.js'
import {fixtures} from '../support/fixtures.js'
import {project, projectRoot} from '../support/index.js'
import {pages} from '../support/manual.js'

const test = suite('copied plugins')
const folder = path.join(projectRoot, 'src/plugins/formatting')
const kitImport = /(?<=from ')(?:\.\.\/)+(?:pipeline\/kit|printing)\.js/g

/** A project that has one plugin's files as JavaScript, and the packages. */
function copyOut(name) {
  const imports = {'#type-parser': 'jsdoc-type-pratt-parser'}
  const {at, write} = project({'package.json': {type: 'module', imports}})

  for (const file of fs.readdirSync(folder, {recursive: true})) {
    if (!file.endsWith('.ts') || file.split(/[./\\]/)[0] !== name) continue
    const source = fs.readFileSync(path.join(folder, file), 'utf8')
    const {code} = transformSync(source.replace(kitImport, 'recomment'), {
      loader: 'ts'
    })
    write(`copy/${file.replace(/ts$/, 'js')}`, code)
  }

  fs.symlinkSync(
    path.join(projectRoot, 'node_modules'),
    at('node_modules'),
    'junction'
  )
  fs.mkdirSync(at('copy/node_modules'))
  fs.symlinkSync(projectRoot, at('copy/node_modules/recomment'), 'junction')
  const entry = [`copy/${name}.js`, `copy/${name}/index.js`]
    .map(at)
    .find(fs.existsSync)
  return import(pathToFileURL(entry))
}

for (const entry of fs.readdirSync(folder)) {
  const name = path.basename(entry, '.ts')
  const exported = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())

  test(`a copy of ${exported} passes its fixtures`, async () => {
    const copy = (await copyOut(name))[exported]
    const own = fixtures.filter(({title}) =>
      title.startsWith(path.join('plugins', name, path.sep))
    )
    assert.ok(own.length > 0)

    for (const fixture of own) {
      const processor = await fixture.processor()
      processor.attachers.find(
        ([plugin]) => plugin === recomment[exported]
      )[0] = copy
      const file = await processor.process({
        path: fixture.path,
        value: fixture.input
      })
      assert.fixture(
        String(file),
        fs.readFileSync(fixture.outputPath, 'utf8'),
        fixture.title
      )
    }
  })
}

for (const file of kit) {
  const load = () => import(pathToFileURL(path.join(projectRoot, 'dist', file)))

  test(`recomment exports all of ${file}`, async () => {
    for (const [name, value] of Object.entries(await load()))
      assert.is(recomment[name], value, name)
  })

  test(`the manual names all of ${file}`, async () => {
    const manual = pages
      .map((page) => fs.readFileSync(path.join(projectRoot, page.path), 'utf8'))
      .join('\n')
    assert.equal(
      Object.keys(await load()).filter(
        (name) => !new RegExp(`\`${name}[\`(]`).test(manual)
      ),
      []
    )
  })
}

test.run()
