import {is, type Rules} from '../../../pipeline/kit.js'

export interface CodeContext {
  /** A fence's language in lower case, or for an example that of the file. */
  language: string
  /** The columns that are left for the code. */
  printWidth: number
  /** No language is given, as in a bare `@example`: the code may be prose. */
  isExample: boolean
}

/** Lays code out. Return nothing, or throw, to leave it as it is. */
export type CodeFormatter = (
  code: string,
  context: CodeContext
) => Promise<string | null | undefined> | string | null | undefined

export interface FormatCodeOptions {
  /** Use this instead of Prettier. */
  formatter?: CodeFormatter | null | undefined
  /**
   * What lays out JavaScript and TypeScript. Default: Prettier where its options
   * are set, and else oxfmt, which is faster.
   */
  engine?: 'prettier' | 'oxfmt' | null | undefined
  /** Format only these languages. Default: all that the formatter knows. */
  languages?: readonly string[] | null | undefined
  /** Format `@example` bodies that have no fence. Default: true. */
  examples?: boolean | null | undefined
  /** Format fences with no language, and indented code, as the file's. Default: false. */
  unlabelled?: boolean | null | undefined
  /** Columns to leave free. Default: those of the lists and tags around the code. */
  margin?: number | null | undefined
  /** Take the style that is not set from the file's samples and code. Default: true. */
  inferStyle?: boolean | null | undefined
  /** Leave a sample whose layout may be meant, and fits. Default: false. */
  keepLayout?: boolean | null | undefined
  /** Take all indentation out of an `@example` that does not parse. Default: false. */
  flattenUnparsed?: boolean | null | undefined
  /** Write an object that stands alone as JSON, with quoted keys. Default: false. */
  objectsAsJson?: boolean | null | undefined
  /** Spaces before each line of code in a fence. Default: 0. */
  fenceIndent?: number | null | undefined
  /** Prettier options, over those in the setting `prettier`. */
  prettier?: Readonly<Record<string, unknown>> | null | undefined
}

declare module 'unified' {
  interface Settings {
    formatCode?: FormatCodeOptions
  }
}

export const rules: Rules<FormatCodeOptions> = {
  formatter: is.function,
  engine: is.oneOf('prettier', 'oxfmt'),
  languages: is.listOf(is.string),
  examples: is.boolean,
  objectsAsJson: is.boolean,
  flattenUnparsed: is.boolean,
  unlabelled: is.boolean,
  margin: is.integer(0),
  inferStyle: is.boolean,
  keepLayout: is.boolean,
  fenceIndent: is.integer(0),
  prettier: is.object
}
