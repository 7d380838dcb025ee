import type {Preset} from 'unified'
import {OptionError, suggest} from './pipeline/options.js'

interface PresetModule {
  default: Preset
  createPreset?(options: object): Preset
  optionNames?: string[]
}

const loaders = {
  recommended: () => import('../presets/recommended.js'),
  jsdoc: () => import('../presets/jsdoc.js'),
  tsdoc: () => import('../presets/tsdoc.js'),
  'closure-to-tsdoc': () => import('../presets/closure-to-tsdoc.js'),
  'closure-to-jsdoc': () => import('../presets/closure-to-jsdoc.js')
} satisfies Record<string, () => Promise<PresetModule>>

export type PresetName = keyof typeof loaders

export const presetNames = Object.keys(loaders) as PresetName[]

export function checkPresetName(name: string): PresetName {
  if (Object.hasOwn(loaders, name)) return name as PresetName
  throw new OptionError(
    `Unknown preset \`${name}\`. ${suggest(name, presetNames)}`
  )
}

/**
 * @param prettier - A Prettier config. A preset that replaces a Prettier plugin
 *   takes that plugin's options from it, flat or under the name of the preset.
 */
export async function loadPreset(
  name: string,
  prettier: Readonly<Record<string, unknown>> = {}
): Promise<Preset> {
  const module: PresetModule = await loaders[checkPresetName(name)]()
  if (!module.createPreset) return module.default
  const flat = Object.entries(prettier).filter(([key]) =>
    module.optionNames!.includes(key)
  )
  const nested = prettier[name]
  return module.createPreset({
    ...Object.fromEntries(flat),
    ...(typeof nested === 'object' && nested)
  })
}
