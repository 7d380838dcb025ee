import path from 'node:path'
import {is} from '../../pipeline/options.js'
import {inConfig} from '../config-file.js'
import {findUp} from '../find-up.js'
import {matchesPath} from '../globs.js'
import {loadModule} from '../modules.js'
import {relativePath} from '../paths.js'
import type {PrettierConfig} from '../types.js'
import {
  commonOptionsOf,
  findEditorConfig,
  propertiesIn,
  sizeOption,
  type Properties
} from './editorconfig.js'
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

/** A config, or one of its overrides. */
interface Layer {
  matches(name: string): boolean
  options: PrettierConfig
  jsdoc: unknown
}

const toLayer = (
  section: Section | undefined,
  matches: Layer['matches']
): Layer => ({
  matches,
  options: optionsOf(section),
  jsdoc: section?.jsdoc ?? undefined
})

function toOverride(override: Section): Layer {
  const has = (key: string): Layer['matches'] => {
    const globs = [
      valueAt<string | string[]>(
        override,
        key,
        is.either(strings, is.string)
      ) ?? []
    ]
      .flat()
      .map((glob) => (glob.includes('/') ? glob : `**/${glob}`))
    return (name) => globs.some((glob) => matchesPath(glob, name))
  }

  const [isIncluded, isExcluded] = [has('files'), has('excludeFiles')]
  return toLayer(
    sectionAt(override, 'options'),
    (name) => isIncluded(name) && !isExcluded(name)
  )
}

function editorOptionsOf(properties: Properties): PrettierConfig {
  const {indent_style, indent_size, tab_width, quote_type} = properties
  return {
    ...commonOptionsOf(properties),
    ...sizeOption('printWidth', properties.max_line_length),
    ...sizeOption('tabWidth', indent_size),
    ...(indent_style === 'space' && Number(indent_size)
      ? {}
      : sizeOption('tabWidth', tab_width)),
    ...(quote_type === 'single' && {singleQuote: true})
  }
}

const findFolder = findUp((folder, names) =>
  fileNames.some((name) => names.has(name)) ? folder : undefined
)

/** Where oxfmt is taken to run: in the outermost folder with a config. */
function topAbove(folder: string): string {
  const above = findFolder(path.dirname(folder))
  return above && above !== folder ? topAbove(above) : folder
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
      const overrides =
        valueAt<Section[]>(config, 'overrides', is.listOf(is.object)) ?? []
      const layers = [toLayer(config, () => true), ...overrides.map(toOverride)]

      return {
        file,
        hasOverrides: overrides.length > 0,
        ignorePatterns: valueAt(config, 'ignorePatterns', strings) ?? [],
        styleOf(source) {
          const active = layers.filter((layer) =>
            layer.matches(relativePath(folder, source))
          )
          // oxfmt reads one `.editorconfig`: the nearest to where it runs.
          const editor = propertiesIn(
            findEditorConfig(topAbove(folder)),
            source
          )
          return {
            defaults: {
              ...commonStyle,
              printWidth: 100,
              ...editorOptionsOf(editor)
            },
            options: active.reduce(
              (all, {options}) => ({...all, ...options}),
              {}
            ),
            formatsDocs: Boolean(
              active.findLast(({jsdoc}) => jsdoc !== undefined)?.jsdoc
            )
          }
        }
      }
    })
  }
)
