import {
  createProjectIndex,
  format,
  resolveLink,
  summarize,
  useProject
} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project} from '../support/index.js'

const test = suite('project index')

const indexOf = (files) =>
  createProjectIndex(
    Object.entries(files).map(([path, value]) => ({path: `/p/${path}`, value}))
  )

const show = (symbols) =>
  symbols.map(({file, name, kind}) =>
    `${file.split('/p/')[1]} ${kind} ${name}`.trim()
  )

function check(files, from, answers) {
  const index = indexOf(files)
  for (const [name, expected] of Object.entries(answers))
    assert.equal(
      show(index.resolve(name, `/p/${from}`)),
      [expected ?? []].flat(),
      name
    )
}

test('follows ES modules', () => {
  const files = {
    'shapes/box.ts': `export default class Box extends Base { static of() {} }
      class Base { area = 0 }
      export enum Side {Left}
      export namespace Side { export const all = [] }`,
    'shapes/index.ts': `export {default as Crate} from './box.js'; export * from './box'`,
    'a.ts': `import {Crate} from './shapes'; import * as all from './shapes/'; import x from 'x'`
  }
  check(files, 'a.ts', {
    Crate: 'shapes/box.ts class Box',
    'Crate.of': 'shapes/box.ts function Box.of',
    'Crate#area': 'shapes/box.ts value Base#area',
    'all.Side': ['shapes/box.ts enum Side', 'shapes/box.ts namespace Side'],
    'all.Side.Left': 'shapes/box.ts value Side.Left',
    'all.default': null,
    Base: null,
    x: null
  })
})

test('follows CommonJS, and the imports of JSDoc', () => {
  const files = {
    'pool.js': `/** @constructor */ function Pool() { this.size = 0 }
      Pool.prototype.take = function () {}
      module.exports = exports = Pool`,
    'tools.js': `/** @typedef {object} Options
      * @property {number} depth */
      exports.dig = function () {}`,
    'a.js': `const Pool = require('./pool'); const {dig: spade} = require('./tools')
      /** @import {Options as O} from './tools.js' */
      /** @typedef {import('./pool')} P */`
  }
  check(files, 'a.js', {
    'Pool#take': 'pool.js function Pool#take',
    'P.size': 'pool.js value Pool#size',
    spade: 'tools.js function exports.dig',
    'O.depth': 'tools.js value Options#depth'
  })
})

test('follows goog.provide and goog.module', () => {
  const files = {
    'old.js': `goog.provide('ui.Widget')
      /** @interface */ ui.Widget = function () {}
      /** @param {number} n */ ui.Widget.prototype.draw
      /** @enum {string} */ ui.Widget.State = {ON: 'on'}`,
    'new.js': `goog.module('ui.Knob'); const W = goog.require('ui.Widget')
      /** @implements {W<T>} */ class Knob {}
      exports = Knob`,
    'a.js': `goog.module('a'); const {State} = goog.require('ui.Widget')`
  }
  check(files, 'a.js', {
    State: 'old.js enum ui.Widget.State',
    'ui.Knob': 'new.js class Knob',
    'ui.Knob#draw': 'old.js value ui.Widget#draw',
    Knob: null
  })
})

test('knows what only tags declare', () => {
  const files = {
    'lib.js': `(function () { /** @memberof _\n * @static */ function twice() {} })()`,
    'a.js': 'export {}'
  }
  check(files, 'a.js', {'_.twice': 'lib.js function _.twice', twice: null})
})

test('survives cycles, and a file that does not parse', () => {
  const files = {
    'a.js': `export * from './b'; import {B} from './b'; export class A extends B {}; const x = y, y = x`,
    'b.js': `export * from './a'; import {A} from './a'; export class B extends A {}; export {z} from './b'`,
    'c.js': '('
  }
  check(files, 'a.js', {'A.nope': null, x: 'a.js value x'})
  const index = indexOf(files)
  assert.equal(
    index.exportsOf('/p/a.js').map(({name}) => name),
    ['A', 'B', 'z']
  )
  assert.type(index.summaryOf('/p/c.js').error, 'string')
})

test('says what entry points pass on, and under which names', () => {
  const index = indexOf({
    'index.ts': `export {Box as Crate} from './box'; export * as tools from './tools'`,
    'box.ts': 'export class Box { open() {} }\nexport class Lid {}',
    'tools.ts': 'export function saw() {}'
  })
  assert.equal([...index.apiOf(['/p/index.ts']).values()].flat(), [
    'Crate',
    'tools',
    'Crate#open',
    'tools.saw'
  ])
  assert.equal(show(index.findExports('Lid')[0].symbols), ['box.ts class Lid'])
})

test('a plugin asks the index that it is given, or else one of its file', async () => {
  const source = `import {b} from './b.js'`
  const summaries = [
    {path: 'a.js', value: source},
    {path: 'b.js', value: 'export function b() {}'}
  ].map((one) => JSON.parse(JSON.stringify(summarize(one))))
  const answers = []

  function ask() {
    const projectOf = useProject(this)
    return (tree, file) => {
      const {index, path, isAlone} = projectOf(tree, file)
      answers.push([isAlone, index.resolve('b', path)[0]?.kind])
    }
  }

  const options = {path: 'a.js', plugins: [ask]}
  await format(source, {...options, project: createProjectIndex(summaries)})
  await format(source, options)
  assert.equal(answers, [
    [false, 'function'],
    [true, undefined]
  ])
})

test('resolveLink tries what is around a comment, its file, and then the project', async () => {
  const files = {
    'a.ts': `import {Gone} from 'x'\nexport class A { /** Hi. */ one() {} two() {} }`,
    'b.ts': 'export class B { three() {} }\nexport class Gone {}'
  }
  let found

  function ask() {
    const projectOf = useProject(this)
    return (tree, file) => {
      found = ['two()', 'A#one', 'B.three', 'Gone'].map((target) =>
        resolveLink(projectOf(tree, file), tree.children[0], target).map(
          ({name}) => name
        )
      )
    }
  }

  await format(files['a.ts'], {
    path: '/p/a.ts',
    plugins: [ask],
    project: indexOf(files)
  })
  assert.equal(found, [['A#two'], ['A#one'], ['B#three'], []])
})

const asking = `export default function () {
  this.data().usesProject = true
  return (tree, file) => {
    const [found] = file.data.project.resolve('b', file.path)
    file.message('b is ' + found?.kind)
  }
}`

const files = {
  'recomment.config.json': {plugins: ['./ask.mjs']},
  'ask.mjs': asking,
  'src/a.js': `import {b} from '../lib/b.js'`,
  'lib/b.js': 'export function b() {}',
  'lib/broken.js': '('
}

test('the command indexes the whole project, on every thread', () => {
  const {run} = project(files)
  assert.match(run('--check src/a.js').stderr, 'b is function')
  const {stderr, status} = run('--check --threads 2 src lib/b.js')
  assert.is(stderr.match(/b is function/g).length, 2)
  assert.is(status, 0)
})

test('a cached result goes when another file changes', () => {
  const {run, write} = project(files)
  const check = () => run('--check --cache --cache-location cache src').stderr
  assert.match(check(), 'b is function')
  write('lib/b.js', 'export class b {}')
  assert.match(check(), 'b is class')
})

test('an entry point that is missing stops the run', () => {
  const config = {plugins: ['./ask.mjs'], settings: {entryPoints: ['main.js']}}
  const {stderr, status} = project({
    ...files,
    'recomment.config.json': config
  }).run('--check src')
  assert.match(stderr, 'Cannot find the entry point `main.js`')
  assert.is(status, 2)
})

test.run()
