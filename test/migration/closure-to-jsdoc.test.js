import path from 'node:path'
import {createProjectIndex} from 'recomment'
import preset from 'recomment/presets/closure-to-jsdoc'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project} from '../support/index.js'
import {runTool} from '../support/tools.js'

const test = suite('closure-to-jsdoc across files')

async function migrateOnce(sources, options) {
  const files = Object.entries(sources).map(([name, value]) => ({
    path: path.resolve('/project', name),
    value
  }))
  const processor = unified()
    .use(preset)
    .use({
      settings: {
        project: createProjectIndex(files),
        migrateClosure: {target: 'jsdoc', ...options}
      }
    })
  const output = {}
  const warnings = []

  for (const [at, name] of Object.keys(sources).entries()) {
    const file = await processor.process(files[at])
    output[name] = String(file)
    for (const {fatal, ruleId} of file.messages)
      if (fatal === false) warnings.push(`${name} ${ruleId}`)
  }

  return {output, warnings}
}

/** Every case also runs a second time. */
async function migrate(sources, options) {
  const result = await migrateOnce(sources, options)
  assert.equal(
    (await migrateOnce(result.output, options)).output,
    result.output
  )
  return result
}

const shapes = {
  'shapes/shape.js': `/** @template T */
export class Shape {
  /**
   * @param {T} label
   * @param {Unit=} unit
   * @param {...!Point} points
   * @return {Point}
   */
  move(label, unit, ...points) { return points[0] }
}

/** @enum {string} */
export const Unit = {PX: 'px'}

/** @typedef {!Array<number>} */
let Extent

export class Point {}

/** @enum {number} */
Point.Axis = {X: 0}
`,
  'shapes/side.js': `/** @enum {string} */
var Side = {LEFT: 'left'}
export default Side
`,
  'dot.js': `/** @license Example */

import {Shape} from './shapes/shape.js'
import Side from './shapes/side.js'

/** @extends {Shape<string>} */
export class Dot extends Shape {
  /** @inheritDoc */
  move(name, opt_unit, ...rest) { return null }

  /** @override */
  toString() { return Side.LEFT }
}

/**
 * @param {Shape} a
 * @param {Extent} b
 * @param {Point.Axis} c
 * @param {Side} d
 * @param {!NodeList<Element>} e
 * @param {!ITemplateArray} f
 * @param {function(Element): undefined} g
 */
export function draw(a, b, c, d, e, f, g) {}

/**
 * @param {!Object<K, V>} map
 * @template K, V
 */
export function clear(map) {}
`
}

test('imports, nulls and inherited types come from other files', async () => {
  const {output, warnings} = await migrate(shapes)

  assert.equal(warnings, [])
  assert.is(
    output['dot.js'],
    `/** @license Example */

/** @import {Extent, Point, PointAxis, Unit} from './shapes/shape.js' */
import {Shape} from './shapes/shape.js'
import Side from './shapes/side.js'

/** @extends {Shape<string>} */
export class Dot extends Shape {
  /**
   * @param {string} name
   * @param {Unit} [opt_unit]
   * @param {...Point} rest
   * @returns {Point | null}
   * @override
   */
  move(name, opt_unit, ...rest) { return null }

  /** @override */
  toString() { return Side.LEFT }
}

/**
 * @param {Shape<any> | null} a
 * @param {Extent} b
 * @param {PointAxis} c
 * @param {import('./shapes/side.js').Side} d
 * @param {NodeListOf<Element>} e
 * @param {TemplateStringsArray} f
 * @param {(arg0: Element | null) => void} g
 */
export function draw(a, b, c, d, e, f, g) {}

/**
 * @param {Record<K, V>} map
 * @template {PropertyKey} K
 * @template V
 */
export function clear(map) {}
`
  )
})

for (const compiler of ['typescript', 'typescript-7']) {
  test(`${compiler} accepts them under strict`, async () => {
    const {root} = project((await migrate(shapes)).output)
    const flags =
      '--allowJs --checkJs --strict --noEmit --skipLibCheck --target es2022'
    const {output} = runTool(
      `${compiler}/bin/tsc`,
      [...flags.split(' '), 'dot.js'],
      root
    )
    // The statement under a typedef is code, and has no type of its own.
    assert.is(output.replace(/^.*'Extent' implicitly.*\n/m, ''), '')
  })
}

