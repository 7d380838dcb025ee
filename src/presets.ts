import type {Preset} from 'unified'
import {OptionError, suggest} from './pipeline/options.js'

interface PresetModule {
  default: Preset
}

const loaders = {
  recommended: () => import('../presets/recommended.js')
} satisfies Record<string, () => Promise<PresetModule>>

export type PresetName = keyof typeof loaders

export const presetNames = Object.keys(loaders) as PresetName[]

export function checkPresetName(name: string): PresetName {
  if (Object.hasOwn(loaders, name)) return name as PresetName
  throw new OptionError(
    `Unknown preset \`${name}\`. ${suggest(name, presetNames)}`
  )
}

export async function loadPreset(name: string): Promise<Preset> {
  return (await loaders[checkPresetName(name)]()).default
}
