import {createProjectIndex, format, releaseTags} from 'recomment'
import tsdoc from 'recomment/presets/tsdoc'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {pipeline, project} from '../support/index.js'

const test = suite('release tags and entry points')

/** The tagged declarations of each file, as `name tag`. */
async function tagged(files, options = {defaultTag: '@public'}) {
  const sources = Object.entries(files).map(([path, value]) => ({path, value}))
  const settings = {
    project: createProjectIndex(sources),
    entryPoints: [sources[0].path]
  }
  const processor = pipeline([releaseTags, options]).data('settings', settings)
  const found = []

  for (const source of sources) {
    const tree = processor.parse(await processor.process(source))
    for (const {documents, children} of tree.children)
      for (const {tag} of children)
        if (tag) found.push(`${source.path} ${documents.name} ${tag}`)
  }

  return found
}

const exported = (...names) =>
  names.map((name) => `/** Text. */\nexport function ${name}() {}\n`).join('')

test('only what is passed on gets a tag, through every kind of re-export', async () => {
  assert.equal(
    await tagged({
      'index.ts': `export * from './mid.js'\nexport * as ns from './b'\nexport {default as C} from './c'`,
      'mid.ts': `export {a as renamed, alias} from './a'\nexport * from './index'`,
      'a.ts': `${exported('a', 'helper')}/** Text. */\nexport const alias = helper`,
      'b.ts': exported('b'),
      'c.ts': `/** Text. */\nexport default class C {}\n${exported('other')}`
    }),
    ['a.ts a public', 'a.ts alias public', 'b.ts b public', 'c.ts C public']
  )
})

test('CommonJS is followed too', async () => {
  assert.equal(
    await tagged({
      'index.js': `exports.a = require('./a').a`,
      'a.js':
        '/** Text. */\nexports.a = () => {}\n/** Text. */\nexports.b = () => {}'
    }),
    ['a.js exports.a public']
  )
})

test('a merged declaration takes the tag of a sibling in any file', async () => {
  assert.equal(
    await tagged({
      'index.ts': `export {A, B, C} from './a'`,
      'a.ts': `/** @beta */\nexport interface A {}\nexport interface B {}\n/** Text. */\nexport interface C {}\n/** Text. */\nexport interface D {}\ndeclare global {\n/** @beta */\ninterface G {}\n}`,
      'b.ts': `export {}\ndeclare module './index.js' {\ninterface A {}\n/** @alpha */\ninterface B {}\ninterface C {}\n}\ndeclare module './a' {\ninterface D {}\n}\ndeclare global {\ninterface G {}\n/** Text. */\ninterface H {}\n}`
    }),
    [
      'a.ts A beta',
      'a.ts B alpha',
      'a.ts C public',
      'a.ts G beta',
      'b.ts A beta',
      'b.ts B alpha',
      'b.ts C public',
      'b.ts G beta'
    ]
  )
})

test('without an index, no tag is added or removed', async () => {
  const source = `${exported('a')}/** @public */\nexport let b`
  const options = {preset: 'tsdoc', entryPoints: ['index.ts']}
  assert.is(await format(source, options), source)
})

test('the index is asked for only with entry points', () => {
  const asks = (settings) =>
    unified().use(tsdoc).use({settings}).freeze().data('usesProject')
  assert.equal([asks({}), asks({entryPoints: ['a.ts']})], [undefined, true])
})

test('`@internal` on the API draws one warning, unless it was chosen', () => {
  const {run, write} = project({
    'recomment.config.json': {
      preset: 'tsdoc',
      settings: {entryPoints: ['index.ts']}
    },
    'index.ts': `export * from './a'\nexport * from './b'`,
    'a.ts': exported('a', 'c'),
    'b.ts': exported('b')
  })
  assert.match(
    run('--check .').stderr,
    /stripInternal` will empty[^]*with 1 warning\./
  )
  write('.prettierrc', {defaultReleaseTag: '@internal'})
  assert.not.match(run('--check .').stderr, 'warning')
})

test.run()
