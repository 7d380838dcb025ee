import type {Preset} from 'unified'
import * as closureToJsdoc from '../presets/closure-to-jsdoc.js'
import * as closureToTsdoc from '../presets/closure-to-tsdoc.js'
import * as docs from '../presets/docs.js'
import * as jsdoc from '../presets/jsdoc.js'
import * as lint from '../presets/lint.js'
import * as recommended from '../presets/recommended.js'
import * as tsdoc from '../presets/tsdoc.js'
import {checkOptions} from './pipeline/options.js'
import {checkPresetName, type PresetName} from './preset-names.js'

interface PresetModule {
  default: Preset
  createPreset?(options: object): Preset
  optionNames?: string[]
}

const modules: Record<PresetName, PresetModule> = {
  recommended,
  jsdoc,
  tsdoc,
  'closure-to-tsdoc': closureToTsdoc,
  'closure-to-jsdoc': closureToJsdoc,
  docs,
  lint
}

export const optionNamesOf = (name: PresetName): string[] =>
  modules[name].optionNames ?? []

/**
 * @param prettier - A Prettier config. A preset that replaces a Prettier plugin
 *   takes that plugin's options from it, flat or under the name of the preset.
 */
export function createNamedPreset(
  name: string,
  prettier: Readonly<Record<string, unknown>> = {},
  options: object = {}
): Preset {
  const module = modules[checkPresetName(name)]

  if (!module.createPreset) {
    checkOptions(`the ${name} preset`, {}, options)
    return module.default
  }

  // `tsdoc` is a switch to one plugin and a group to the other.
  const flat = Object.entries(prettier).filter(
    ([key, value]) =>
      module.optionNames!.includes(key) &&
      !(key === 'tsdoc' && typeof value === 'object') &&
      key !== 'printWidth'
  )
  const nested = prettier[name]
  return module.createPreset({
    ...Object.fromEntries(flat),
    ...(typeof nested === 'object' && nested),
    ...options
  })
}
