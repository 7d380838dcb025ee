import {ESLint} from 'eslint'
import * as recomment from 'recomment'
import eslintPlugin from 'recomment/eslint'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline, project} from '../support/index.js'

const test = suite('lint')

/** The messages of one plugin, which must leave the source as it is. */
function messagesOf(plugin, value, path = 'a.ts', data = {}) {
  const file = pipeline(plugin).processSync({path, value, data})
  assert.is(String(file), value)
  return file.messages
}

const findings = (...given) =>
  messagesOf(...given).map(
    ({line, column, reason}) => `${line}:${column} ${reason}`
  )

const code = (language, ...lines) => doc('```' + language, ...lines, '```')

test('checkParams allows what a signature does not spell out', () => {
  const tags = doc('@param a - A.', '@param b - B.')
  const check = (source, path) => findings(recomment.checkParams, source, path)

  for (const source of [
    `${tags}function f(a) { return arguments[1] }`,
    `${tags}function f() { return [...arguments] }`,
    `${tags}function f(...all) {}`,
    `${tags}const f = (a) => (b) => a + b`,
    `${tags}function f(a: A): (b: B) => C`,
    `${tags}function f(options: {a: A, b?: B}) {}`,
    `${tags}function f({a, b}) {}`,
    `${tags}function f(a, _b) {}`,
    `${tags}function f(a): void\nfunction f(a, b): void\nfunction f(...all) {}`,
    `${doc('@event moved', '@param b - B.')}function f(a) {}`,
    `${doc('@name g', '@param b - B.')}function f(a) {}`
  ])
    assert.equal(check(source), [], source)
  assert.equal(
    check(`class A {\n${tags}send() { /* Yours. */ }\n}`, 'a.js'),
    []
  )
  assert.equal(
    check(`${tags}function f(a): void\n${doc('Other.')}function f(a, c): void`),
    ['3:4 `@param b` names no parameter of `f`, expected `a`']
  )
})

test('checkTypeParams leaves the tags that declare a type parameter', () => {
  const source = `${doc('@template T, U')}function f<T>() {}`
  assert.equal(findings(recomment.checkTypeParams, source), [
    '2:4 `@template U` names no type parameter of `f`, expected `T`'
  ])
  assert.equal(
    findings(recomment.checkTypeParams, source.replace('<T>', ''), 'a.js'),
    []
  )
})

test('checkParamGaps wants all of a list or none', () => {
  const check = (...tags) =>
    findings(
      recomment.checkParamGaps,
      `${doc(...tags)}function f<T, U>(a, b, {c}) {}`
    )
  assert.equal(check('Does.'), [])
  assert.equal(check('@param a', '@param renamed', '@param options'), [])
  assert.equal(check('@typeParam T', '@param b'), [
    '2:4 The `@typeParam` tags of `f` leave out `U`',
    '3:4 The `@param` tags of `f` leave out `a`'
  ])
})

test('checkTags tells a slip from a custom tag', () => {
  const meant = (line) =>
    /mean `@(\w+)/.exec(findings(recomment.checkTags, doc(line))[0])?.[1]
  const slips = {
    retruns: 'returns',
    params: 'param',
    parm: 'param',
    tpye: 'type',
    depricated: 'deprecated',
    seee: 'see',
    thows: 'throws',
    exmaple: 'example'
  }
  for (const [slip, tag] of Object.entries(slips))
    assert.is(meant(`@${slip} a`), tag)
  assert.is(meant('See {@lnik a}.'), 'link')
  for (const tag of 'api deprecatedIn readOnly required sync node date test mixin sig link inline Input'.split(
    ' '
  ))
    assert.is(meant(`@${tag} a`), undefined, tag)
  const own = {settings: {tags: {params: {}}}}
  assert.equal(
    findings({...own, plugins: [recomment.checkTags]}, doc('@params a')),
    []
  )
})

test('checkSamples points at the fault', () => {
  const check = (...given) => findings(recomment.checkSamples, code(...given))
  assert.match(
    check('ts', 'f({', '  a: 1', '  b: 2', '})')[0],
    /^5:6 .* as TypeScript/
  )
  assert.match(check('js', 'f(1,')[0], /^3:8 .* as JavaScript/)
  assert.match(check('js', 'let a: number = 1')[0], /label it `ts`/)
  assert.match(check('json', '{"a": 1,}')[0], /^3:12 .* as JSON/)
  assert.is(check('js', 'f(...rest', "g('...')").length, 1)
  const crlf = code('js', 'a()', 'b(]').replaceAll('\n', '\r\n')
  assert.match(findings(recomment.checkSamples, crlf)[0], /^4:6 /)
})

test('checkSamples takes fragments and sketches', () => {
  for (const sample of [
    ['js', '{a: 1, b: 2}'],
    ['js', 'a: 1,', 'b: 2,'],
    ['js', 'async load() {', '  return await a', '}'],
    ['js', '.then(a)'],
    ['js', '/** Shown. * /', 'let a'],
    ['js', 'load().then(() => { // ...'],
    ['js', 'add(1, 2) => 3'],
    ['js', 'add(1, 2)', '-> 3'],
    ['js', 'f(/* why *\\/ 1)'],
    ['ts', 'flip(flip(a)) = a'],
    ['js', 'f(a, ...)'],
    ['js', 'connect(<your key>)'],
    ['js', 'f()', '{a: 1, b: 2}', '', '<A />', '<B />'],
    ['ts', 'function f(a: string): void'],
    ['ts', '(a: string) => void'],
    ['ts', 'a?: string'],
    ['ts', 'const a = <A b="c" />'],
    ['json', '// Why', '"a": 1'],
    ['jsonc', '{"a": 1,}'],
    ['sh', 'f(1,'],
    ['', 'f(1,']
  ])
    assert.equal(
      findings(recomment.checkSamples, code(...sample)),
      [],
      sample.join('\n')
    )
})

test('checkClosers finds a comment that swallowed the next', () => {
  const check = (source) => findings(recomment.checkClosers, `${source}\nlet b`)
  const swallows = (line) =>
    `This comment swallows the one on line ${line}, and all before that:`
  assert.equal(check('/**\n * A.\n * /\nlet a\n/** B. */'), [
    `3:2 ${swallows(5)} \`* /\` does not close it`
  ])
  assert.equal(check('/** A. *\\\nlet a\n/**\n * B.\n */'), [
    `1:8 ${swallows(3)} \`*\\\` does not close it`
  ])
  assert.equal(check('/** A. * / let a; /** B. */'), [
    `1:8 ${swallows(1)} \`* /\` does not close it`
  ])
  assert.equal(check('/** A.\nlet a\n/* B. */'), [
    `1:1 ${swallows(3)} it has no \`*/\` of its own`
  ])

  for (const source of [
    doc('Matches src/** and a/*.', '/** Shown. *\\/', '/** Shown. * /'),
    '/**\nShown:\n/** A. *\\/\n*/',
    '/** Opens with /** and no more. */'
  ])
    assert.equal(check(source), [], source)
})

