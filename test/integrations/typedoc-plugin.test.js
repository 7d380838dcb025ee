import {spawn} from 'node:child_process'
import {once} from 'node:events'
import fs from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {stripVTControlCharacters} from 'node:util'
import {OptionDefaults} from 'typedoc'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project, projectRoot} from '../support/index.js'
import {nodesIn, pageAt} from '../support/manual.js'
import {findFixture, runTool} from '../support/tools.js'

const test = suite('the TypeDoc plugin')

const entry = 'recomment/typedoc'
const recipe = nodesIn(pageAt('docs/generating-docs.md').tree, 'code')
  .map(({value}) => value)
  .find((value) => value.includes(entry))
  .split(' ')
  .slice(2)
  // TypeDoc looks for a plugin beside itself, where this package is not installed.
  .map((word) =>
    word === entry ? createRequire(import.meta.url).resolve(entry) : word
  )

/** A project that has recomment installed, and a usual `tsconfig.json`. */
function installed(files) {
  const made = project({
    'package.json': {name: 'bakery', version: '1.0.0', type: 'module'},
    'tsconfig.json': {
      compilerOptions: {
        allowJs: true,
        strict: true,
        module: 'nodenext',
        rootDir: 'src',
        outDir: 'dist',
        types: [],
        lib: ['es5']
      },
      include: ['src']
    },
    ...files
  })
  fs.mkdirSync(made.at('node_modules'))
  fs.symlinkSync(projectRoot, made.at('node_modules/recomment'), 'junction')
  return made
}

const all = (value) =>
  typeof value === 'object' && value
    ? [value, ...Object.values(value).flatMap(all)]
    : []

test("the manual's recipe runs the step inside TypeDoc", () => {
  const oven = findFixture('docs/typedoc.input.js').input
  const {root, read} = installed({
    'src/index.ts': "export * from './oven.js'\n",
    'src/oven.js': oven,
    'src/shop.ts': `${doc('Sells from {@link Oven#heat}, to CUSTOMER.', '@todo Open.', '@aisle 7', '@privateRemarks Secret.')}
export const shop = 1
${doc('{@inheritDoc shop}', '@stall 3')}
export const stall = 1
`,
    'typedoc.json': {
      blockTags: [...OptionDefaults.blockTags, '@aisle'],
      disableGit: true,
      sourceLinkTemplate: '{path}#L{line}',
      json: 'api.json'
    },
    'recomment.config.json': {plugins: ['./customers.js']},
    'customers.js': `import {walk} from 'recomment'
export default await Promise.resolve(() => (root) => walk(root, (node) => {
  if (node.type === 'text') node.value = node.value.replace('CUSTOMER', 'all')
}))`
  })
  const {status, output} = runTool(
    'typedoc/bin/typedoc',
    [...recipe, 'src/shop.ts'],
    root
  )
  assert.is(status, 0, output)
  assert.is(read('src/oven.js'), oven)

  // Only the tags beside `@inheritDoc` are left, and are reported on their true lines.
  const lineOf = (file, text) => read(file).split(text)[0].split('\n').length
  assert.equal(
    stripVTControlCharacters(output).match(
      /\w+\.[jt]s:\d+|\[warning\] (?!Found).*/g
    ),
    [
      `shop.ts:${lineOf('src/shop.ts', '@stall')}`,
      '[warning] Encountered an unknown block tag @stall',
      `oven.js:${lineOf('src/oven.js', '@todo Say more')}`,
      '[warning] Encountered an unknown block tag @todo'
    ]
  )

  const nodes = all(JSON.parse(read('api.json')))
  const named = (name) => nodes.filter((node) => node.name === name)
  const heat = named('heat').find(
    ({signatures, flags}) => signatures && !flags.isStatic
  )
  const {comment} = named('shop').find(({comment}) => comment)
  assert.is(comment.summary[1].target, heat.id)
  assert.match(comment.summary[2].text, ', to all.')
  assert.is(comment.blockTags[0].tag, '@aisle')
  assert.match(JSON.stringify(heat.signatures[0].parameters), 'How hot.')

  for (const [name, text] of [
    ['cool', 'cool(plan)'],
    ['Tray', '@typedef'],
    ['door', 'const door']
  ]) {
    const {url} = named(name)[0].sources[0]
    assert.is(url, `oven.js#L${lineOf('src/oven.js', text)}`)
  }
})

test('`--watch` follows the sources and the config', async () => {
  const source = (text) => `${doc(`@todo ${text}`)}\nexport const a = 1\n`
  const {root, at, read, write} = installed({
    'src/index.ts': source('One.'),
    'recomment.config.json': {},
    'typedoc.json': {json: 'api.json', disableSources: true}
  })
  const typedoc = path.join(projectRoot, 'node_modules/typedoc/dist/cli.js')
  const child = spawn(process.execPath, [typedoc, ...recipe, '--watch'], {
    cwd: root,
    stdio: 'ignore'
  })

  async function shows(text) {
    const end = Date.now() + 120_000

    while (!fs.existsSync(at('api.json')) || !read('api.json').includes(text)) {
      assert.ok(child.exitCode === null && Date.now() < end, `shows ${text}`)
      await new Promise((resolve) => setTimeout(resolve, 100))
    }
  }

  try {
    await shows('**To do:** One.')
    write('src/index.ts', source('Two.'))
    await shows('**To do:** Two.')
    write('recomment.config.json', {settings: {printWidth: 100}})
    // With this code, TypeDoc has its launcher start it again.
    const signal = AbortSignal.timeout(60_000)
    assert.equal(await once(child, 'exit', {signal}), [7, null])
  } finally {
    child.kill()
  }
})

test.run()
