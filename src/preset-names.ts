// Apart from the presets, so that reading flags loads no plugin.
import {OptionError, suggest} from './pipeline/options.js'

export const presetNames = [
  'recommended',
  'jsdoc',
  'tsdoc',
  'closure-to-tsdoc',
  'closure-to-jsdoc',
  'docs',
  'lint'
] as const

export type PresetName = (typeof presetNames)[number]

/** The generators that the `docs` preset can write for. */
export const targetNames = ['typedoc', 'api-extractor', 'jsdoc'] as const

export type TargetName = (typeof targetNames)[number]

export function checkPresetName(name: string): PresetName {
  const known = presetNames.find((other) => other === name)
  if (known) return known
  throw new OptionError(
    `Unknown preset \`${name}\`. ${suggest(name, presetNames)}`
  )
}
