// Runs the real JSDoc on what the docs step gives it.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import catharsis from 'catharsis'
import {createPreset} from 'recomment/presets/docs'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project, projectRoot} from '../support/index.js'
import {nodesIn, pageAt} from '../support/manual.js'
import {findFixture, runTool} from '../support/tools.js'

const test = suite('jsdoc')
const recipe = JSON.parse(
  nodesIn(pageAt('docs/generating-docs.md').tree, 'code').find(({value}) =>
    value.includes('recomment/jsdoc')
  ).value
)

/** A project in which JSDoc finds this package as it would an installed one. */
function studio(files) {
  const folder = project({
    'src/kiln.js': findFixture('docs/for-jsdoc.input.js').input,
    'src/pot.js': `/** @module clay/pot */\n\n/** A pot. */\nexport class Pot {}\n`,
    ...files
  })
  fs.mkdirSync(folder.at('node_modules'))
  fs.symlinkSync(projectRoot, folder.at('node_modules/recomment'), 'junction')
  // JSDoc looks for a package from its own folder.
  fs.cpSync(
    path.join(projectRoot, 'node_modules/jsdoc'),
    folder.at('node_modules/jsdoc'),
    {recursive: true}
  )
  return folder
}

function jsdoc({root, at}, ...args) {
  const {status, stdout, stderr} = spawnSync(
    process.execPath,
    [at('node_modules/jsdoc/jsdoc.js'), ...args],
    {
      cwd: root,
      encoding: 'utf8',
      env: {...process.env, NODE_PATH: path.join(projectRoot, 'node_modules')}
    }
  )
  return {status, output: stdout + stderr}
}

/** A page without its date, and without the paragraph that Markdown puts around plain text. */
const pageOf = ({read}, name) =>
  read(name)
    .replace(/<footer>[^]*/, '')
    .replace(/<\/?p>/g, '')
    .replace(/\s+/g, ' ')

test("the manual's recipe gives linked pages, alike with and without Markdown", () => {
  const folder = studio({
    'jsdoc.json': recipe,
    'markdown.json': {plugins: [...recipe.plugins, 'plugins/markdown']}
  })

  for (const name of ['jsdoc', 'markdown']) {
    const result = jsdoc(folder, '-c', `${name}.json`, '-d', name, 'src')
    assert.equal(result, {status: 0, output: ''})
  }

  const page = pageOf(folder, 'jsdoc/global.html')
  assert.is(page, pageOf(folder, 'markdown/global.html'))
  assert.match(page, '<a href="module-clay_pot.Pot.html">')
  assert.match(page, '<p class="code-caption">Fire two')
  assert.match(page, 'Called with <code>pot</code>.')
  assert.match(page, 'id="Firing"')
  assert.not.match(page, '```')

  const lines = folder.read('src/kiln.js').split('\n')
  const line = lines.findIndex((one) => one.startsWith('  cool(')) + 1
  assert.match(page, `kiln.js.html#line${line}"`)
})

test('the plugin follows the config, and stops where private text would stay', () => {
  const folder = studio({
    'jsdoc.json': recipe,
    'recomment.config.json': {preset: ['docs', {removeInternal: true}]},
    'a/a.js': `${doc('The recipe of the glaze.', '@internal')}function mix() {}`,
    'b/b.js': `// recomment-ignore\n${doc('Secret.', '@internal')}function mix() {}`
  })
  const removed = jsdoc(folder, '-c', 'jsdoc.json', '-X', 'a')
  assert.is(removed.status, 0)
  assert.match(removed.output, '"mix"')
  assert.not.match(removed.output, 'glaze')

  const stopped = jsdoc(folder, '-c', 'jsdoc.json', '-X', 'b')
  assert.is(stopped.status, 1)
  assert.match(stopped.output, /recomment: b.b\.js:\d+:\d+: .*\(private-text\)/)
})

test('`nameDefaultExports` gives a class its page', () => {
  const folder = studio({
    'jsdoc.json': recipe,
    'recomment.config.json': {plugins: ['nameDefaultExports']}
  })
  jsdoc(folder, '-c', 'jsdoc.json', '-d', 'site', 'src')
  const page = folder.read('site/Kiln.html')
  assert.match(page, 'id="cool"')
  assert.match(page, '<a href="Kiln.html#fire">Kiln.fire</a>')
})

test('the command writes sources that JSDoc reads without an error', () => {
  const folder = studio()
  folder.run('--preset docs --target jsdoc --out-dir build/src src')
  const before = runTool('jsdoc/jsdoc.js', ['-X', 'src'], folder.root)
  assert.match(before.output, 'Unable to parse')
  const after = runTool('jsdoc/jsdoc.js', ['-X', 'build/src'], folder.root)
  assert.is(after.status, 0)
  assert.not.match(after.output, /^(?:ERROR|WARNING)/m)
})

test("each type becomes the nearest one that JSDoc's parser takes", async () => {
  const processor = unified().use(createPreset({target: 'jsdoc'}))
  const types = {
    '?Array.<string>': '?Array.<string>',
    'module:a/b~C|my.D': 'module:a/b~C|my.D',
    '?=': '*=',
    '...?': '...?',
    'my-element': 'my-element',
    'import("@clay/pots").Pot<1>': 'Pot<1>',
    '(A | B)[]': 'Array<(A|B)>',
    'readonly [a: A, ...b: B[]]': 'Array<(A|B)>',
    '(a: A | B, b?: C, ...c: D[]) => E': 'function((A|B), C=, ...D): E',
    '(() => A) | null': 'function()|null',
    '(() => A)=': 'function()=',
    '<T>(this: A, b: T) => b is B': 'function(this:A, T): boolean',
    '{a?: A[]; "b-c": B | C}': '{a: Array<A>=, "b-c": (B|C)}',
    '{[key: string]: A}': 'Object<string, A>',
    '{[K in A]-?: B}': 'Object',
    'A extends B ? C : D': '(C|D)',
    'A["b"]': '*',
    '`a${B}`': 'string',
    nullable: '*'
  }

  for (const [written, expected] of Object.entries(types)) {
    const value = `${doc(`@param {${written}} a`)}function f(a) {}`
    const result = String(await processor.process({path: 'a.js', value}))
    assert.is(/@param \{(.*?)\} a/.exec(result)[1], expected)
    catharsis.parse(expected, {jsdoc: true})
    if (expected === '*') assert.match(result, `Type: <code>${written}</code>`)
  }
})

test.run()
