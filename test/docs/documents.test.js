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
    markdown.matchAll(/^##(#*) `(.*)`$/gm),
    ([, depth, name]) => '>'.repeat(depth.length) + name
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
    'kit >kit.cut >kit.join >kit.Saw >>kit.Saw.teeth >>kit.Saw.start >>kit.Saw.oil >>kit.Saw.stop >kit.late >kit.count >kit.Done'
  )
  for (const part of ['kit.cut(text, [at])', '**Alias:** glue', 'It stopped.'])
    assert.match(markdown, part)
  assert.match(markdown, '](#kitsawstop)')
})

test('a constructor in a wrapper, and the members of a CommonJS export', () => {
  const wrapped = `;(function () {
/** A. */ function A() { /** B. */ this.b = 1 }
/** C. */ A.prototype.c = function () {}
})()`
  assert.is(outline(render({'a.js': wrapped})), 'A >A.b >A.c')
  const assigned = '/** A. */ module.exports = class A { /** B. */ static b }'
  assert.is(outline(render({'a.js': assigned})), 'A >A.b')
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

test.run()
