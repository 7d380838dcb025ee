// Runs the real API Extractor on what the docs step gives it.
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project} from '../support/index.js'
import {nodesIn, pageAt} from '../support/manual.js'
import {findFixture, runTool} from '../support/tools.js'

const test = suite('api-extractor')

const [step, extract] = nodesIn(pageAt('docs/generating-docs.md').tree, 'code')
  .find(({value}) => value.includes('api-extractor run'))
  .value.split('\n')
  .map((line) => line.replace(/^(?:npx )?\S+ /, '').split(' '))

const studio = (files) =>
  project({
    'package.json': {name: 'clay', version: '1.0.0', type: 'module'},
    'types/index.d.ts': `export {Kiln as Furnace, Oven, stack} from './for-api-extractor.js'
export * from './shelf.js'`,
    'types/for-api-extractor.d.ts': findFixture(
      'docs/for-api-extractor.input.ts'
    ).input,
    'types/shelf.d.ts': `import {Kiln} from './for-api-extractor.js'
/** Stands in a {@link Kiln}, below the {@link Lid}. */
export declare class Shelf {}`,
    'types/lid.d.ts': 'export declare class Lid {}',
    ...files
  })

test("the manual's recipe gives no warning, and keeps the API", () => {
  const entry = 'build/types/index.d.ts'
  const {run, read, root} = studio({
    'recomment.config.json': {settings: {entryPoints: ['types/index.d.ts']}},
    'api-extractor.json': {
      mainEntryPointFilePath: entry,
      projectFolder: '.',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {lib: ['es5'], types: [], module: 'nodenext'},
          files: [entry]
        }
      },
      apiReport: {enabled: false},
      docModel: {enabled: true, apiJsonFilePath: 'api.json'},
      dtsRollup: {enabled: false},
      tsdocMetadata: {enabled: false},
      messages: {
        extractorMessageReporting: {
          'ae-missing-release-tag': {logLevel: 'none'}
        }
      }
    }
  })

  run(step)
  const {status, output} = runTool(
    '@microsoft/api-extractor/bin/api-extractor',
    extract,
    root
  )
  assert.not.match(output, /Warning|Error/)
  assert.is(status, 0)

  const model = read('api.json')
  assert.match(model, '{@link (Furnace:class) | Kiln}, below the `Lid`')
  assert.match(model, '"name": "cool"')
  assert.is(model.split('Lets the heat out.').length - 1, 2)
})

test('with no entry points, a link takes the name of the outermost export', () => {
  const {run, read} = studio()
  run('--preset docs --target api-extractor --out-dir out types')
  assert.match(
    read('out/shelf.d.ts'),
    '{@link (Furnace:class) | Kiln}, below the {@link Lid}'
  )
})

test.run()
