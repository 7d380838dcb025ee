import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Extension as MicromarkExtension} from 'micromark-util-types'
import type {Processor, Settings} from 'unified'
import {checkOptions, is, type Rules} from './options.js'
import {createTagTable, type TagDefinitions, type TagTable} from './tags.js'

export type ParserName = 'auto' | 'oxc' | 'typescript-estree'

export interface CoreSettings {
  /** The width of a line, code indentation included. Default: 80. */
  printWidth?: number | null
  /** The columns between tab stops. Default: 2. */
  tabWidth?: number | null
  /** What finds the comments. Default: `auto`. */
  parser?: ParserName | null
  /** Tags of your own, or changes to the built-in ones. */
  tags?: TagDefinitions | null
  /** Format copyright notices that have no legal tag like other prose. Default: false. */
  formatNotices?: boolean | null
  /** Prettier options for embedded code. */
  prettier?: Readonly<Record<string, unknown>> | null
}

declare module 'unified' {
  interface Settings {
    printWidth?: CoreSettings['printWidth']
    tabWidth?: CoreSettings['tabWidth']
    parser?: CoreSettings['parser']
    tags?: CoreSettings['tags']
    formatNotices?: CoreSettings['formatNotices']
    prettier?: CoreSettings['prettier']
  }
}

export const settingRules: Rules<CoreSettings> = {
  printWidth: is.integer(1),
  tabWidth: is.integer(1),
  parser: is.oneOf('auto', 'oxc', 'typescript-estree'),
  tags: is.recordOf(is.object),
  formatNotices: is.boolean,
  prettier: is.object
}

/** A processor's settings, with their defaults, and the syntax that it reads. */
export interface Dialect {
  printWidth: number
  tabWidth: number
  parser: ParserName
  tags: TagTable
  formatNotices: boolean
  prettier: Readonly<Record<string, unknown>>
  micromark: MicromarkExtension[]
  fromMarkdown: Array<FromMarkdownExtension | FromMarkdownExtension[]>
  toMarkdown: ToMarkdownExtension[]
}

interface SyntaxData {
  settings?: Settings | undefined
  micromarkExtensions?: Dialect['micromark']
  fromMarkdownExtensions?: Dialect['fromMarkdown']
  toMarkdownExtensions?: Dialect['toMarkdown']
}

type HasData = Pick<Processor, 'data'>

const dialects = new WeakMap<HasData, Dialect>()

/** Call this while a file is processed: until then, plugins may add syntax. */
export function dialectOf(processor: HasData): Dialect {
  let dialect = dialects.get(processor)

  if (!dialect) {
    dialect = createDialect(processor.data() as SyntaxData)
    dialects.set(processor, dialect)
  }

  return dialect
}

export function createDialect(data: SyntaxData = {}): Dialect {
  const all: Record<string, unknown> = {...data.settings}
  const own = Object.fromEntries(
    Object.keys(settingRules).map((key) => [key, all[key]])
  )
  const settings = checkOptions<CoreSettings>('the settings', settingRules, own)

  return {
    printWidth: 80,
    tabWidth: 2,
    parser: 'auto',
    formatNotices: false,
    prettier: {},
    ...settings,
    tags: createTagTable(settings.tags),
    micromark: data.micromarkExtensions ?? [],
    fromMarkdown: data.fromMarkdownExtensions ?? [],
    toMarkdown: data.toMarkdownExtensions ?? []
  }
}

/**
 * A plugin's options, over those in `settings[name]`.
 *
 * Presets configure plugins through settings, because unified merges a repeated
 * `use` into the earlier options, which would change a shared preset.
 */
export function pluginOptions<Options extends object>(
  processor: HasData,
  name: string,
  rules: Rules<Options>,
  options: Options | null | undefined
): {[Key in keyof Options]?: NonNullable<Options[Key]>} {
  const settings = processor.data('settings') as
    Record<string, Options | undefined> | undefined

  return {
    ...checkOptions(name, rules, settings?.[name]),
    ...checkOptions(name, rules, options)
  }
}
