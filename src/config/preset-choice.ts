import {checkPresetName, type PresetName} from '../preset-names.js'
import {optionNamesOf} from '../presets.js'
import type {PrettierConfig} from './types.js'

/**
 * Options of the presets that are also Prettier's own, so that setting one
 * implies no preset.
 */
const shared = new Set(['printWidth', 'embeddedLanguageFormatting'])

const ownNames = (preset: PresetName): string[] =>
  optionNamesOf(preset).filter((name) => !shared.has(name))

/** The options of the Prettier plugins that a preset replaces. */
export const presetOptionNames = [...ownNames('jsdoc'), ...ownNames('tsdoc')]

/** The preset that Prettier's options name. It outranks a recomment config. */
export const namedPreset = ({
  recommentPreset
}: PrettierConfig): PresetName | undefined =>
  recommentPreset === undefined
    ? undefined
    : checkPresetName(String(recommentPreset))

/**
 * The preset that a Prettier config implies. One with options of
 * prettier-plugin-jsdoc, for example, gets `jsdoc`.
 */
export function impliedPreset(prettier: PrettierConfig): PresetName {
  const uses = (preset: PresetName): boolean =>
    ownNames(preset).some((name) => prettier[name] !== undefined)
  if (typeof prettier.tsdoc === 'object' || uses('tsdoc')) return 'tsdoc'
  return uses('jsdoc') ? 'jsdoc' : 'recommended'
}
