import {existsSync} from 'node:fs'
import path from 'node:path'
import {is, OptionError} from '../../pipeline/options.js'
import {inConfig} from '../config-file.js'
import {findUp} from '../find-up.js'
import {matchesAny} from '../globs.js'
import {resolveModule} from '../modules.js'
import {relativePath} from '../paths.js'
import type {PrettierConfig} from '../prettier-config.js'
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
  enabled: ['enabled', is.boolean]
}

const strings = is.listOf(is.string)

/** A config, or one that it extends, and the file that it is in. */
interface Part {
  file: string
  config: Section
  /** Where its globs start. */
  folder: string
}

/** What is set for JavaScript beats what is set for all languages, in whichever part. */
function optionsOf(parts: Array<Omit<Part, 'folder'>>): PrettierConfig {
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
    return resolveModule(name, file)
  } catch {
    // A package that is not installed yet, as under `npx` in a fresh clone.
    return undefined
  }
}

function partsOf(file: string): Part[] {
  return inConfig(file, () => {
    const config = readSection(file)
    const folder = path.dirname(file)
    const names = valueAt<string | string[]>(
      config,
      'extends',
      is.either(strings, is.string)
    )
    const bases = [names ?? []].flat().flatMap((name) => {
      const base = name === '//' ? rootAbove(file) : fileToExtend(name, file)
      if (!base) return []
      // In Biome, a config that is extended by name cannot extend another.
      return name === '//'
        ? partsOf(base)
        : {file: base, config: inConfig(base, () => readSection(base)), folder}
    })
    return [...bases, {file, config, folder}]
  })
}

function matcherOf(override: Section): (file: string) => boolean {
  const [includes, include, ignore] = ['includes', 'include', 'ignore'].map(
    (key) => valueAt<string[]>(override, key, strings)
  )

  const covers = (prefix: string, glob: string, file: string): boolean => {
    const whole = prefix + glob.replace(/^\.\/|\/$/g, '')
    return matchesAny([whole, `${whole}/**/*`], file)
  }

  // Biome 2 starts globs at the config and lets the last decide. Biome 1 matches at any depth.
  return (file) =>
    includes
      ? includes
          .findLast((glob) => covers('./', glob.replace(/^!+/, ''), file))
          ?.startsWith('!') === false
      : Boolean(include?.some((glob) => covers('**/', glob, file))) &&
        !ignore?.some((glob) => covers('**/', glob, file))
}

const withoutSwitch = (options: PrettierConfig): PrettierConfig =>
  Object.fromEntries(
    Object.entries(options).filter(([key]) => key !== 'enabled')
  )

/** The nearest Biome config, unless it has Biome only lint. */
export const findBiomeConfig = findUp(
  (folder): Formatter | false | undefined => {
    const file = findFile(folder)
    if (!file || path.dirname(file) !== folder) return undefined
    const parts = partsOf(file)
    const options = optionsOf(parts)
    if (options.enabled === false) return false

    const overrides = parts.flatMap((part) =>
      inConfig(part.file, () =>
        (
          valueAt<Section[]>(part.config, 'overrides', is.listOf(is.object)) ??
          []
        ).map((config) => {
          const matches = matcherOf(config)
          return {
            matches: (name: string) =>
              matches(relativePath(part.folder, path.join(folder, name))),
            options: withoutSwitch(optionsOf([{file: part.file, config}]))
          }
        })
      )
    )

    return {
      file,
      defaults: {...commonStyle, printWidth: 80, useTabs: true},
      options: withoutSwitch(options),
      overrides
    }
  }
)
