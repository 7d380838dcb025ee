// Loads the installed package in test runners and in bundles.
import fs from 'node:fs'
import {buildSync} from 'esbuild'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'

export const hostPackages = ['jest@30', 'vitest@3']

const code = 'export let a: string = `/** *b* */`\n'
const messy = doc('*Wide* 幅', '@return a', '@example', 'a( 1,2 )') + code
const tidy = doc('_Wide_ 幅', '@returns a', '@example', 'a(1, 2)') + code
const faulty =
  doc('{@link Promise} {@link A.b}', '```json', '{"a" 1}', '```') +
  'export class A {}'

/** Between them, the two presets need every package that is loaded on demand. */
const use = `import lint from 'recomment/presets/lint'
import recommended from 'recomment/presets/recommended'
import {unified} from 'unified'

export async function use() {
  const formatted = await unified().use(recommended).process(${JSON.stringify(messy)})
  const {messages} = await unified().use(lint).process({path: 'a.ts', value: ${JSON.stringify(faulty)}})
  return [String(formatted), messages.map(({line}) => line).sort()]
}`
const expected = [tidy, [2, 4]]

function checkRunners({root, write}, exec) {
  const test = `import {use} from './in-host.js'
test('formats', async () => expect(await use()).toEqual(${JSON.stringify(expected)}), 60_000)`
  write('host.test.js', test)
  const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js']
  exec(root, 'node', ...jest, '--transform={}', 'host.test.js')
  exec(
    root,
    'npx',
    'vitest',
    'run',
    '--globals',
    '--pool=vmThreads',
    'host.test.js'
  )
}

/** Each bundle runs beside the native packages, and also deployed without any. */
function checkBundles({root, at, write}, exec) {
  const deployed = project()
  write(
    'main.js',
    "import {use} from './in-host.js'\nuse().then((all) => console.log(JSON.stringify(all)))"
  )

  for (const [format, name] of [
    ['esm', 'out.mjs'],
    ['cjs', 'out.cjs']
  ]) {
    buildSync({
      entryPoints: [at('main.js')],
      outfile: at(name),
      bundle: true,
      platform: 'node',
      format,
      logLevel: 'error'
    })
    fs.copyFileSync(at(name), deployed.at(name))
    for (const folder of [root, deployed.root])
      assert.equal(JSON.parse(exec(folder, 'node', name)), expected, name)
  }
}

/** @param consumer - A project that has installed recomment and `hostPackages`. */
export function checkHosts(consumer, exec) {
  consumer.write('in-host.js', use)
  checkRunners(consumer, exec)
  checkBundles(consumer, exec)

  const required =
    "[require('recomment/eslint').default.meta.name, typeof require('recomment/prettier').parsers.babel].join()"
  assert.is(
    exec(consumer.root, 'node', '--print', required),
    'recomment,object\n'
  )
  console.log('Runs in Jest, in Vitest and in bundles.')
}
