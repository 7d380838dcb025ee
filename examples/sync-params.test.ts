import recommended from 'recomment/presets/recommended'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import syncParams from './sync-params.js'

const processor = unified().use(recommended).use(syncParams)

test('adds, moves and removes tags', async () => {
  const file = await processor.process(`/**
 * Splits a bill.
 *
 * @param ...guests Who pays.
 * @param tip The _tip_.
 * @param options How to split.
 * @param options.round Whether to round.
 * @returns The shares.
 */
function split(cents, options, ...guests) {}`)
  const expected = `/**
 * Splits a bill.
 *
 * @param cents
 * @param options How to split.
 * @param options.round Whether to round.
 * @param ...guests Who pays.
 * @returns The shares.
 */
function split(cents, options, ...guests) {}`

  assert.fixture(String(file), expected)
  assert.equal(
    file.messages.map(({line, ruleId, actual}) => [line, ruleId, actual]),
    [[5, 'stale-param', 'The _tip_.']]
  )
  assert.fixture(String(await processor.process(expected)), expected)
})

test('leaves the comments that it cannot be sure of', async () => {
  const source = `/** Has no tags. */
function a(one) {}

/** @param options The options. */
function b({size}) {}

/**
 * @callback Visit
 * @param node The node.
 */
function c(visit) {}`

  assert.fixture(String(await processor.process(source)), source)
})

test.run()
