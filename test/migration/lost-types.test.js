import closureToJsdoc from 'recomment/presets/closure-to-jsdoc'
import closureToTsdoc from 'recomment/presets/closure-to-tsdoc'
import jsdoc from 'recomment/presets/jsdoc'
import recommended from 'recomment/presets/recommended'
import tsdoc from 'recomment/presets/tsdoc'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'

const test = suite('what leaving Closure could lose')

const run = (preset, path, value) =>
  unified().use(preset).process({path, value})

const quoted = ({messages}, ...ids) =>
  messages.filter(({ruleId}) => ids.includes(ruleId)).map(({actual}) => actual)

// A tag, code that has its type, and code that lacks it.
const cases = [
  ['@param {Id} a', '% function f(a: Id) {}', '% function f(a, b: Id) {}'],
  ['@param {Id} a', '% const f: F = (a) => 1', '% function f(a: any) {}'],
  ['@param {Id} a', '% function f({b}: Id) {}', '% function f({b: c}) {}'],
  ['@param {number=} a', '% function f(a = 1) {}', '% function f(a = b) {}'],
  ['@return {Id}', '% function f(): Id {}', '% function f(a: (b) => Id) {}'],
  ['@return !Id', '% function f(): Id {}', '% function f() {}'],
  ['@type {Id}', '% let a: Id', '% let a = b ? c : d'],
  ['@type {Id}', '% let a = new Id()', 'let a = {\n% b: 1}'],
  ['@type {Id}', 'f(% (a) as Id)', 'f(% (a), b as Id)'],
  ['@type {Id}', 'f(% (a as Id))', 'f(% (g(a as Id)))'],
  [
    '@private {Id}',
    'class A { private a: Id; constructor() {\n% this.a = b } }',
    'class A { private a; constructor() {\n% this.a = b } }'
  ],
  ['@template K, V', '% class A<K, V> {}', '% class A<K> {}'],
  [
    '@extends {B<Id>}',
    '% class A extends B<Id> {}',
    '% class A<T> extends B {}'
  ],
  ['@implements {a.B}', '% class A implements B {}', '% class A extends B {}'],
  ['@this {Id}', '% function f(this: Id) {}', '% function f() {}'],
  ['@typedef {Id} A', '% type A = Id', '% type B = Id']
]

for (const [tag, has, lacks] of cases) {
  test(`${tag} is a to-do in ${lacks}`, async () => {
    const [kept, lost] = await Promise.all(
      [has, lacks].map((code) =>
        run(closureToTsdoc, 'a.ts', code.replace('%', `/** ${tag} */`))
      )
    )
    assert.equal(quoted(kept, 'lost-type', 'needs-code'), [])
    assert.equal(quoted(lost, 'lost-type', 'needs-code'), [tag])
    assert.equal(quoted(lost, 'dropped-type', 'dropped-tag'), [])
  })
}

test('says "Optional." and "Rest parameter." only where the code does not', async () => {
  const comment =
    '/**\n * @param {Id=} a First.\n * @param {Id} [b] Second.\n * @param {...Id} c Others.\n */\n'
  const textsOf = async (code) =>
    String(await run(closureToTsdoc, 'a.ts', comment + code)).match(
      /(?<= - ).*/g
    )

  assert.equal(await textsOf('function f(a?: Id, b: Id = d, ...c: Id[]) {}'), [
    'First.',
    'Second.',
    'Others.'
  ])
  assert.equal(await textsOf('function f(a, b, c) {}'), [
    'Optional. First.',
    'Optional. Second.',
    'Rest parameter. Others.'
  ])
})

test('the name after `@interface` goes with it', async () => {
  const file = await run(
    closureToTsdoc,
    'a.ts',
    '/**\n * A lid.\n * @interface Lid\n */\ninterface Lid {}'
  )
  assert.is(String(file), '/**\n * A lid.\n */\ninterface Lid {}')
  assert.equal(quoted(file, 'needs-code'), [])
})

test('`jsdoc` and `tsdoc` warn of a file that is plainly Closure', async () => {
  const tagged =
    '/**\n * @param {!Date} a\n * @nosideeffects\n */\nfunction f(a) {}'
  const counts = async (preset, path, value) =>
    quoted(await run(preset, path, value), 'closure-build').length
  const migrated = String(await run(closureToJsdoc, 'a.js', tagged))

  for (const preset of [jsdoc, tsdoc]) {
    assert.is(await counts(preset, 'a.js', "goog.module('a')"), 1)
    assert.is(await counts(preset, 'a.js', `${tagged}\n${tagged}`), 1)
    assert.is(await counts(preset, 'a.ts', tagged), 0)
    assert.is(await counts(preset, 'a.js', migrated), 0)
    assert.is(await counts(preset, 'a.js', '/** @param {!Date} a */'), 0)
  }

  assert.is(await counts(recommended, 'a.js', tagged), 0)
})

test.run()
