import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Extension as MicromarkExtension} from 'micromark-util-types'
import type {Processor, Settings} from 'unified'
import {takesShortcuts} from '#platform'
import {
  checkOptions,
  checkRequired,
  is,
  type RequiredRule,
  type Rules
} from './options.js'
import {createTagTable, type TagDefinitions, type TagTable} from './tags.js'
import type {WrapLayout} from './tree.js'
import type {WrapStrategyOf} from './wrap/strategy.js'

export type ParserName = 'auto' | 'oxc' | 'typescript-estree'

export type EndOfLine = 'auto' | 'lf' | 'crlf' | 'cr'

export interface CoreSettings {
  /** The width of a line, code indentation included. Default: 80. */
  printWidth?: number | null | undefined
  /** The columns between tab stops. Default: 2. */
  tabWidth?: number | null | undefined
  /** Indent embedded code with tabs. Default: as Prettier's options or the file do. */
  useTabs?: boolean | null | undefined
  /** For a file that has no line endings, or mixed ones. Default: `auto`. */
  endOfLine?: EndOfLine | null | undefined
  /** What finds the comments. Default: `auto`. */
  parser?: ParserName | null | undefined
  /** Tags of your own, or changes to the built-in ones. */
  tags?: TagDefinitions | null | undefined
  /** Format copyright notices that have no legal tag like other prose. Default: false. */
  formatNotices?: boolean | null | undefined
  /** The plugins are there for their messages, so the command prints no sources. Default: false. */
  onlyReports?: boolean | null | undefined
  /** The files whose exports are the API. In a config, from its folder. */
  entryPoints?: readonly string[] | null | undefined
  /** Prettier options for embedded code. */
  prettier?: Readonly<Record<string, unknown>> | null | undefined
}

declare module 'unified' {
  interface Settings {
    printWidth?: CoreSettings['printWidth']
    tabWidth?: CoreSettings['tabWidth']
    parser?: CoreSettings['parser']
    useTabs?: CoreSettings['useTabs']
    endOfLine?: CoreSettings['endOfLine']
    tags?: CoreSettings['tags']
    formatNotices?: CoreSettings['formatNotices']
    onlyReports?: CoreSettings['onlyReports']
    entryPoints?: CoreSettings['entryPoints']
    prettier?: CoreSettings['prettier']
    /**
     * Options of plugins, below those in the settings. A preset puts its lists
     * here, since unified would merge a user's list into them index by index.
     */
    defaults?: Omit<Settings, 'defaults'>
  }

  interface Data {
    /** The parser marks a comment that matches one of these as verbatim. */
    verbatimPatterns?: Array<RegExp | string>
    /** Chooses how the text of a layout is measured. */
    wrapStrategyOf?: WrapStrategyOf
    /** How the paragraphs of a Markdown file are wrapped, whose root has no `layout`. */
    wrapLayout?: () => WrapLayout
    /** For a Markdown file: the user set no width for it, so `printWidth` does not apply. */
    keepsOwnStyle?: boolean
    /** For a Markdown file: the user set no emphasis markers for it, so its own habit counts. */
    keepsOwnMarkers?: boolean
  }
}

export const settingRules: Rules<CoreSettings> = {
  printWidth: is.integer(1),
  tabWidth: is.integer(1),
  useTabs: is.boolean,
  endOfLine: is.oneOf('auto', 'lf', 'crlf', 'cr'),
  parser: is.oneOf('auto', 'oxc', 'typescript-estree'),
  tags: is.recordOf(is.object),
  formatNotices: is.boolean,
  onlyReports: is.boolean,
  entryPoints: is.listOf(is.string),
  prettier: is.object
}