test('the command gives one file the result of a whole run', async () => {
  const {run, read} = project(shapes)
  assert.is(run('--write --preset closure-to-jsdoc dot.js').status, 0)
  assert.is(read('dot.js'), (await migrate(shapes)).output['dot.js'])
  assert.is(read('shapes/side.js'), shapes['shapes/side.js'])
})

test('a file may follow those that it uses', async () => {
  const {output} = await migrate(shapes)
  const later = await migrate({...output, 'dot.js': shapes['dot.js']})
  assert.equal(later.output, output)
})

test('a name that is unknown or ambiguous is reported, and the platform comes first', async () => {
  const {output, warnings} = await migrate({
    'a.js': 'export class Item {}\nexport class Event {}',
    'b.js': 'export class Item {}',
    'c.js': '/** @type {function(Item, Gone, !Event)} */\nexport let f'
  })

  assert.is(
    output['c.js'],
    '/** @type {(arg0: Item, arg1: Gone, arg2: Event) => any} */\nexport let f'
  )
  assert.equal(warnings, ['c.js ambiguous-type', 'c.js unknown-type'])
})

test('`names` leads a namespace to modules', async () => {
  const {output, warnings} = await migrate(
    {
      'src/geom/point.js': 'class _point_ {}\nexport default _point_',
      'src/map.js': 'export default class {}',
      'src/size.js': 'export default {}',
      'src/types.js': '/** @typedef {{a: number}} */\nexport let Options',
      'src/ui/a.js': `/** @type {[geo.geom.Point, geo.Map, geo.Size]} */
export let a
/** @type {geox.Options|lib.Thing} */
export let b`
    },
    {names: {'geo.*': './src/*.js', 'geox.*': './src/types.js', 'lib.*': 'lib'}}
  )

  assert.is(
    output['src/ui/a.js'],
    `/**
 * @import Point from '../geom/point.js'
 * @import GeoMap from '../map.js'
 * @import {Options} from '../types.js'
 * @import {Thing} from 'lib'
 */
/** @type {[Point, GeoMap, geo.Size]} */
export let a
/** @type {Options | Thing} */
export let b`
  )
  assert.equal(warnings, ['src/ui/a.js unknown-type'])
})

test('a script gets an import type', async () => {
  const {output} = await migrate({
    'a.js': 'export class Item {}',
    'b.js': '/** @type {!Item} */\nvar item'
  })
  assert.is(output['b.js'], "/** @type {import('./a.js').Item} */\nvar item")
})

test('a dotted enum keeps its dots only on a plain namespace', async () => {
  const {output} = await migrate({
    'a.js': `var Box = function () {}
/** @enum {string} */
Box.Kind = {A: 'a'}
var ns = {}
/** @enum {string} */
ns.Kind = {A: 'a'}
/** @type {Box.Kind|ns.Kind} */
export let kind`
  })
  assert.equal(output['a.js'].match(/@.*(?= \*)/g), [
    '@typedef {string} BoxKind',
    '@typedef {string} ns.Kind',
    '@type {BoxKind | ns.Kind}'
  ])
})

const overrides = {
  'a base in the project': ['Base', 'own', true],
  'a member that it lacks': ['Base', 'other', false],
  'a base in a package': ['Foreign', 'other', true],
  'a member of the platform': ['HTMLElement', 'click', true],
  'a hook of custom elements': ['HTMLElement', 'connectedCallback', false],
  'a mixin': ['mix(Base)', 'own', false],
  'a constructor': ['Base', 'constructor', false]
}

for (const [title, [base, member, isKept]] of Object.entries(overrides)) {
  test(`${isKept ? 'keeps' : 'drops'} @override for ${title}`, async () => {
    const {output} = await migrate({
      'a.js': `import {Foreign, mix} from 'foreign'
class Base { own() {} }
class Sub extends ${base} {
  /** @override */
  ${member}() {}
}`
    })
    assert.is(output['a.js'].includes('@override'), isKept)
  })
}

