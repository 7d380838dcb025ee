export {alignTags, type AlignTagsOptions} from './formatting/align-tags.js'
export {capitalize} from './rivals/capitalize.js'
export {checkClosers} from './lint/check-closers.js'
export {
  checkCoverage,
  type CheckCoverageOptions
} from './lint/check-coverage.js'
export {checkFences} from './lint/check-fences.js'
export {checkLinks, type CheckLinksOptions} from './lint/check-links/index.js'
export {checkMentions} from './lint/check-mentions.js'
export {checkParamGaps} from './lint/check-param-gaps.js'
export {checkParamOrder} from './lint/check-param-order.js'
export {checkParams} from './docs/check-params.js'
export {checkReturns} from './lint/check-returns.js'
export {checkSampleNames} from './lint/check-sample-names/index.js'
export {checkSamples} from './lint/check-samples/index.js'
export {checkTags} from './lint/check-tags.js'
export {checkTypeNames} from './lint/check-type-names.js'
export {checkTypeParams} from './lint/check-type-params.js'
export {closeSentences} from './rivals/close-sentences.js'
export {
  commentLines,
  type CommentLinesOptions
} from './formatting/comment-lines.js'
export {describeDefaults} from './rivals/describe-defaults.js'
export {fenceExamples} from './docs/fence-examples.js'
export {
  formatCode,
  type CodeFormatter,
  type FormatCodeOptions
} from './formatting/format-code/index.js'
export {htmlToMarkdown} from './docs/html-to-markdown.js'
export {
  hyphenateParams,
  type HyphenateParamsOptions
} from './formatting/hyphenate-params.js'
export {indentBodies, type IndentBodiesOptions} from './rivals/indent-bodies.js'
export {leaveAlone, type LeaveAloneOptions} from './formatting/leave-alone.js'
export {liftExampleTitles} from './rivals/lift-example-titles.js'
export {
  migrateClosure,
  type MigrateClosureOptions
} from './migration/migrate-closure/index.js'
export {nameDefaultExports} from './docs/name-default-exports.js'
export {
  normalizeDescription,
  type NormalizeDescriptionOptions
} from './rivals/normalize-description.js'
export {
  normalizeEmphasis,
  type NormalizeEmphasisOptions
} from './formatting/normalize-emphasis.js'
export {
  normalizeImports,
  type NormalizeImportsOptions
} from './rivals/normalize-imports.js'
export {
  normalizeLinks,
  type NormalizeLinksOptions
} from './docs/normalize-links.js'
export {
  normalizeMarkdown,
  type NormalizeMarkdownOptions
} from './rivals/normalize-markdown.js'
export {
  normalizeTags,
  type NormalizeTagsOptions
} from './formatting/normalize-tags/index.js'
export {
  normalizeTypes,
  type NormalizeTypesOptions
} from './formatting/normalize-types/index.js'
export {
  prepareTypedoc,
  type PrepareTypedocOptions
} from './docs/prepare-typedoc/index.js'
export {
  releaseTags,
  type ReleaseTagsOptions
} from './migration/release-tags/index.js'
export {
  remarkBodies,
  type RemarkBodiesOptions
} from './formatting/remark-bodies.js'
export {removeEmpty, type RemoveEmptyOptions} from './rivals/remove-empty.js'
export {sortTags, type SortTagsOptions} from './formatting/sort-tags/index.js'
export {spaceTags, type SpaceTagsOptions} from './formatting/space-tags.js'
export {splitSummary} from './rivals/split-summary.js'
export {strictTsdoc} from './migration/strict-tsdoc/index.js'
export {stripDocs, type StripDocsOptions} from './docs/strip-docs.js'
export {tidyGutter, type TidyGutterOptions} from './formatting/tidy-gutter.js'
export {recommentToMdast, type ToMdastOptions} from './docs/to-mdast/index.js'
export {wrap, type WrapOptions} from './formatting/wrap.js'
