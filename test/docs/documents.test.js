import fs from 'node:fs'
import {createProjectIndex, recommentToMdast} from 'recomment'
import closureToTsdoc from 'recomment/presets/closure-to-tsdoc'
import docs from 'recomment/presets/docs'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'

const test = suite('documents')

/** The document of the first file, among the others. */
function render(files, {entryPoints, ...options} = {}) {
  const sources = Object.entries(files).map(([path, value]) => ({path, value}))
  const processor = unified()
    .use(docs)
    .use(recommentToMdast, {title: false, ...options})
    .use(remarkStringify)
  processor.data('settings', {
    ...processor.data('settings'),
    project: createProjectIndex(sources),
    entryPoints
  })
  return String(processor.processSync(sources[0]))
}

/** Each heading, with a `>` for each level that it is nested. */
const outline = (markdown) =>
  Array.from(
    markdown.matchAll(/^##(#*) `(.*)` ?(.*)$/gm),
    ([, depth, name, note]) => '>'.repeat(depth.length) + name + note
  ).join(' ')

test('properties of a constructor and of a prototype are members', () => {
  const source = `/** A door. */
function Door() {
  /** Its width. */
  this.width = 1
  /** @type {string} */
  this.label = ''
  /** @private */
  this.key = 1
  /** A step. */
  const step = 1
}
/** Opens. */
Door.prototype.open = function () {}
/** A helper. */
function helper() {}
module.exports = Door`
  assert.is(
    outline(render({'a.js': source})),
    'Door >Door.width >Door.label >Door.open'
  )
})

test('tags declare API inside a wrapper function', () => {
  const markdown = render({
    'a.js': `;(function () {
/** A helper. */
function helper() {}
${doc('Tools.', '@namespace kit')}
${doc('Cuts.', '@memberof kit', '@param {string} text', '@param {number} [at]')}
var cut = wrap(function () {})
${doc('As in `kit.join()`.', '@memberof kit', '@alias glue')}
function join() {}
${doc('A saw.', '@constructor', '@memberof kit')}
function Saw() {
  /** Its teeth. */
  this.teeth = 1
}
/** Starts. See {@link kit.Saw#event:stop}. */
Saw.prototype.start = function () {}
extend(Saw.prototype, /** @lends kit.Saw.prototype */ {
  /** Oils. */
  oil: function () {}
})
${doc('@event kit.Saw#stop', 'It stopped.')}
${doc('Made later.', '@function late', '@memberof kit')}
${doc('A count.', '@name kit.count', '@type {number}')}
var unrelated = 1
${doc('Is told.', '@callback kit.Done', '@param {Error} error')}
${doc('No.', '@memberof kit', '@access private')}
function secret() {}
})()`
  })
  assert.is(
    outline(markdown),
    'kit >kit.cut >kit.join >kit.Saw >>kit.Saw.teeth >>kit.Saw.start >>kit.Saw.oil >>kit.Saw.stop(event) >kit.late >kit.count >kit.Done'
  )
  for (const part of ['kit.cut(text, [at])', '**Alias:** glue', 'It stopped.'])
    assert.match(markdown, part)
  assert.match(markdown, '](#kitsawstop-event)')
})

test('a constructor in a wrapper, and the members of a CommonJS export', () => {
  const wrapped = `;(function () {
/** A. */ function A() { /** B. */ this.b = 1 }
/** C. */ A.prototype.c = function () {}
})()`
  assert.is(outline(render({'a.js': wrapped})), 'A >A.b >A.c')
  const assigned = '/** A. */ module.exports = class A { /** B. */ static b }'
  assert.is(outline(render({'a.js': assigned})), 'A >A.b(static)')
  const named = '/** Ours. */ module.exports = A\n/** An A. */ function A() {}'
  assert.is(
    render({'a.js': named}),
    '## `A`\n\n```js\nfunction A()\n```\n\nAn A.\n\nOurs.\n'
  )
  const hidden = `${named.replace('An A.', '@internal')}\n/** B. */ A.b = 1`
  assert.is(render({'a.js': hidden}), '')
  const object = 'module.exports = { /** A. */ a() {} }'
  assert.is(outline(render({'a.js': object})), 'a')
})

test('a @module names its document, and its members are at the top', () => {
  const markdown = render(
    {
      'a.js': `${doc('Shapes.', '@module geo/shapes')}
define(function (exports) {
  /** Draws. See {@link module:geo/shapes.erase}. */
  exports.draw = function () {}
  ${doc('Erases.', '@alias module:geo/shapes.erase')}
  function rub() {}
})`
    },
    {title: undefined}
  )
  assert.match(markdown, /^# geo\/shapes\n\nShapes\./)
  assert.is(outline(markdown), 'draw erase')
  assert.match(markdown, '](#erase)')
})

test('entries have their exported names, from entryPoints if set', () => {
  const files = {
    'a.ts': `/** A. */
function a() {}
/** B. */
export default class B { /** C. */ c = 1 }
/** D. */
export const d = 1
export {a as first, a as second}`,
    'index.ts':
      "export {default as Bee} from './a'\nexport * as all from './b'",
    'b.ts': '/** E. */ export const e = 1'
  }
  const entryPoints = ['index.ts']
  assert.is(outline(render(files)), 'first B >B.c d')
  assert.match(render(files), '**Also exported as:** `second`')
  assert.is(outline(render(files, {entryPoints})), 'Bee >Bee.c')
  assert.is(outline(render({'b.ts': '', ...files}, {entryPoints})), 'all.e')
})

test('the command follows re-exports into files that are not named', () => {
  const {run} = project({
    'index.ts': "export {a as b} from './a'",
    'a.ts': '/** A. */ export let a\n/** C. */ export let c'
  })
  assert.is(outline(run('--to markdown index.ts').stdout), 'b')
  const {files} = JSON.parse(run('--to json index.ts').stdout)
  assert.equal(
    files.map(({path, entries}) => [path, entries[0].name, entries[0].path]),
    [['index.ts', 'b', 'a.ts']]
  )
  assert.match(run('--to markdown .').stdout, '## `b`\n\nRe-exports [`a`](#a).')
})

test('enums and interfaces list all members, and the rest if asked', () => {
  const files = {
    'a.ts': `/** A. */ export enum A {B, /** @internal */ C}
/** D. */ export interface D {e: 1}
/** F. */ export class F {g = 1}
export namespace H { /** I. */ const i = 1 }`
  }
  assert.is(outline(render(files)), 'A >A.B D >D.e F')
  assert.is(
    outline(render(files, {undocumented: true})),
    'A >A.B D >D.e F >F.g H'
  )
})

test('accessors and merged declarations are one entry, and no overloads', () => {
  const markdown = render({
    'a.ts': `/** A class. */
export class A {
  /** Gets. */ get b(): number { return 1 }
  /** Sets. */ set b(value) {}
}
/** A namespace. */
export namespace A { /** C. */ export const c = 1 }`
  })
  assert.is(outline(markdown), 'A >A.b >A.c')
  assert.match(markdown, 'get b(): number\nset b(value)\n```\n\nGets.\n\nSets.')
  assert.not.match(markdown, 'Overload')
})

const base = `/** Base. */
export class Base {
  ${doc('Runs {@link Base.stop}.', '@param a - From the base.', '@privateRemarks SECRET')}
  run(a) {}
  /** Stops. Then @privateRemarks SECRET */
  stop() {}
  /** Waits. */
  wait() {}
  /** SECRET @internal */
  hide() {}
  /** @internal */
  /** SECRET */
  stacked() {}
}
/** @internal */
export class Inner { /** SECRET */ run() {} }`
const derived = `import {Base, Inner} from './base'
/** Derived. See {@link Derived.wait}. */
export class Derived extends Base {
  /** {@inheritDoc Base.run} And more. */
  run(a) {}
  stop() {}
  /** @inheritDoc */
  hide() {}
  /** @override */
  stacked() {}
  /** {@inheritDoc Inner.run} */
  other() {}
  /** {@inheritDoc Derived.loop} */
  loop() {}
}`

test('inherited text is filled in, and never private', () => {
  const {run} = project({'base.ts': base, 'derived.ts': derived})
  const markdown = run('--to markdown .').stdout.split('# derived.ts')[1]
  for (const part of [
    'Runs [`Base.stop`](#basestop).\n\nAnd more.',
    'From the base.',
    'Stops. Then\n',
    'See [`Derived.wait`](#basewait).',
    '**Inherited from** [`Base`](#base): [`wait`](#basewait)\n'
  ])
    assert.match(markdown, part)
  const json = run('--to json derived.ts').stdout
  assert.not.match(markdown + json, 'SECRET')
  const [{comments, entries}] = JSON.parse(json).files
  assert.is(comments[1].description, '{@inheritDoc Base.run} And more.')
  assert.is(
    entries[0].members[0].documentation[0].description,
    'Runs {@link Base.stop}.\n\nAnd more.'
  )
})

test('a label before a link tag is its label', async () => {
  const value = doc('See [the `a` one]{@link a}, [b] and [c]{@link d | e}.')
  const expected = 'See {@link a | the a one}, [b] and [c]{@link d | e}.'
  for (const preset of [docs, closureToTsdoc])
    assert.match(String(await unified().use(preset).process(value)), expected)
})

test('tags that only instruct a tool are left out', () => {
  const markdown = render({
    'a.js': `${doc('A.', '@suppress {visibility}', '@nocollapse', '@__NO_SIDE_EFFECTS__', '@ts-ignore why', '@since 2', '@custom kept')}export function a() {}
/** eslint-disable-next-line */
export function b() {}`
  })
  assert.is(
    markdown.split('```\n\n')[1],
    'A.\n\n**Since:** 2\n\n**Custom:** kept\n'
  )
})

test('comments that give no entry are a warning, once', () => {
  const source = ';(function () { /** A. */ function a() {} })()'
  const {run, write} = project({'a.js': source, 'b.js': source})
  for (const format of ['markdown', 'json'])
    assert.is(run(`--to ${format} .`).stderr.match(/empty-document/g).length, 1)
  write('c.js', '/** C. */ export let c')
  assert.is(run('--to markdown .').stderr, '')
  const processor = unified().use(docs).use(recommentToMdast)
  assert.equal(
    processor
      .use(remarkStringify)
      .processSync(source)
      .messages.map(({ruleId}) => ruleId),
    ['empty-document']
  )
})

test('entry points give one document, or a page each, with no inner paths', () => {
  const {run, read, at} = project({
    'package.json': {name: 'lamp'},
    'recomment.config.json': {
      settings: {entryPoints: ['index.ts', 'extra.ts']}
    },
    'index.ts': "export * from './inner/a'\nexport * from './inner/b'",
    'extra.ts':
      "export {dim as default} from './inner/a'\nexport {dim} from './inner/a'\n/** As {@link dim}. */ export let glow",
    'inner/a.ts': `/** @module inner/a */\n\n/** Dims. */ export const dim = () => {}\nexport let bare`,
    'inner/b.ts': `/** A bulb. */ export class Bulb {}\n${doc('On.', '@category Power')}export function on() {}`
  })
  const {stdout, stderr} = run('--to markdown .')
  assert.is(
    stdout.match(/^#.*/gm).join(' '),
    '# lamp ## Power ### `on` ## Classes ### `Bulb` ## Functions ### `dim` ## Variables ### `glow`'
  )
  assert.match(stdout, '- [Classes](#classes): [`Bulb`](#bulb)')
  assert.not.match(stdout, /inner|Category/)
  assert.match(stderr, 'leaves out 1 export that has no comment: `bare`')
  run('--to markdown --out-dir api .')
  assert.equal(fs.readdirSync(at('api')), ['extra.md', 'index.md'])
  assert.match(read('api/extra.md'), 'As [`dim`](index.md#dim).')
})

test('a signature is how a user calls it', () => {
  const markdown = render({
    'a.ts': `/** A. */ export const a = x => x
/** B. */ export const b = async <T,>(x: T, y = 1): Promise<T> => (x)
/** C. */ export const c: Handler = (x) => {}
/** D. */ const INNER = 0
/** E. */ function inner(x: 1) {}
export {INNER as d, inner as e}
export class F {
  /** G. */ static g = (x) => {}
  /** Makes one. */ constructor(@Inject() private readonly h: H) {}
}`
  })
  assert.equal(markdown.match(/(?<=```ts\n).*/g), [
    'function a(x)',
    'async function b<T,>(x: T, y = 1): Promise<T>',
    'const c: Handler = (x) => …',
    'const d = 0',
    'function e(x: 1)',
    'class F',
    'static g(x)',
    'constructor(h: H)'
  ])
})

test('a static member has its own heading and anchor', () => {
  const markdown = render({
    'a.ts': `/** See {@link A#b} and {@link A.b}. */
export class A { /** All. */ static b() {}\n /** One. */ b() {} }`
  })
  assert.is(outline(markdown), 'A >A.b(static) >A.b')
  assert.match(markdown, '[`A#b`](#ab) and [`A.b`](#ab-static)')
})

test('comments inside a signature reach the page', () => {
  const markdown = render({
    'a.ts': `${doc('@param last - Third.')}export function a(
  /** First. */ first: string,
  options: {
    ${doc('Second.', '@default 2')} size?: number
    /** SECRET @internal */ key: {/** SECRET */ inner: 1}
  },
  last
): {/** Fourth. */ done: boolean} {
  list.map((/** LOCAL */ item) => item)
}
/** C. */ export class C { /** Makes. */ constructor(/** Seventh. */ public c, d: /** Eighth. */ 1 | 2) {} }
export type B = /** Fifth. */ | 'up' | /** Sixth. */ 'down'`
  }).replace(/ +/g, ' ')
  assert.match(
    markdown,
    /`first`.*First\.[^]*`options\.size\?` \| `number` \| `2` \| Second\.[^]*`last`.*Third/
  )
  for (const row of [
    '`done` | `boolean` | Fourth',
    "`'up'` | Fifth",
    "`'down'` | Sixth",
    '`c` | Seventh',
    '`d: 1` | Eighth'
  ])
    assert.match(markdown, row)
  assert.not.match(markdown, /LOCAL|SECRET/)
})

test('a signature that is laid out anew keeps no comment', () => {
  const markdown = render({
    'a.ts': `/** A. */ export const a = (first: 1, options: {
  ${doc('SECRET', '@internal')} key: 1
}) => {}`
  })
  assert.match(markdown, 'function a(\n  first: 1,\n  options: {\n')
  assert.not.match(markdown, 'SECRET')
})

test('what is exported in an object or through a wrapper keeps its comment', () => {
  const markdown = render({
    'a.js': `import {far} from './b'
/** Near. */ function near(x) {}
/** @private */ function hidden() {}
/** A view. */ class View { /** Draws. */ draw() {} }
export const kit = Object.freeze({close: near, hidden, far})
export default memo(connect(near)(View))`,
    'b.js': '/** Far. */ export function far(y) {}'
  })
  assert.is(outline(markdown), 'kit >kit.close >kit.far View >View.draw')
  for (const part of [
    'close(x)\n```\n\nNear.',
    'far(y)\n```\n\nFar.',
    'A view.'
  ])
    assert.match(markdown, part)
})

test('the text after an unknown tag is Markdown', () => {
  assert.match(
    render({
      'a.js': `${doc('A.', '@tip Use **{@link a}**:', '  - once')}export function a() {}`
    }),
    '**Tip:** Use **[`a`](#a)**:\n\n* once'
  )
})

test.run()
