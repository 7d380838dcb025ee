// For each rule: what it finds, and the look-alikes about which it says nothing.
import * as recomment from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline, project} from '../support/index.js'

const test = suite('rot')

/** The cache reuses a file's findings when only these change in another file. */
function forbidProseAndLines(project, file) {
  const get = () => assert.unreachable(`A check read prose or lines of ${file}`)
  const {symbols} = project.summaryOf(file)
  for (const symbol of [...symbols, ...project.declaredIn(file)])
    Object.defineProperties(symbol, {comment: {get}, line: {get}})
}

function lint(plugin, value, {path = 'a.ts', files = {}, layout} = {}) {
  const sources = Object.entries({...files, [path]: value})
  const project = recomment.createProjectIndex(
    sources.map(([path, value]) => ({path, value})),
    layout
  )
  for (const file of Object.keys(files))
    if (file !== path) forbidProseAndLines(project, file)
  return pipeline(plugin).processSync({path, value, data: {project}}).messages
}

/** The text that each finding marks. */
const marked = (plugin, value, options) =>
  lint(plugin, value, options).map(({place: {start, end}}) =>
    value.slice(start.offset, end.offset)
  )

function fixed(plugin, value, options) {
  const [{fix}] = lint(plugin, value, options)
  return fix && value.slice(0, fix.start) + fix.text + value.slice(fix.end)
}

function assertSilent(plugins, sources, options) {
  for (const source of sources)
    for (const plugin of [plugins].flat())
      assert.equal(marked(plugin, source, options), [], source)
}

const sample = (...lines) => doc('```ts', ...lines, '```')

test('lists are not compared with a declaration that they may not describe', () => {
  const {checkParams, checkParamGaps, checkTypeParams} = recomment
  const tags = doc('@param a - A.', '@param b - B.')

  assertSilent(
    [checkParams, checkParamGaps, checkTypeParams],
    [
      `${tags}function f(a /* , b */) {}`,
      `${tags}function f(a, b$1) {}`,
      `${doc('@template T')}interface F { <T>(a: T): T }`,
      `${tags}function f(a, options: Options) {}`,
      `${tags}function f({c, ...more}) {}`,
      `${tags}function f(a, b, _inner) {}`,
      `declare class A {\n${tags}private constructor();\n}`,
      `${tags}const f: Listener = (a) => {}`,
      `${tags}function f(a, b, /** C. */ c) {}`,
      `${tags}\nfunction f(c) {}`,
      `${tags}// function old(a, b) {}\nfunction f(c) {}`,
      `class A {\n${tags}get f() { return g }\n}`,
      `class A extends B {\n${tags}f(a) { return a }\n}`,
      `${doc('@method g', '@param a')}function f(b) {}`,
      `${doc('@param a', '@param- {X} [b] Hidden.')}function f(a, b) {}`,
      `${doc('@template const T')}function f<const T>() {}`,
      `${doc('@template T, U')}function f<T>(): T\nfunction f<T, U>(u: U): T`,
      `${doc('@template T, U')}function f<T>(): <U>(u: U) => T`
    ]
  )
})

test('checkParams blames the right tag', () => {
  const check = (source, ...tags) =>
    marked(
      recomment.checkParams,
      doc(...tags.map((one) => `@param ${one}`)) + source
    )
  assert.equal(check('function f(a, {c}) {}', 'gone', 'options'), [
    '@param gone'
  ])
  assert.equal(check('function f(...[a, b]: Pair) {}', 'a', 'gone'), [
    '@param gone'
  ])
  assert.equal(check('function f(...[a, b]: Pair) {}', 'pair'), [])
  assert.equal(check('function f(a: {b: B}) {}', 'a', 'a.b', 'a.c'), [
    '@param a.c'
  ])
  for (const type of [
    '{b: B} & C',
    '{b: B} | {d: D} | E',
    '{[key: string]: B}',
    'C',
    '{}'
  ])
    assert.equal(check(`function f(a: ${type}) {}`, 'a', 'a.c'), [], type)
})

test('checkParamOrder finds repeats, and moves a tag with its members', () => {
  const {checkParamOrder} = recomment
  const code = 'function f(a, b) {}'
  const [a, b] = [
    ['@param a - One', '  and more.', '@param a.c - Part.'],
    ['@param b - Two.']
  ]
  assert.is(
    fixed(checkParamOrder, doc(...b, ...a, '', '@returns R.') + code),
    doc(...a, ...b, '', '@returns R.') + code
  )
  assert.equal(
    marked(checkParamOrder, doc(...a, '@param a.c - Again.') + code),
    ['@param a.c - Again.']
  )
  assertSilent(checkParamOrder, [
    doc('@param a', '@param b', '@param a.c') + code,
    doc('@param a', '@returns R.', '@also', '@param b', '@param a') + code,
    doc('@param {A} The one.', '@param {B} The other.') + code,
    `${doc('@param b', '@param a')}function f(a, b): void\nfunction f(b, a): void`
  ])
})