/** A processor's settings, with their defaults, and the syntax that it reads. */
export interface Dialect {
  printWidth: number
  tabWidth: number
  endOfLine: EndOfLine
  parser: ParserName
  tags: TagTable
  formatNotices: boolean
  entryPoints?: readonly string[]
  prettier: Readonly<Record<string, unknown>>
  verbatimPatterns: Array<RegExp | string>
  wrapStrategyOf: WrapStrategyOf | undefined
  micromark: MicromarkExtension[]
  fromMarkdown: Array<FromMarkdownExtension | FromMarkdownExtension[]>
  toMarkdown: ToMarkdownExtension[]
  /** Whether shortcuts were on when the processor was first used. */
  shortcuts: boolean
}

/** Whether plugins added syntax, which can give a meaning to any character. */
export const isExtended = ({micromark, fromMarkdown}: Dialect): boolean =>
  micromark.length + fromMarkdown.length > 0

/** Whether comments may stay unread, and plain Markdown be read without micromark. */
export const allowsShortcuts = (dialect: Dialect): boolean =>
  dialect.shortcuts && !isExtended(dialect)

interface SyntaxData {
  settings?: Settings | undefined
  verbatimPatterns?: Dialect['verbatimPatterns']
  wrapStrategyOf?: WrapStrategyOf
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

function createDialect(data: SyntaxData = {}): Dialect {
  const all: Record<string, unknown> = {...data.settings}
  const own = Object.fromEntries(
    Object.keys(settingRules).map((key) => [key, all[key]])
  )
  const settings = checkOptions<CoreSettings>('the settings', settingRules, own)

  const {tabWidth, useTabs} = settings

  return {
    printWidth: 80,
    tabWidth: 2,
    parser: 'auto',
    formatNotices: false,
    endOfLine: 'auto',
    ...settings,
    prettier: {
      ...settings.prettier,
      ...(tabWidth && {tabWidth}),
      ...(useTabs !== undefined && {useTabs})
    },
    tags: createTagTable(settings.tags),
    verbatimPatterns: data.verbatimPatterns ?? [],
    wrapStrategyOf: data.wrapStrategyOf,
    micromark: data.micromarkExtensions ?? [],
    fromMarkdown: data.fromMarkdownExtensions ?? [],
    toMarkdown: data.toMarkdownExtensions ?? [],
    shortcuts: takesShortcuts()
  }
}

/** For helpers that are called with no processor at hand. */
export const plainDialect = createDialect()

/** Whether a dialect has only the built-in tags and syntax, so that `plainDialect` can stand in for it. */
export const isPlain = (dialect: Dialect): boolean =>
  dialect.tags === plainDialect.tags && !isExtended(dialect)

/** A processor's settings, with their defaults and its table of tags. */
export const settingsOf = (
  processor: HasData
): Pick<
  Dialect,
  'printWidth' | 'tabWidth' | 'tags' | 'prettier' | 'entryPoints'
> => dialectOf(processor)

/** Options as `pluginOptions` returns them: none is `null`, and the required ones are set. */
type CheckedOptions<Options, OwnRules> = {
  [Key in keyof Options]?: NonNullable<Options[Key]>
} & {
  [
    Key in keyof OwnRules as OwnRules[Key] extends RequiredRule ? Key : never
  ]: NonNullable<Options[Key & keyof Options]>
}

/**
 * A plugin's options, over those in `settings[name]`.
 *
 * Presets configure plugins through settings, because unified merges a repeated
 * `use` into the earlier options, which would change a shared preset.
 */
export function pluginOptions<Options extends object, OwnRules = unknown>(
  processor: HasData,
  name: string,
  rules: Rules<Options> & OwnRules,
  options: Options | null | undefined
): CheckedOptions<Options, OwnRules> {
  const settings = processor.data('settings') ?? {}
  const setIn = (layer: object = {}): Options | undefined =>
    (layer as Record<string, Options | undefined>)[name]

  const merged = {
    ...checkOptions(name, rules, setIn(settings.defaults)),
    ...checkOptions(name, rules, setIn(settings)),
    ...checkOptions(name, rules, options)
  }

  checkRequired(name, rules, merged)
  return merged as CheckedOptions<Options, OwnRules>
}
