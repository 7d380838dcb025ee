import {heapShare} from '#platform'
import {createHidden} from './hidden.js'

/** How the host of a file can force a collection. Only the command has a way. */
export const collectorOf = createHidden<() => void>()

/** Measuring the heap is slow, so it is done once in this many comments. */
const interval = 2000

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
    // The plugins and the printer need the last quarter.
    return share() > 0.75
  }
}