test('checkReturns wants a promise of a value', () => {
  const on = (tag, type = 'void') => `${doc(tag)}function f(): ${type} {}`
  for (const tag of ['@returns The sum.', '@return {number}'])
    assert.equal(marked(recomment.checkReturns, on(tag)), [tag])
  assertSilent(recomment.checkReturns, [
    on('@returns {void} The end.'),
    on('@returns This has no result.'),
    on('@returns Once all is sent.'),
    `${on('@returns The sum.').slice(0, -3)}\n/** B. */function f(a: A): A`,
    on('@returns A promise.', 'Promise<void>'),
    on('@returns A function.', '() => void')
  ])
})

test('checkFences finds a fence without a closer', () => {
  assert.equal(
    marked(
      recomment.checkFences,
      doc('```js', 'a', '```', '````sh', 'b', '```')
    ),
    ['````']
  )
  assertSilent(recomment.checkFences, [
    doc('@example ```js', 'a', '```'),
    doc('Title', '~~~~~', 'Text with ```code```.'),
    '/**\n * ```\n * a\n * ``` */'
  ])
})

test('checkTypeNames tells a slip from another type', () => {
  const options = {
    path: 'a.js',
    files: {'b.js': 'export class Harbour {}; export class Vector3 {}'}
  }
  const on = (type) => `/** @param {${type}} a */`
  for (const [slip, meant] of [
    ['nubmer', 'number'],
    ['Array<Habour>', 'Array<Harbour>'],
    ['HtmlElement', 'HTMLElement']
  ])
    assert.is(fixed(recomment.checkTypeNames, on(slip), options), on(meant))
  assertSilent(
    recomment.checkTypeNames,
    [
      ...[
        'Harbours',
        'Vector4',
        'HarbourT',
        'Mode',
        'array',
        'sea.Habour',
        '{Habour: 1}',
        "'Habour'"
      ].map(on),
      `/** @template Habour */${on('Habour')}`
    ],
    options
  )
})

test('checkSamples finds the fault inside a fragment', () => {
  assert.equal(
    marked(
      recomment.checkSamples,
      sample('private run() {', '  f(a second)', '}')
    ),
    ['second']
  )
})

test('checkSamples judges a bare example that is plainly code', () => {
  const bare = (...lines) => doc('@example', ...lines)
  assert.equal(
    marked(
      recomment.checkSamples,
      bare('const a = f({', '  b: 1', '  next: 2', '})')
    ),
    ['next']
  )
  assert.equal(marked(recomment.checkSamples, doc("@example f('a' two)")), [
    'two'
  ])
  assertSilent(recomment.checkSamples, [
    bare('Call it (twice, if need be.'),
    bare('f(1)', '=> [1 2]'),
    bare('f(1)', '[Pair 1 2]'),
    bare('f(a [, b])'),
    bare('f(1)', 'and then wait (a little'),
    bare('f({', '@decorated', '})')
  ])
})

const mill = {
  path: 'src/a.ts',
  files: {
    'src/index.ts': `export * from './mill.js'; export * as Grain from './grain.js'`,
    'src/mill.ts': `import {Emitter} from 'events'
      export class Mill { grind() {} static of() {} }
      export class Loud extends Emitter {}`,
    'src/grain.ts': 'export function sift() {}',
    'src/open.ts': `export * from 'elsewhere'`,
    'src/mixed.js': `export class Mixed {}; Object.assign(Mixed.prototype, more)
      export class Filled { constructor(a) { Object.assign(this, a) } }`
  },
  layout: {
    packages: [
      {
        folder: '.',
        name: 'mill',
        exports: {
          '.': './src/index.ts',
          './parts/*': './src/*.ts',
          './built': './out/a.js'
        }
      }
    ]
  }
}

test('checkSampleNames follows the imports of its own package', () => {
  const check = (...lines) =>
    marked(recomment.checkSampleNames, sample(...lines), mill)
  assert.equal(
    check(
      "import {Mill, type Sack, Wheel as W} from 'mill'",
      "import * as a from 'mill/gone'",
      "const {sift, bake} = require('mill/parts/grain')",
      "import 'mill/parts/gone'"
    ),
    ['Sack', 'Wheel', 'mill/gone', 'bake', 'mill/parts/gone']
  )
  assert.equal(
    check(
      "import whole, {any} from 'mill/parts/open'",
      "import {any} from 'mill/built'",
      "import {any} from 'miller/gone'",
      "import 'mill/theme.css'",
      "// import {Sack} from 'mill'"
    ),
    []
  )
})

