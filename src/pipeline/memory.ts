import {createRequire} from 'node:module'
import type * as V8 from 'node:v8'
import type * as Vm from 'node:vm'

/** Asking takes a while, and most files never need to. */
const interval = 2000

/** The part of the limit that only new objects can use. */
const youngGeneration = 48 * 2 ** 20

function isHeapFull(): boolean {
  const require = createRequire(import.meta.url)
  const v8 = require('node:v8') as typeof V8

  function share(): number {
    const {used_heap_size: used, heap_size_limit: limit} =
      v8.getHeapStatistics()
    return used / Math.max(limit - youngGeneration, limit / 2)
  }

  if (share() < 0.85) return false
  // Much of it may be garbage, as from the file before.
  v8.setFlagsFromString('--expose-gc')
  ;(require('node:vm') as typeof Vm).runInNewContext('gc()')
  // The rest is for the plugins and the printer.
  return share() > 0.75
}

/**
 * Makes a test to call once for each comment, which says when the heap is nearly
 * full. Running out would end the process, with no word of the file.
 */
export function createHeapTest(): () => boolean {
  let calls = 0
  return () => ++calls % interval === 0 && isHeapFull()
}
