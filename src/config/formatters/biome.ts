import {existsSync} from 'node:fs'
import path from 'node:path'
import {is, OptionError} from '../../pipeline/options.js'
import {inConfig} from '../config-file.js'
import {findUp} from '../find-up.js'
import {matchesAny, matchesPath} from '../globs.js'
import {resolveFor} from '../modules.js'
import {relativePath} from '../paths.js'
import type {PrettierConfig} from '../types.js'
import {
  commonOptionsOf,
  findEditorConfig,
  sizeOption,
  type Properties
} from './editorconfig.js'
import {
  commonStyle,
  readSection,
  sectionAt,
  translate,
  valueAt,
  type Counterparts,
  type Formatter,
  type Section
} from './formatter.js'

const counterparts: Counterparts = {
  lineWidth: ['printWidth', is.integer(1)],
  indentWidth: [
    'tabWidth',
    [1, 2, 3, 4, 5, 6, 7, 8].map((width) => [width, width])
  ],
  indentStyle: [
    'useTabs',
    [
      ['tab', true],
      ['space', false]
    ]
  ],
  lineEnding: [
    'endOfLine',
    [
      ['lf', 'lf'],
      ['crlf', 'crlf'],
      ['cr', 'cr']
    ]
  ],
  quoteStyle: [
    'singleQuote',
    [
      ['single', true],
      ['double', false]
    ]
  ],
  jsxQuoteStyle: [
    'jsxSingleQuote',
    [
      ['single', true],
      ['double', false]
    ]
  ],
  quoteProperties: [
    'quoteProps',
    [
      ['asNeeded', 'as-needed'],
      ['preserve', 'preserve']
    ]
  ],
  semicolons: [
    'semi',
    [
      ['always', true],
      ['asNeeded', false]
    ]
  ],
  trailingCommas: [
    'trailingComma',
    [
      ['all', 'all'],
      ['es5', 'es5'],
      ['none', 'none']
    ]
  ],
  arrowParentheses: [
    'arrowParens',
    [
      ['always', 'always'],
      ['asNeeded', 'avoid']
    ]
  ],
  bracketSpacing: ['bracketSpacing', is.boolean],
  bracketSameLine: ['bracketSameLine', is.boolean],
  enabled: ['enabled', is.boolean],
  useEditorconfig: ['useEditorconfig', is.boolean]
}

const strings = is.listOf(is.string)

/** A config, or one that it extends, and the file that it is in. */
interface Part {
  file: string
  config: Section
}

/** What is set for JavaScript beats what is set for all languages, in whichever part. */
function optionsOf(parts: Part[]): PrettierConfig {
  const read = (
    pick: (config: Section) => Section | undefined
  ): PrettierConfig[] =>
    parts.map(({file, config}) =>
      inConfig(file, () =>
        translate(sectionAt(pick(config), 'formatter'), counterparts)
      )
    )
  return Object.assign(
    {},
    ...read((config) => config),
    ...read((config) => sectionAt(config, 'javascript'))
  ) as PrettierConfig
}

const findFile = findUp((folder, names) => {
  const name = [
    'biome.json',
    'biome.jsonc',
    '.biome.json',
    '.biome.jsonc'
  ].find((name) => names.has(name))
  return name && path.join(folder, name)
})

/** `extends: "//"` names the config of the whole repository. */
function rootAbove(file: string): string | undefined {
  const above = findFile(path.dirname(path.dirname(file)))
  if (!above || above === file) return undefined
  const config = inConfig(above, () => readSection(above))
  return config.root === false || config.extends === '//'
    ? rootAbove(above)
    : above
}

function fileToExtend(name: string, file: string): string | undefined {
  const local = path.resolve(path.dirname(file), name)
  if (existsSync(local)) return local
  if (name.startsWith('.'))
    throw new OptionError(`Cannot find \`${name}\`, which it extends.`)

  try {
    return resolveFor('biome', name, file)
  } catch {
    // The package may not be installed yet, as under `npx` in a fresh clone.
    return undefined
  }
}

