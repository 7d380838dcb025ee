import type {Preset} from 'unified'
import {optional} from '../src/pipeline/compose.js'
import {checkOptions, is, type Rules} from '../src/pipeline/options.js'
import {recommentParse} from '../src/pipeline/parse/index.js'
import {recommentStringify} from '../src/plugins/printing.js'
import {formatCode} from '../src/plugins/formatting/format-code/index.js'
import {hyphenateParams} from '../src/plugins/formatting/hyphenate-params.js'
import {liftExampleTitles} from '../src/plugins/rivals/lift-example-titles.js'
import {migrateClosure} from '../src/plugins/migration/migrate-closure/index.js'
import {normalizeEmphasis} from '../src/plugins/formatting/normalize-emphasis.js'
import {normalizeTags} from '../src/plugins/formatting/normalize-tags/index.js'
import {releaseTags} from '../src/plugins/migration/release-tags/index.js'
import {sortTags} from '../src/plugins/formatting/sort-tags/index.js'
import {spaceTags} from '../src/plugins/formatting/space-tags.js'
import {splitSummary} from '../src/plugins/rivals/split-summary.js'
import {tidyGutter} from '../src/plugins/formatting/tidy-gutter.js'
import {warnOfClosure} from '../src/plugins/migration/warn-of-closure.js'
import {wrap} from '../src/plugins/formatting/wrap.js'

/** The options of prettier-tsdoc-plugin. */
export interface Options {
  fencedIndent?: 'space' | 'none'
  normalizeTagOrder?: boolean
  dedupeReleaseTags?: boolean
  splitModifiers?: boolean
  singleSentenceSummary?: boolean
  alignParamTags?: boolean
  defaultReleaseTag?: string | null | undefined
  onlyExportedAPI?: boolean
  inheritanceAware?: boolean
  closureCompilerCompat?: boolean
  extraTags?: readonly string[]
  normalizeTags?: Readonly<Record<string, string>>
  releaseTagStrategy?: 'keep-first' | 'keep-last'
  embeddedLanguageFormatting?: 'auto' | 'off'
  preserveExampleNewline?: boolean
  printWidth?: number
}

const rules: Rules<Options> = {
  fencedIndent: is.oneOf('space', 'none'),
  normalizeTagOrder: is.boolean,
  dedupeReleaseTags: is.boolean,
  splitModifiers: is.boolean,
  singleSentenceSummary: is.boolean,
  alignParamTags: is.boolean,
  defaultReleaseTag: {
    expected: 'a tag such as "@public", or null',
    accepts: (value) =>
      typeof value === 'string' && /^(?:@?[A-Za-z]\w*)?$/.test(value)
  },
  onlyExportedAPI: is.boolean,
  inheritanceAware: is.boolean,
  closureCompilerCompat: is.boolean,
  extraTags: is.listOf(is.string),
  normalizeTags: is.recordOf(is.string),
  releaseTagStrategy: is.oneOf('keep-first', 'keep-last'),
  embeddedLanguageFormatting: is.oneOf('auto', 'off'),
  preserveExampleNewline: is.boolean,
  printWidth: is.integer(1)
}

/** The keys that `createPreset` takes. */
export const optionNames = Object.keys(rules)

export function createPreset(given?: Readonly<Options> | null): Preset {
  const options = checkOptions('the tsdoc preset', rules, given)
  const defaultTag =
    given?.defaultReleaseTag === undefined
      ? undefined
      : given.defaultReleaseTag || false

  return {
    plugins: [
      recommentParse,
      warnOfClosure,
      normalizeTags,
      optional(migrateClosure, options.closureCompilerCompat ?? true),
      optional(splitSummary, options.singleSentenceSummary ?? false),
      optional(liftExampleTitles, options.preserveExampleNewline === false),
      hyphenateParams,
      releaseTags,
      spaceTags,
      optional(sortTags, options.normalizeTagOrder ?? true),
      normalizeEmphasis,
      optional(formatCode, options.embeddedLanguageFormatting !== 'off'),
      tidyGutter,
      wrap,
      recommentStringify
    ],
    settings: {
      printWidth: options.printWidth,
      tags: Object.fromEntries(
        (options.extraTags ?? []).map((tag) => [tag, {}])
      ),
      normalizeTags: {synonyms: options.normalizeTags, spacing: 1},
      migrateClosure: {thorough: false, keepJavaScriptTypes: true},
      hyphenateParams: {align: options.alignParamTags},
      sortTags: {blankLine: true},
      releaseTags: {
        defaultTag,
        dedupe:
          options.dedupeReleaseTags === false
            ? false
            : options.releaseTagStrategy,
        onlyExported: options.onlyExportedAPI,
        inherit: options.inheritanceAware
      },
      spaceTags: {afterDescription: false, ownLines: options.splitModifiers},
      formatCode: {fenceIndent: options.fencedIndent === 'none' ? 0 : 1},
      wrap: {style: 'overflow'}
    }
  }
}

/** What prettier-tsdoc-plugin does by default. */
export default createPreset()