test('drops the heritage that TypeScript rejects', async () => {
  const {output, warnings} = await migrate({
    'a.js': `/** @interface */
class Real {}
class Base {}
/**
 * @extends {Real}
 * @implements {Real}
 * @implements {Gone}
 */
export class Sub extends Base {}`
  })
  assert.equal(output['a.js'].match(/@(?:extends|implements).*/g), [
    '@implements {Real}'
  ])
  assert.is(
    warnings.filter((one) => one.endsWith('dropped-heritage')).length,
    2
  )
})

test('inherits through goog.provide, but no type that TypeScript cannot follow', async () => {
  const {output, warnings} = await migrate({
    'base.js': `goog.provide('app.Base')
/** @constructor */
app.Base = function () {}
/**
 * @param {number} size
 * @param {!app.Base} other
 */
app.Base.prototype.fit = function (size, other) {}`,
    'sub.js': `goog.provide('app.Sub')
/**
 * @constructor
 * @extends {app.Base}
 */
app.Sub = function () {}
/** @override */
app.Sub.prototype.fit = function (width, to) {}`
  })
  assert.equal(output['sub.js'].match(/@param.*/g), ['@param {number} width'])
  assert.ok(warnings.includes('sub.js inherited-types'))
})

test('an Object with documented parts, and a migrated file, get no null', async () => {
  const sources = {
    'a.js':
      '/**\n * @param {Object} a\n * @param {?string} a.b\n */\nfunction f(a) {}',
    'b.js': '/** @type {Element} */\nlet element'
  }
  const {output} = await migrate(sources)
  assert.match(output['a.js'], '@param {Object} a\n')
  assert.is(output['b.js'], sources['b.js'])
})

const typesIn = (text) => text.match(/@\w+ .*?(?= \*\/|$)/gm)

const paths = {
  'lib/yard/Crane.js':
    '/** @module dock/Crane */\nexport default class TallCrane {}',
  'lib/dock/load-state.js':
    "/** @enum {string} */\nexport default {FULL: 'full'}",
  'lib/dock/size.js': `/** @module */
/** @typedef {!Array<number>} Size */
export class Scale {}`,
  'lib/dock/plan.js': `/**
 * @param {module:dock/Crane} a
 * @param {!Array.<module:dock/size~Size>} b
 * @param {module:dock/load-state=} c
 * @param {{module:string}=} d
 * @param {...!module:dock/size.Scale} e
 */
export function plan(a, b, c, d, ...e) {}`
}

test('a module path leads to its `@module`, or else to its file', async () => {
  const {output, warnings} = await migrate(paths)
  assert.equal(warnings, [])
  assert.equal(typesIn(output['lib/dock/plan.js']), [
    "@import TallCrane from '../yard/Crane.js'",
    "@import {LoadState} from './load-state.js'",
    "@import {Scale, Size} from './size.js'",
    '@param {TallCrane | null} a',
    '@param {Array<Size>} b',
    '@param {LoadState} [c]',
    '@param {{module: string}} [d]',
    '@param {...Scale} e'
  ])
})

test('a module path outside the project follows `names`, or is reported', async () => {
  const {output, warnings} = await migrate(
    {'a.js': '/** @type {module:ui/Menu|module:gone~B} */\nexport let a'},
    {names: {'module:ui/*': 'ui-kit/*.js'}}
  )
  assert.equal(typesIn(output['a.js']), [
    "@import Menu from 'ui-kit/Menu.js'",
    '@type {Menu | module:gone~B}'
  ])
  assert.equal(warnings, ['a.js unknown-type'])
})

const breakers = {
  'tray.js': 'export const Tray = class {}',
  'use.js': `import {Tray} from './tray.js'
/** @type !Array<?string> */
export const names = []
/**
 * @param !Tray tray The tray.
 * @param string label
 * @return !Promise<number> How many.
 */
export async function count(tray, label) { return 1 }
/** @return string or nothing */
export function prose() {}
/** @type {{max-age: number}} */
export const header = {'max-age': 1}
/** @extends {Tray} */
export class Deep extends Tray {}`
}

