// A list of tags is at fault where an edit of the code explains how it differs.
import * as recomment from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline} from '../support/index.js'

const test = suite('parameters')
const {checkParams, checkParamGaps, checkParamOrder, checkTypeParams} =
  recomment
const processor = pipeline({
  plugins: [checkParams, checkParamGaps, checkParamOrder, checkTypeParams]
})

/** The rules that report, for tags such as `a b` or a list of whole lines. */
function rulesOf(tags, code) {
  const lines = Array.isArray(tags)
    ? tags
    : tags.split(' ').map((name) => `@param ${name} - Text.`)
  return processor
    .processSync({path: 'a.ts', value: doc(...lines) + code})
    .messages.map(({ruleId}) => ruleId)
    .join(' ')
}

const assertAll = (expected, cases) => {
  for (const [tags, code] of cases)
    assert.is(rulesOf(tags, code), expected, code)
}

test('a parameter was renamed or removed', () => {
  assertAll('unknown-param', [
    ['a old', 'function f(a, fresh) { g(a, fresh) }'],
    ['old a', 'function f(a) { g(a) }'],
    ['a old', 'function f(a) { const old = 1; g(a, old) }'],
    ['old', 'function f() { g() }'],
    ['row', 'function f(list) { list.map((row) => row) }'],
    ['old a', 'function f(a, ...more) { g(a, more) }']
  ])
})

test('a parameter was added', () => {
  assertAll('missing-param', [
    ['a', 'function f(a, b = 1) { g(a, b) }'],
    ['a', 'function f(a, b, c) { g(a, b, c) }'],
    ['a c', 'function f(a, done, c) { done(a, c) }'],
    ['a', 'function parse(a, b) { JSON.parse(a, b) }']
  ])
})

test('the tags are about something else', () => {
  assertAll('', [
    ['x y', 'function f(...all) { const [x, y] = all }'],
    ['x', 'function f(a) { g(arguments) }'],
    ['size', 'function f(box) { g(box.size) }'],
    ['size', "function f() { notWritten('f') }"],
    [
      ['@param a', '', 'Or:', '@param b', '@param a'],
      'function f(a) { g(arguments) }'
    ],
    ['size', 'function f(box) { const {size} = box }'],
    ['width height', 'function f(box) { g(box) }'],
    [['@param a', ' @param size'], 'function f(a) { g(a) }'],
    [['@param a', '   @param b'], 'function f(a, b) { g(a, b) }'],
    ['a _dropped', 'function f(a) { g(a) }'],
    ['done error', 'function f(done) { done(1) }'],
    ['event', 'function f(a) { return function (event) {} }'],
    ['name', 'function f(nameOrList) { g(nameOrList) }'],
    ['value', 'function f(text: A): B\nfunction f(count: C): B'],
    ['a b', 'function f(a): B\n/** Other. */\nfunction f(a, b): B'],
    [
      ['@param a', '@param b', '', '-OR-', '', '@param a'],
      'function f(a, b) {}'
    ],
    [['Maps @param{a} to another.', 'More.'], 'function f(a, b) {}'],
    [['@template T'], 'type F<T> = <U>(a: T) => U'],
    [['@template T, U'], 'function f<T>() { return <U>(a: U) => a }']
  ])
})

test('a misspelling is a fault whatever the tags are about', () => {
  assert.is(
    rulesOf('widht more', 'function f(width) { g(arguments) }'),
    'unknown-param'
  )
})

test('a parameter is left out on purpose', () => {
  assertAll('', [
    ['a', 'function f(a, seen) { f(a.next, seen) }'],
    ['a', 'function f(a, done) { done(a) }'],
    ['a', 'function f(a, unused) { g(a) }'],
    ['a', 'function f(a, /* For tests. */ clock) { g(a, clock) }'],
    ['c', 'function f(a, b, c) { g(a, b, c) }'],
    ['b.size', 'function f(a, b) { g(a, b) }'],
    [['Adds `b`.', '@param a - Text.'], 'function f(a, b) { g(a, b) }'],
    [['@param {A} a'], 'function f(a, b = 1) { g(a, b) }'],
    [['@function f', '@param a - Text.'], 'function f(a, b) { g(a, b) }']
  ])
})

test.run()
