import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {createHeapTest} from '../../src/pipeline/memory.ts'

const test = suite('memory')

/** Whether the heap counts as full, if these shares of it are measured in turn. */
function endsFull(shares, collect) {
  const isFull = createHeapTest(collect, () => shares.shift())
  while (shares.length > 0) if (isFull()) return true
  return false
}

test('a heap that a file fills is full', () =>
  assert.ok(endsFull([0.2, 0.5, 0.86])))

test('what was there before may be garbage, until V8 must have collected it', () => {
  assert.not.ok(endsFull([0.86, 0.9, 0.3, 0.5]))
  assert.ok(endsFull([0.86, 0.9, 0.94]))
})

test('a host that can collect does so, only near the limit', () => {
  let collections = 0
  const collect = () => collections++
  assert.not.ok(endsFull([0.5, 0.9, 0.4], collect))
  assert.ok(endsFull([0.5, 0.9, 0.8], collect))
  assert.is(collections, 2)
})

test.run()