test('checkSampleNames knows an owner only from a plain binding', () => {
  assert.equal(
    marked(
      recomment.checkSampleNames,
      sample(
        "import {Grain} from 'mill'",
        'Grain.sift(Grain.soak())',
        'const one = new Mill(f(1))',
        'one.grind(one.spin(), Mill.build())'
      ),
      mill
    ),
    ['soak', 'spin', 'build']
  )
  assertSilent(
    recomment.checkSampleNames,
    [
      sample('const one = new Mill().grind()', 'one.spin()'),
      sample('let one = new Mill()', 'one = other', 'one.spin()'),
      sample('const one = new Mill()', 'all.map((one) => one.spin())'),
      sample('const one = new Mill()', 'one.spin = f', 'one.spin()'),
      sample("import {Mill} from 'other'", 'Mill.build()'),
      sample('class Mill extends Other {}', 'Mill.build()'),
      sample('new Loud().on(new Mixed().spin(), new Filled().size, Mill.name)'),
      sample('// Before', 'Mill.build()'),
      sample("log('Mill.build()')")
    ],
    mill
  )
})

test('checkMentions finds calls and successors that are gone', () => {
  const {checkMentions} = recomment
  const method = (text) =>
    `export class A {\n${doc(text)}readSlowly() {}\nreadFast() {}\n}`
  for (const [text, name] of [
    ['After `Mill.build(a)`.', '`Mill.build(a)`'],
    ['After `this.prepare()`.', '`this.prepare()`'],
    ['@deprecated Use Mill.crush() instead.', 'Mill.crush']
  ])
    assert.equal(marked(checkMentions, method(text), mill), [name])
  // `export * from 'elsewhere'` may bring any name.
  assertSilent(
    checkMentions,
    [method('@deprecated Use `readQuickly` instead.')],
    mill
  )
  assert.equal(
    marked(checkMentions, method('@deprecated Use `readQuickly` instead.')),
    ['readQuickly']
  )
  assertSilent(
    checkMentions,
    [
      'After `this.readFast()`, `Other.from()` and `A.js`.',
      'Formerly `A.read()`.',
      '@deprecated Use `readFast` instead.',
      '@deprecated Use `readAsText` instead.',
      '@deprecated Use `otherThing` instead.',
      '@deprecated Use `readQuickly` from the `fast` package.'
    ].map(method)
  )
})

test('checkLinks doubts what the index cannot see, and looks behind a global', () => {
  const files = {
    'broken.ts': 'export class Unread { ] }',
    'units.ts': 'export enum Mass {Gram}; export class Selection { grow() {} }',
    'one.ts': 'class Store {}\n/** @class */\nexport const Shop = make(Store)'
  }
  assertSilent(recomment.checkLinks, [
    '/** {@link Erased} */\n//# sourceMappingURL=a.map'
  ])
  assertSilent(recomment.checkLinks, ['/** {@link Erased} */'], {
    path: 'a.js',
    files: {'a.d.ts': ''}
  })
  const check = (targets) =>
    marked(
      recomment.checkLinks,
      doc(...targets.split(' ').map((one) => `{@link ${one}}`)),
      {files}
    )
  assert.equal(
    check(
      'Unread.any units.Mass Shop.open Deno.open Bun.file Selection.grow Selection.addRange'
    ),
    []
  )
  assert.equal(check('units.Length Selection.shrink'), [
    '{@link units.Length}',
    '{@link Selection.shrink}'
  ])
})

test('a fix needs a sole near name', () => {
  const {checkLinks, checkParams, checkTags} = recomment
  const code = 'class Wagon { getLoad() {} seat1; gate; date2; gale }'
  assert.is(
    fixed(checkLinks, `/** {@link Wagno | Wagno} */${code}`),
    `/** {@link Wagon | Wagno} */${code}`
  )
  for (const name of ['setLoad', 'seat2', 'game'])
    assert.is(
      fixed(checkLinks, `/** {@link Wagon.${name}} */${code}`),
      undefined,
      name
    )
  assert.is(fixed(checkTags, '/** @retruns A. */'), '/** @returns A. */')
  assert.is(
    fixed(checkParams, '/** @param widht */function f(width) {}'),
    '/** @param width */function f(width) {}'
  )
})

test('a link may name an export of a sibling workspace', () => {
  const {run} = project({
    'package.json': {workspaces: ['parts/*']},
    'parts/hull/package.json': {name: 'hull'},
    'parts/hull/a.ts': '/** {@link Mast} {@link Oar} */\nexport class Hull {}',
    'parts/rig/package.json': {name: 'rig'},
    'parts/rig/a.ts': 'export class Mast {}'
  })
  const {stderr} = run('--preset lint parts/hull')
  assert.equal(stderr.match(/(?<=link to `)\w+/g), ['Oar'])
})

test.run()
