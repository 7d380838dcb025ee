import type {PluggableList} from 'unified'
import {separateBodies} from '../plugins/formatting/remark-bodies.js'

/**
 * Puts a user's plugins before and after those of a preset.
 *
 * unified runs a plugin where it is first named, with the options that it was
 * last given. So the early ones are named before the preset and get their
 * options after it.
 */
export function aroundPreset(
  before: PluggableList,
  preset: PluggableList,
  after: PluggableList
): PluggableList {
  const own = separateBodies([...before, ...after])
  // Counted from the end, since `[remarkBodies, false]` drops earlier entries.
  const early = own.length - separateBodies(after).length
  const places = own
    .slice(0, early)
    .map((entry) => (Array.isArray(entry) ? entry[0] : entry))
  return [...places, ...preset, ...own]
}
