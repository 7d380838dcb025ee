import type {Pluggable, Plugin} from 'unified'
import type {Node} from 'unist'
import {defineRules, rulesOf} from './rules.js'

/**
 * For a preset: a plugin that is on, or else a place that is kept for it.
 *
 * `[plugin, false]` would stay off though a user names the plugin. Left out, it
 * would run after all others, which may be too late. Giving one of its rules a
 * severity also turns it on.
 */
export function optional<Options extends unknown[], Tree extends Node>(
  plugin: Plugin<Options, Tree>,
  isOn: boolean
): Pluggable {
  if (isOn) return plugin as Pluggable

  const keepPlace: Plugin = function () {
    const {attachers} = this
    const here = attachers.findIndex(([other]) => other === keepPlace)
    const named = attachers.findIndex(
      ([other]) => other === (plugin as unknown)
    )
    const given = this.data('settings')?.rules ?? {}
    const isAsked = Object.keys(rulesOf(plugin)).some(
      (id) => (given[id] ?? 'off') !== 'off'
    )

    if (named === -1 && isAsked)
      attachers.splice(here + 1, 0, [plugin as unknown as Plugin<unknown[]>])
    else if (here !== -1 && named > here)
      attachers.splice(here + 1, 0, ...attachers.splice(named, 1))
  }

  defineRules(keepPlace, rulesOf(plugin))
  placeKeepers.add(keepPlace)
  return keepPlace
}

/** What `optional` made for plugins that are off. They do no work of their own. */
export const placeKeepers = new WeakSet<object>()
