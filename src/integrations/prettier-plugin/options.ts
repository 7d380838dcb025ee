import type {ParserOptions, Plugin, SupportOptions} from 'prettier'
import {presetOptionNames} from '../../config/preset-choice.js'
import {presetNames} from '../../preset-names.js'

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

/** Those of Prettier's core that concern the look of code. Its languages declare the rest. */
const coreNames = [
  'printWidth',
  'tabWidth',
  'useTabs',
  'embeddedLanguageFormatting'
]

/** The options that say how code and comments look, without Prettier's inner state. */
export function styleOf(all: ParserOptions): Record<string, unknown> {
  const declared = (all.plugins as Plugin[]).flatMap(({options}) =>
    Object.keys(options ?? {})
  )

  return Object.fromEntries(
    [...coreNames, ...declared]
      .filter((name) => all[name] !== undefined)
      .map((name) => [name, all[name]])
  )
}
