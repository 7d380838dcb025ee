import type {SupportOptions} from 'prettier'
import {optionNamesOf, presetNames, type PresetName} from '../presets.js'

/** Prettier has these itself. */
const shared = new Set(['printWidth', 'embeddedLanguageFormatting'])

const ownNames = (preset: PresetName): string[] =>
  optionNamesOf(preset).filter((name) => !shared.has(name))

const presetOptionNames = [...ownNames('jsdoc'), ...ownNames('tsdoc')]

/** Prettier's command needs to know how to read the value of a flag. */
function typeOf(name: string): 'int' | 'string' | 'boolean' {
  if (/Spaces$|Width$/.test(name)) return 'int'
  return /Strategy$|Style$|^jsdocTagsOrder$|^fencedIndent$|ReleaseTag$|^(?:extra|normalize)Tags$/.test(
    name
  )
    ? 'string'
    : 'boolean'
}

/** Prettier passes on only the options that are declared. The presets check their values. */
export const options: SupportOptions = {
  recommentPreset: {
    category: 'recomment',
    type: 'choice',
    description: 'The preset that formats doc comments.',
    choices: presetNames.map((value) => ({
      value,
      description: `The ${value} preset.`
    }))
  },
  ...Object.fromEntries(
    presetOptionNames.map((name) => [
      name,
      {
        category: 'recomment',
        type: typeOf(name),
        description: 'See the presets of recomment.',
        exception: () => true
      }
    ])
  )
}

/** The preset whose options are in use, for those who come from its plugin. */
export function impliedPreset(given: Record<string, unknown>): PresetName {
  const uses = (preset: PresetName): boolean =>
    ownNames(preset).some((name) => given[name] !== undefined)
  if (typeof given.tsdoc === 'object' || uses('tsdoc')) return 'tsdoc'
  return uses('jsdoc') ? 'jsdoc' : 'recommended'
}

const styleNames =
  `printWidth tabWidth useTabs semi singleQuote jsxSingleQuote quoteProps trailingComma
  bracketSpacing bracketSameLine objectWrap arrowParens singleAttributePerLine proseWrap
  embeddedLanguageFormatting`.split(/\s+/)

/** The options that say how code and comments look, without Prettier's inner state. */
export const styleOf = (
  all: Record<string, unknown>
): Record<string, unknown> =>
  Object.fromEntries(
    [...styleNames, ...presetOptionNames]
      .filter((name) => all[name] !== undefined)
      .map((name) => [name, all[name]])
  )