const library = {
  'shape.ts': `import {Emitter} from 'emitter'
    export class Base { area = 0 }
    export class Shape extends Base { constructor(public id) { super(); this.late = 1 } static of() {} }
    export class Loud extends Emitter {}
    export interface Bag { [key: string]: 1 }
    export enum Side {Left}
    export const sizes = {small: 1} as const
    export const made = make()
    export type Pair = {left: 1}
    export type Wide = Pair & Other`,
  'more.ts': `import './shape'; declare module './shape' { interface Shape { added: 1 } }`,
  'map.js': `/** @module geo/map */
    class Atlas { open() {} }
    export default Atlas`,
  'ns.js': `/** @namespace kit */
    /** @function run
      * @memberof kit */
    /** @param {Ambient} a */
    function use(a) {}`
}

/** The messages for links to `targets`, in a comment that stands for the `%` of `around`. */
function linkMessages(targets, around = '% export let a') {
  const value = around.replace(
    '%',
    doc(...targets.map((one) => `{@link ${one}}`))
  )
  const sources = Object.entries({...library, 'a.ts': value})
  const project = recomment.createProjectIndex(
    sources.map(([path, value]) => ({path, value}))
  )
  return messagesOf(recomment.checkLinks, value, 'a.ts', {project}).map(
    ({reason}) => reason
  )
}

test('checkLinks passes what leads somewhere, or might', () => {
  const targets = `Shape Shape.area Shape#id Shape.prototype.late Shape.of() Shape.added
    Shape.(area:instance) Shape:class Shape<T> Shape#toString Side.Left sizes.small Pair.left
    Loud.on Bag.any made.any Wide.any Emitter Emitter.on Ambient kit.run
    Promise.all Partial HTMLElement RequestInit NodeJS.Timeout Buffer string fs.readFile
    https://example.com guide/start pkg!Thing @scope/pkg#Thing README.md
    module:geo/map module:geo/map~Atlas#open module:other/thing import('./shape').Shape`
  assert.equal(linkMessages(targets.split(/\s+/)), [])
  const method = `import {Shape} from './shape'; class A<T> extends Shape { own = 1\n% m(size) { let inner } }`
  assert.equal(
    linkMessages(['T', 'size', 'own', '#own', 'area', 'inner'], method),
    []
  )
  assert.equal(
    linkMessages(['on'], `import {E} from 'e'\n% class A extends E {}`),
    []
  )
})

test('checkLinks gives the nearest name', () => {
  const nearest = {
    Shpae: 'Shape',
    'Shape.aera': 'area',
    'Side.Lft': 'Left',
    'sizes.smal': 'small',
    'Pair.lift': 'left',
    'kit.runs': 'run',
    area: 'Base.area',
    'module:geo/mop': 'module:geo/map',
    'module:geo/map~Atlas#opens': 'open',
    "import('./shape').Sid": 'Side',
    "import('./map.js').default#opens": 'open',
    nothingLikeIt: undefined
  }

  for (const [target, name] of Object.entries(nearest)) {
    const [reason = ''] = linkMessages([target])
    assert.match(reason, `\`${target}\` leads nowhere`)
    assert.is(/mean `(.*)`/.exec(reason)?.[1], name)
  }
})

