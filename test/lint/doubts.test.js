// Where a declaration is not plainly what its comment describes, the lint says nothing.
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'

const test = suite('doubts of the lint')

const rulesIn = (source) =>
  project({'a.js': source})
    .run('--preset lint a.js')
    .stderr.match(/(?<=\[)[a-z-]+(?=\]$)/gm) ?? []

test('a hook that only returns a constant may document what it is given', () => {
  const method = (body) => `class A {\n${doc('@param a')}mend() { ${body} }\n}`
  assert.equal(rulesIn(method('return undefined;')), [])
  assert.equal(rulesIn(method('return this.size')), ['unknown-param'])
})

test('comments in a row are the overloads of one function', () => {
  const last = `${doc('@param a')}function set(a, b) {}\n`
  assert.equal(rulesIn(doc('@param a', '@param b') + last), [])
  assert.equal(
    rulesIn('/** @param a *//** @param list */ function f(a) {}'),
    []
  )
  assert.equal(rulesIn(doc('A section.') + last), ['missing-param'])
})

test('a name in capitals is not what a type was meant to be', () => {
  const source = (name) =>
    `export class ${name} {}\n${doc('@type {Integer}')}let tries\n`
  assert.equal(rulesIn(source('INTEGER')), [])
  assert.equal(rulesIn(source('InTeger')), ['misspelt-type'])
})

test('an indented @param is that of a callback', () => {
  const source = (indent) =>
    `${doc('@param done', `${indent}@param error`)}function load(done) {}\n`
  assert.equal(rulesIn(source('    ')), [])
  assert.equal(rulesIn(source('')), ['unknown-param'])
})

test("JSDoc's @constructs and an escaped comment in a sample are right", () => {
  const sample = ['```js', 'const a = {&#47;* yours *&#47;}', '```']
  assert.equal(rulesIn(`${doc(...sample, '@constructs')}function A() {}\n`), [])
})

test('so is one below text that hangs as deep', () => {
  const tags = [
    '@param a',
    '    Text.',
    '@param done',
    '    @param error',
    '',
    'End.'
  ]
  assert.equal(rulesIn(`${doc(...tags)}function load(a, done) {}\n`), [])
})

test('a method that only throws stands for those of subclasses', () => {
  const tags = doc('@param a', '@param b')
  assert.equal(rulesIn(`class A {\n${tags}fit(a) { throw a }\n}`), [])
})

test('a gap that the author has waived for another linter is meant', () => {
  const source = (rule) =>
    `// eslint-disable-next-line ${rule}\n${doc('@param a')}function f(a, b) {}\n`
  assert.equal(rulesIn(source('jsdoc/require-param')), [])
  assert.equal(rulesIn(source('max-len')), ['missing-param'])
})

test("a compiler's name for a pattern is not the author's", () => {
  const source = (name) => `${doc('@param options')}function f(${name}) {}\n`
  assert.equal(rulesIn(source('_a')), [])
  assert.equal(rulesIn(source('size')), ['unknown-param'])
})

test('a link may name an export of another package', () => {
  const source = (target) => `${doc(`{@link ${target}}`)}export const a = 1\n`
  assert.equal(rulesIn(source('redux#Store')), [])
  assert.equal(rulesIn(source('Redux#store')), ['dead-link'])
})

test('a name of a sibling package or an unread folder is dead only as a slip', () => {
  const dead = (from, path = 'a.ts') =>
    project({
      'package.json': {name: '@kit/dom'},
      [path]: `import {b} from '${from}'\n${doc('{@link Store} {@link Wagno}')}export class Wagon {}`
    })
      .run(`--preset lint ${path}`)
      .stderr.match(/(?<=link to `)(?:Store|Wagno)/g)
  assert.equal(dead('other'), ['Store', 'Wagno'])
  assert.equal(dead('@kit/core'), ['Wagno'])
  assert.equal(dead('../built/b.js'), ['Wagno'])
  assert.equal(dead('other', 'dist/a.ts'), ['Wagno'])
  assert.equal(dead('other', 'esm/parts/a.js'), ['Wagno'])
})

test('in what tsc wrote, a link may name a type that it erased', () => {
  const dead = (gap) =>
    project({
      'a.js': [
        doc('@module yard/van'),
        doc('{@link module:yard/van~Load} {@link Van#park} {@link Van#opne}'),
        'export class Van { open() {} }',
        ...Array(20).fill('start()')
      ]
        .map((part) => part.trim())
        .join(gap)
    })
      .run('--preset lint a.js')
      .stderr.match(/(?<=has no `)\w+/g)
  assert.equal(dead('\n\n'), ['Load', 'park', 'opne'])
  assert.equal(dead('\n'), ['opne'])
})

