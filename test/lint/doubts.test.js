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

test.run()