test('mends bare types, keys with a hyphen, and classes in variables', async () => {
  const {output, warnings} = await migrate(breakers)
  assert.equal(warnings, [])
  assert.equal(typesIn(output['use.js']), [
    '@type {Array<string | null>}',
    '@param {InstanceType<typeof Tray>} tray The tray.',
    '@param {string} label',
    '@returns {Promise<number>} How many.',
    '@returns string or nothing',
    "@type {{'max-age': number}}"
  ])
})

test('TypeScript 7 accepts module paths and what was mended', async () => {
  const {root} = project((await migrate({...paths, ...breakers})).output)
  const flags = '--allowJs --checkJs --strict --noEmit --target es2022'
  const {output} = runTool(
    'typescript-7/bin/tsc',
    [...flags.split(' '), 'use.js', 'lib/dock/plan.js'],
    root
  )
  assert.is(output, '')
})

test('reports a class expression that no comment makes a type of', async () => {
  const {warnings} = await migrate({
    'a.js': `/** @template T */
export const Bag = class {}
const ns = {}
ns.Item = class {}
/** @type {!Bag<!ns.Item>} */
let bag`
  })
  assert.equal(warnings, ['a.js value-type', 'a.js value-type'])
})

test('reports `{...T}` on a plain parameter', async () => {
  const {warnings} = await migrate({
    'a.js': '/** @param {...number} var_args */\nfunction sum(var_args) {}',
    'b.js': '/** @param {...number} all */\nfunction sum(...all) {}'
  })
  assert.equal(warnings, ['a.js rest-parameter'])
})

test('the `=` after a function type belongs to the parameter that it is', async () => {
  const {output} = await migrate({
    'a.js': '/** @type {function(function(): void=, ?function(): A=)} */\nlet a'
  })
  assert.match(
    output['a.js'],
    '(arg0?: () => void, arg1?: (() => A) | null) => any'
  )
})

const values = `/** @const {Array<Date>} */
const a = [null]
/** @type {Date} */
const b = new Date(')')
/** @const {Date} */
const c = new Map().get(1)
/** @type {Date} */
let d = new Date()
/** @const {?Date} */
const e = new Date()
f(/** @type {Date} */ ({}))`

test('a value that cannot be null gets none', async () => {
  const {output} = await migrate({'a.js': values})
  assert.equal(typesIn(output['a.js']), [
    '@type {Array<Date | null>}',
    '@type {Date}',
    '@type {Date | null}',
    '@type {Date | null}',
    '@type {Date | null}',
    '@type {Date}'
  ])
})

test('`implyNull: false` leaves only the nulls that are written', async () => {
  const {output} = await migrate(
    {...shapes, 'a.js': values},
    {implyNull: false}
  )
  assert.is(output['a.js'].match(/\| null/g).length, 1)
  assert.not.match(output['dot.js'], '| null')
})

const shapeUser = (prose) =>
  `class Shape {}
/**
 * ${prose}
 * @return {!Shape}
 */
function make() {}
/** @param {!Shape} shape */
function draw(shape) {}
`

test('inline HTML code may spell a closer with an entity', async () => {
  const {output, warnings} = await migrate({
    'a.js': shapeUser('Matches <code>a*&#47;</code>.')
  })
  assert.match(output['a.js'], 'Matches `a*\\/`.')
  assert.match(output['a.js'], '@param {Shape} shape')
  assert.equal(warnings, [])
})

test('a file is not migrated in part if a second run would add nulls', async () => {
  const spoil = () => (root) => {
    root.children[0].children[0].children = [{type: 'code', value: '*/'}]
  }
  const value = shapeUser('Makes one.')
  const run = (migrateClosure) =>
    unified()
      .use(preset)
      .use({settings: {migrateClosure}})
      .use(spoil)
      .process({path: 'a.js', value})

  const left = await run({})
  assert.is(String(left), value)
  assert.match(left.messages.at(-1).reason, /^Left the whole file as it was/)
  assert.match(String(await run({implyNull: false})), '@param {Shape} shape')
})

test.run()
