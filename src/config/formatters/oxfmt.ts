import path from 'node:path'
import {is} from '../../pipeline/options.js'
import {inConfig} from '../config-file.js'
import {findUp} from '../find-up.js'
import {matchesAny} from '../globs.js'
import {loadModule} from '../modules.js'
import type {PrettierConfig} from '../prettier-config.js'
import {
  asConfig,
  commonStyle,
  readSection,
  sectionAt,
  valueAt,
  type Formatter,
  type Section
} from './formatter.js'

const fileNames = [
  '.oxfmtrc.json',
  '.oxfmtrc.jsonc',
  'oxfmt.config.ts',
  'oxfmt.config.mts'
]

/** oxfmt's `jsdoc` keys, and the option of prettier-plugin-jsdoc that each is. */
const counterparts = new Map([
  ['addDefaultToDescription', 'jsdocAddDefaultToDescription'],
  ['bracketSpacing', 'jsdocBracketSpacing'],
  ['capitalizeDescriptions', 'jsdocCapitalizeDescription'],
  ['commentLineStrategy', 'jsdocCommentLineStrategy'],
  ['descriptionTag', 'jsdocDescriptionTag'],
  ['descriptionWithDot', 'jsdocDescriptionWithDot'],
  ['keepUnparsableExampleIndent', 'jsdocKeepUnParseAbleExampleIndent'],
  ['lineWrappingStyle', 'jsdocLineWrappingStyle'],
  ['preferCodeFences', 'jsdocPreferCodeFences'],
  ['separateReturnsFromParam', 'jsdocSeparateReturnsFromParam'],
  ['separateTagGroups', 'jsdocSeparateTagGroups']
])

const notOptions = new Set(['$schema', 'ignorePatterns', 'jsdoc', 'overrides'])
const strings = is.listOf(is.string)

/** Outside `jsdoc`, oxfmt's options are Prettier's. */
function optionsOf(section: Section = {}): PrettierConfig {
  valueAt(section, 'printWidth', is.integer(1))
  const {jsdoc} = section
  return Object.fromEntries([
    ...Object.entries(section).filter(([key]) => !notOptions.has(key)),
    ...Object.entries(typeof jsdoc === 'object' ? (jsdoc ?? {}) : {})
      .filter(([key]) => counterparts.has(key))
      .map(([key, value]) => [counterparts.get(key), value])
  ]) as PrettierConfig
}

function toOverride(override: Section): Formatter['overrides'][number] {
  const [files, excluded] = ['files', 'excludeFiles'].map((key) =>
    valueAt<string | string[]>(override, key, is.either(strings, is.string))
  )
  return {
    matches: (file) => matchesAny(files, file) && !matchesAny(excluded, file),
    options: optionsOf(sectionAt(override, 'options'))
  }
}

export const findOxfmtConfig = findUp(
  (folder, names): (Formatter & {ignorePatterns: string[]}) | undefined => {
    const name = fileNames.find((name) => names.has(name))
    if (!name) return undefined
    const file = path.join(folder, name)

    return inConfig(file, () => {
      const config = name.endsWith('ts')
        ? asConfig(loadModule(file))
        : readSection(file)
      return {
        file,
        defaults: {...commonStyle, printWidth: 100},
        options: optionsOf(config),
        overrides: (
          valueAt<Section[]>(config, 'overrides', is.listOf(is.object)) ?? []
        ).map(toOverride),
        ignorePatterns: valueAt(config, 'ignorePatterns', strings) ?? []
      }
    })
  }
)
