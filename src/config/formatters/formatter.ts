import {is, OptionError, type Rule} from '../../pipeline/options.js'
import {readJson, readText} from '../find-up.js'
import type {PrettierConfig} from '../types.js'

/** The config of another formatter, as the Prettier options that say the same. */
export interface Formatter {
  file: string
  /** Whether two files of one folder can differ, apart from what `.editorconfig` says. */
  hasOverrides: boolean
  /**
   * The style for a file, or nothing if the config turns formatting off for it.
   */
  styleOf(file: string): Style | undefined
}

export interface Style {
  /** What the formatter does where its config does not say. */
  defaults: PrettierConfig
  options: PrettierConfig
  /** Whether it lays out doc comments too. */
  formatsDocs?: boolean
}

/** The defaults that Prettier, oxfmt, Biome and Deno share, but for Biome's tabs. */
export const commonStyle: PrettierConfig = {
  singleQuote: false,
  semi: true,
  trailingComma: 'all',
  bracketSpacing: true,
  arrowParens: 'always',
  quoteProps: 'as-needed',
  tabWidth: 2,
  useTabs: false
}

export type Section = Record<string, unknown>

export const readSection = (file: string): Section =>
  readText(file).trim() ? asConfig(readJson(file)) : {}

export function asConfig(value: unknown): Section {
  if (is.object.accepts(value)) return value as Section
  throw new OptionError('Expected an object.')
}

/** A key of a config, if it is set. Keys that are not asked for are the other tool's business. */
export function valueAt<Value>(
  section: Section | undefined,
  key: string,
  rule: Rule
): Value | undefined {
  const value = section?.[key] ?? undefined
  if (value === undefined || rule.accepts(value)) return value as Value
  throw new OptionError(
    `Cannot use ${JSON.stringify(value)} for \`${key}\`. Expected ${rule.expected}.`
  )
}

export const sectionAt = (
  section: Section | undefined,
  key: string
): Section | undefined => valueAt(section, key, is.object)

/** For each key, Prettier's option, and a rule for the value or what each value becomes. */
export type Counterparts = Record<
  string,
  [option: string, values: Rule | Array<[unknown, unknown]>]
>

export function translate(
  section: Section | undefined,
  counterparts: Counterparts
): PrettierConfig {
  const options: PrettierConfig = {}

  for (const [key, [option, values]] of Object.entries(counterparts)) {
    // A value that we do not know is passed over, since a later version of the
    // formatter may have added it.
    const value = Array.isArray(values)
      ? new Map(values).get(section?.[key])
      : valueAt(section, key, values)
    if (value !== undefined) options[option] = value
  }

  return options
}