test('checkLinks says only what one file proves, without an index', () => {
  const source = `${doc('{@link Other} {@link A.b}', '@since {@link A.c}')}export class A {}`
  assert.equal(findings(recomment.checkLinks, source), [
    '2:18 The link to `A.b` leads nowhere: `A` has no `b`',
    '3:11 The link to `A.c` leads nowhere: `A` has no `c`'
  ])
  assert.equal(
    findings({plugins: [[recomment.checkLinks, {known: ['A']}]]}, source),
    []
  )
})

test('checkCoverage counts each exported name once', () => {
  const value = `/** @license MIT */
export const bare = 1
/** F. */
export function f(a: 1): void
export function f(a: 2): void
export function f() {}
/** @internal */
export class Hidden { a = 1 }
/** B. */
export class B { open = 1; private shut = 1; constructor() {} }
const late = 1, own = 2
export {late}
export {other} from './other'`
  const run = (options) => {
    const {data, messages} = pipeline([
      recomment.checkCoverage,
      options
    ]).processSync({path: 'a.ts', value})
    return [data.coverage, messages.map(({reason}) => reason.split('`')[1])]
  }
  assert.equal(run({}), [{documented: 2, total: 4}, ['bare', 'late']])
  assert.equal(run({members: true}), [
    {documented: 2, total: 5},
    ['bare', 'B#open', 'late']
  ])
})

const rotten = {
  'a.ts': `${doc('@retruns A {@link Shap}.', '@param gone - Old.')}export function f(a) {}\n`,
  'b.ts': 'export class Shape {}\n'
}

test('the command prints findings in order, and no sources', () => {
  const {run, read} = project(rotten)
  const {status, stdout, stderr} = run('--preset lint .')
  assert.equal([status, stdout], [0, ''])
  assert.fixture(
    stderr,
    `a.ts:2:4: warning: Unknown tag \`@retruns\`. Did you mean \`@returns\`? [misspelt-tag]
a.ts:2:15: warning: The link to \`Shap\` leads nowhere. Did you mean \`Shape\`? [dead-link]
a.ts:3:4: warning: \`@param gone\` names no parameter of \`f\`, expected \`a\` [unknown-param]
Add --fix to mend 2 findings.
Found 3 warnings in 1 comment of 2 files.
`
  )
  run('--preset lint --write .')
  assert.is(read('a.ts'), rotten['a.ts'])
  // An editor replaces its buffer with the output.
  const input = rotten['a.ts']
  assert.is(run('--preset lint --stdin-filepath a.ts', {input}).stdout, input)
})

test('--max-warnings fails a run beyond its number', () => {
  const {run} = project(rotten)
  assert.is(run('--preset lint --max-warnings 3 .').status, 0)
  const {status, stderr} = run('--preset lint --quiet --max-warnings 2 .')
  assert.equal(
    [status, stderr],
    [1, 'recomment: 3 warnings, and --max-warnings allows 2.\n']
  )
  const wrong = run('--max-warnings some .')
  assert.is(wrong.status, 2)
  assert.match(wrong.stderr, 'Expected a whole number from 0 up')
})

test('a run has one coverage figure, from the cache too', () => {
  const {run, read} = project({
    ...rotten,
    'index.ts': `export * from './a'; export * from './b'`,
    'inner.ts': 'export let inner',
    'recomment.config.json': {
      preset: ['lint', {coverage: true}],
      settings: {entryPoints: ['index.ts']}
    }
  })

  for (const turn of ['fresh', 'cached']) {
    const {stderr} = run(
      '--check --cache --cache-location cache --report r.json .'
    )
    assert.match(stderr, 'b.ts:1:1: warning: `Shape` is exported', turn)
    assert.match(stderr, '\nDocumented 1 of 2 exports (50%).\n', turn)
    assert.equal(JSON.parse(read('r.json')).totals.coverage, {
      documented: 1,
      total: 2
    })
  }
})

test('ESLint has a rule for each check', async () => {
  const {root, at} = project({
    'recomment.config.json': {settings: {tags: {params: {}}}}
  })
  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [
      eslintPlugin.configs.lint,
      {rules: {'recomment/undocumented-export': ['warn', {members: true}]}}
    ]
  })
  const source = `${doc('{@link A.b} {@link Elsewhere}', '```js', 'f(]', '```', '@param a', '@retruns', '@params')}function f(a, b) {}
/** @param gone * /
/** A. */
export class A { c = 1 }
/** @param gone */
function g(a) {}`
  const [{messages}] = await eslint.lintText(source, {filePath: at('a.js')})
  assert.equal(
    messages.map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`),
    [
      '2:4 recomment/dead-link',
      '4:6 recomment/broken-sample',
      '6:4 recomment/missing-param',
      '7:4 recomment/misspelt-tag',
      '11:17 recomment/unclosed-comment',
      '13:18 recomment/undocumented-export',
      '14:5 recomment/unknown-param'
    ]
  )
})

test.run()
