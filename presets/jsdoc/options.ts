import {is, type Rules} from '../../src/pipeline/options.js'

/** The options of prettier-plugin-jsdoc. */
export interface Options {
  jsdocSpaces?: number
  jsdocPrintWidth?: number
  jsdocDescriptionWithDot?: boolean
  jsdocDescriptionTag?: boolean
  jsdocVerticalAlignment?: boolean
  jsdocKeepUnParseAbleExampleIndent?: boolean
  jsdocSingleLineComment?: boolean
  jsdocCommentLineStrategy?: 'singleLine' | 'multiline' | 'keep'
  jsdocSeparateReturnsFromParam?: boolean
  jsdocSeparateTagGroups?: boolean
  jsdocCapitalizeDescription?: boolean
  jsdocAddDefaultToDescription?: boolean
  jsdocPreferCodeFences?: boolean
  jsdocLineWrappingStyle?: 'greedy' | 'balance'
  /** Weights by tag, as an object or as its JSON. */
  jsdocTagsOrder?: string | Readonly<Record<string, number>>
  jsdocMergeImports?: boolean
  jsdocNamedImportPadding?: boolean
  jsdocNamedImportLineSplitting?: boolean
  jsdocFormatImports?: boolean
  jsdocEmptyCommentStrategy?: 'remove' | 'keep'
  jsdocBracketSpacing?: boolean
  tsdoc?: boolean
  printWidth?: number
}

function isWeights(value: unknown): boolean {
  try {
    return is
      .recordOf(is.number)
      .accepts(typeof value === 'string' ? JSON.parse(value) : value)
  } catch {
    return false
  }
}

export const rules: Rules<Options> = {
  jsdocSpaces: is.integer(1),
  jsdocPrintWidth: is.integer(1),
  jsdocDescriptionWithDot: is.boolean,
  jsdocDescriptionTag: is.boolean,
  jsdocVerticalAlignment: is.boolean,
  jsdocKeepUnParseAbleExampleIndent: is.boolean,
  jsdocSingleLineComment: is.boolean,
  jsdocCommentLineStrategy: is.oneOf('singleLine', 'multiline', 'keep'),
  jsdocSeparateReturnsFromParam: is.boolean,
  jsdocSeparateTagGroups: is.boolean,
  jsdocCapitalizeDescription: is.boolean,
  jsdocAddDefaultToDescription: is.boolean,
  jsdocPreferCodeFences: is.boolean,
  jsdocLineWrappingStyle: is.oneOf('greedy', 'balance'),
  jsdocTagsOrder: {
    expected: 'an object of numbers by tag, or its JSON',
    accepts: isWeights
  },
  jsdocMergeImports: is.boolean,
  jsdocNamedImportPadding: is.boolean,
  jsdocNamedImportLineSplitting: is.boolean,
  jsdocFormatImports: is.boolean,
  jsdocEmptyCommentStrategy: is.oneOf('remove', 'keep'),
  jsdocBracketSpacing: is.boolean,
  tsdoc: is.boolean,
  printWidth: is.integer(1)
}
