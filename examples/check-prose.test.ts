import recommended from 'recomment/presets/recommended'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import checkProse from './check-prose.js'

const processor = unified().use(recommended).use(checkProse)

test('reports repeated words at their place in the source', async () => {
  const source = `class Bill {
  /**
   * Splits the the bill.
   * @param guests How many
   *   many pay.
   */
  split(guests) {}
}`
  const file = await processor.process(source)

  assert.is(String(file), source)
  assert.equal(
    file.messages.map(({line, column, source}) => [line, column, source]),
    [
      [3, 13, 'retext-repeated-words'],
      [4, 24, 'retext-repeated-words']
    ]
  )
})

test('does not take code, names or links for prose', async () => {
  const {messages} = await processor.process(`/**
 * Compares \`a a\` to {@link Bill} to be sure.
 * @param cents Cents to split.
 * @example
 * a // a a
 */`)

  assert.equal(messages.map(String), [])
})

test.run()
