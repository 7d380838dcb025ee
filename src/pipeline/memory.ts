import {createRequire} from 'node:module'
import type * as V8 from 'node:v8'
import {createHidden} from './hidden.js'

/** How the host of a file can force a collection. Only the command has a way. */
export const collectorOf = createHidden<() => void>()

/** Asking takes a while, and most files never need to. */
const interval = 2000

/** The part of the limit that only new objects can use. */
const youngGeneration = 48 * 2 ** 20

/** The share of the heap that is in use, garbage included. */
function heapShare(): number {
  const v8 = createRequire(import.meta.url)('node:v8') as typeof V8
  const {used_heap_size: used, heap_size_limit: limit} = v8.getHeapStatistics()
  return used / Math.max(limit - youngGeneration, limit / 2)
}

/**
 * Makes a test to call once for each comment, which says when the heap is nearly
 * full. Running out would end the process, with no word of the file.
 *
 * Much of a full heap may be garbage, as from the file before. The pipeline only
 * measures: a host that can collect it, as the command does, offers `collect`.
 */
export function createHeapTest(
  collect: (() => void) | undefined,
  share = heapShare
): () => boolean {
  let calls = 0
  let lowest = 1

  return function () {
    if (++calls % interval !== 0) return false
    const now = share()
    lowest = Math.min(lowest, now)
    if (now < 0.85) return false
    // V8 collects by itself before half of the room that was left is gone.
    if (!collect) return now > (lowest + 1) / 2
    collect()
    // The rest is for the plugins and the printer.
    return share() > 0.75
  }
}
