import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {checkOptions, is} from '../../src/pipeline/options.ts'
import {pluginOptions} from '../../src/pipeline/settings.ts'

const test = suite('options')

const rules = {
  width: is.integer(1),
  style: is.oneOf('a', 'b'),
  tags: is.listOf(is.string)
}

test('options that are null or undefined are not set', () => {
  assert.equal(checkOptions('mine', rules, null), {})
  assert.equal(checkOptions('mine', rules, {width: 2, style: null}), {width: 2})
})

for (const [options, message] of [
  [{widht: 1}, 'Unknown option `widht` of mine. Did you mean `width`?'],
  [{somethingElse: 1}, 'Expected one of: width, style, tags.'],
  [
    {width: 0},
    'Cannot use 0 for `width` of mine. Expected a whole number from 1 up.'
  ],
  [{style: 'c'}, 'Expected "a" or "b".'],
  [{tags: [1]}, 'Expected a list, each item a string.'],
  [[], 'Cannot use [] as the options of mine.']
]) {
  test(`refuses ${JSON.stringify(options)}`, () =>
    assert.throws(
      () => checkOptions('mine', rules, options),
      (error) => error.message.includes(message)
    ))
}

test('options beat settings, which beat defaults, and lists replace', () => {
  const settings = {
    defaults: {mine: {width: 1, style: 'a', tags: ['a', 'b']}},
    mine: {width: 2, tags: ['c']}
  }
  assert.equal(
    pluginOptions({data: () => settings}, 'mine', rules, {width: 3}),
    {width: 3, style: 'a', tags: ['c']}
  )
})

test.run()