/** A config, after all that it extends. */
function partsOf(file: string, extenders: string[] = []): Part[] {
  if (extenders.includes(file)) return []

  return inConfig(file, () => {
    const config = readSection(file)
    const names = valueAt<string | string[]>(
      config,
      'extends',
      is.either(strings, is.string)
    )
    const bases = [names ?? []].flat().flatMap((name) => {
      const base = name === '//' ? rootAbove(file) : fileToExtend(name, file)
      return base ? partsOf(base, [...extenders, file]) : []
    })
    return [...bases, {file, config}]
  })
}

interface Override {
  /**
   * `name` is relative to the nearest config, even if the override comes from a
   * config that it extends.
   */
  matches(name: string): boolean
  options: PrettierConfig
}

function matcherOf(override: Section): Override['matches'] {
  const [includes, include, ignore] = ['includes', 'include', 'ignore'].map(
    (key) => valueAt<string[]>(override, key, strings)
  )

  // In Biome 2, a glob must match the whole path, and the last that does decides.
  if (includes) {
    return (name) =>
      includes
        .findLast((glob) => matchesPath(glob.replace(/^!+/, ''), name))
        ?.startsWith('!') === false
  }

  // In Biome 1, it matches at any depth, and a folder stands for its files.
  const covers = (globs: string[] = [], name: string): boolean =>
    globs.some((glob) => {
      const whole = `**/${glob.replace(/^\.\/|\/$/g, '')}`
      return matchesAny([whole, `${whole}/**/*`], name)
    })
  return (name) => covers(include, name) && !covers(ignore, name)
}

const overridesOf = ({file, config}: Part): Override[] =>
  inConfig(file, () =>
    (valueAt<Section[]>(config, 'overrides', is.listOf(is.object)) ?? []).map(
      (override) => ({
        matches: matcherOf(override),
        options: optionsOf([{file, config: override}])
      })
    )
  )

/** Biome reads neither `max_line_length` nor `tab_width`. */
const editorOptionsOf = (properties: Properties): PrettierConfig => ({
  ...commonOptionsOf(properties),
  ...sizeOption('tabWidth', properties.indent_size?.replace('tab', '4'))
})

/**
 * Only the root config reads an `.editorconfig`: the one beside it, if it asks
 * to. The section `[*]` gives defaults, and the others are overrides, which
 * beat Biome's own options.
 */
function editorConfigOf(
  file: string,
  parts: Part[]
): {defaults: PrettierConfig; overrides: Override[]} {
  const {config} = parts.at(-1)!
  const root =
    config.extends === '//' ? rootAbove(file) : config.root !== false && file
  const found =
    root && optionsOf(partsOf(root)).useEditorconfig
      ? findEditorConfig(path.dirname(root))
      : undefined
  const sections =
    root && found?.folder === path.dirname(root) ? found.sections : []

  return {
    defaults: sections
      .filter(({glob}) => glob === '*')
      .reduce(
        (all, {properties}) => ({...all, ...editorOptionsOf(properties)}),
        {}
      ),
    overrides: sections
      .filter(({glob}) => glob !== '*')
      .map(({glob, properties}) => ({
        matches: (name) => matchesAny(glob, name),
        options: editorOptionsOf(properties)
      }))
  }
}

export const findBiomeConfig = findUp((folder): Formatter | undefined => {
  const file = findFile(folder)
  if (!file || path.dirname(file) !== folder) return undefined
  const parts = partsOf(file)
  const base = optionsOf(parts)
  const editor = editorConfigOf(file, parts)
  const overrides = [...editor.overrides, ...parts.flatMap(overridesOf)]

  return {
    file,
    hasOverrides: overrides.length > 0,
    styleOf(source) {
      const name = relativePath(folder, source)
      const options = overrides
        .filter((override) => override.matches(name))
        .reduce((all, {options}) => ({...all, ...options}), {...base})
      if (base.enabled === false && !options.enabled) return undefined
      delete options.enabled
      delete options.useEditorconfig
      return {
        defaults: {
          ...commonStyle,
          printWidth: 80,
          useTabs: true,
          ...editor.defaults
        },
        options
      }
    }
  }
})