test('a list that starts again after a blank line is another signature', () => {
  const source = (...more) =>
    `${doc('@param pen', '@param key', '@param value', '', ...more, '@param pairs')}function set(pen, key, value) {}\n`
  assert.equal(rulesIn(source('@param pen')), [])
  assert.equal(rulesIn(source()), ['unknown-param'])
})

test('a tag above that of a rest parameter may be about its first item', () => {
  const source = (list) =>
    `${doc('@param verb', '@param words')}function say(${list}) { use(words) }\n`
  assert.equal(rulesIn(source('...words')), [])
  assert.equal(rulesIn(source('words')), ['unknown-param'])
})

test('a function may ignore the last of what its twins are given', () => {
  const source = (twin) =>
    `${doc('@param top', '@param base')}function cover(top) { return top * 2 }\nfunction mix(${twin}) {}\n`
  assert.equal(rulesIn(source('top, base')), [])
  assert.equal(rulesIn(source('left, base')), ['unknown-param'])
})

test('a sample may be an attribute of JSX', () => {
  const source = (code) => `${doc('```ts', code, '```')}let a\n`
  assert.equal(rulesIn(source('onPour={(cup) => cup.fill()}')), [])
  assert.equal(rulesIn(source('onPour={(cup) => cup.fill(}')), [
    'broken-sample'
  ])
})

test('a type of a TypeScript module is meant only where it is imported', () => {
  const lint = (path, head) =>
    project({
      [path]: 'export class HtmlNode {}',
      'a.js': `${head}\n${doc('@type {HTMLNode}')}export let a`
    }).run('--preset lint a.js').stderr
  assert.not.match(lint('b.ts', ''), 'misspelt-type')
  assert.match(lint('b.ts', "import {HtmlNode} from './b.js'"), 'misspelt-type')
  assert.match(lint('b.js', ''), 'misspelt-type')
})

test('a method that only warns may keep the signature that it overrides', () => {
  const source = (call) =>
    `${doc('@param size')}Van.prototype.resize = function () { ${call}('No'); return this }\n`
  assert.equal(rulesIn(source('log.warn')), [])
  assert.equal(rulesIn(source('this.emit')), ['unknown-param'])
})

test('tags that all lack their names are one fault', () => {
  const source = (last) =>
    `${doc('@param a', '@param {B} The left.', last)}function add(a, b, c) { use(a, b, c) }\n`
  assert.equal(rulesIn(source('@param {C} The right.')), ['unknown-param'])
  assert.equal(rulesIn(source('')), ['missing-param', 'unknown-param'])
})

test('a class that only a tag declares may have any member', () => {
  const source = `// @flow\n${doc('{@link Pump#start}', '@class Pump')}export interface Pump { +start: ?Start }\n`
  assert.equal(rulesIn(source), [])
})

test('a @todo may name what is not there yet', () => {
  const source = (tag) =>
    `${doc(`${tag} Call \`Pump.stop()\`.`)}export class Pump {}\n`
  assert.equal(rulesIn(source('@todo')), [])
  assert.equal(rulesIn(source('@remarks')), ['dead-mention'])
})

test('a sample that no slip explains is a notation', () => {
  const rulesOf = (...lines) =>
    rulesIn(`${doc('```js', ...lines, '```')}let a\n`)
  for (const lines of [
    ['when(test, function)'],
    ['open(path[, mode])'],
    ['start({ // your settings });'],
    ['<Board size={2}>'],
    ['(error: Error) => void'],
    ['f({a: number if any, b: text if any})']
  ])
    assert.equal(rulesOf(...lines), [], lines[0])
  for (const lines of [['f({a: 1 b: 2 c: 3})'], ["f('a)"], ['f({a: 1;})']])
    assert.equal(rulesOf(...lines), ['broken-sample'], lines[0])
})

test('a function may give a class its members', () => {
  const source = (name) =>
    `${doc(`{@link Unit.${name}}`)}export class Unit {}\nfunction init() {\n  Unit.DAY = 1\n  self.HOUR = 2\n}\n`
  const inOther = project({
    'a.js': source('DAY'),
    'b.js': `${doc('{@link Unit.DAY} {@link clock.js#Unit}')}export let b`
  }).run('--preset lint .')
  assert.not.match(inOther.stderr, 'dead-link')
  assert.equal(rulesIn(source('HOUR')), [])
  assert.equal(rulesIn(source('WEEK')), ['dead-link'])
})

test('a declaration file may lack a member that its prose names', () => {
  const source = `${doc('Call `Pump.stop()`.')}export declare class Pump {}\n`
  const {stderr} = project({'a.d.ts': source}).run('--preset lint a.d.ts')
  assert.not.match(stderr, 'dead-mention')
})

test.run()
