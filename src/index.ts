export {format, formatComment, type FormatOptions} from './format.js'
export * from './pipeline/kit.js'
export {recommentParse, type ParseOptions} from './pipeline/parse/index.js'
export {recommentStringify} from './pipeline/print/index.js'
export {
  formatCode,
  type CodeFormatter,
  type FormatCodeOptions
} from './plugins/format-code/index.js'
export {
  normalizeEmphasis,
  type NormalizeEmphasisOptions
} from './plugins/normalize-emphasis.js'
export {
  normalizeTags,
  type NormalizeTagsOptions
} from './plugins/normalize-tags.js'
export {tidyGutter, type TidyGutterOptions} from './plugins/tidy-gutter.js'
export {wrap, type WrapOptions} from './plugins/wrap.js'
export {htmlToMarkdown} from './plugins/html-to-markdown/index.js'
export {
  hyphenateParams,
  type HyphenateParamsOptions
} from './plugins/hyphenate-params.js'
export {liftExampleTitles} from './plugins/lift-example-titles.js'
export {
  migrateClosure,
  type MigrateClosureOptions
} from './plugins/migrate-closure/index.js'
export {
  normalizeLinks,
  type NormalizeLinksOptions
} from './plugins/normalize-links.js'
export {releaseTags, type ReleaseTagsOptions} from './plugins/release-tags.js'
export {sortTags, type SortTagsOptions} from './plugins/sort-tags.js'
export {spaceTags, type SpaceTagsOptions} from './plugins/space-tags.js'
export {splitSummary} from './plugins/split-summary.js'
export {strictTsdoc} from './plugins/strict-tsdoc/index.js'
export {alignTags, type AlignTagsOptions} from './plugins/align-tags.js'
export {capitalize} from './plugins/capitalize.js'
export {closeSentences} from './plugins/close-sentences.js'
export {
  commentLines,
  type CommentLinesOptions
} from './plugins/comment-lines.js'
export {describeDefaults} from './plugins/describe-defaults.js'
export {
  indentBodies,
  type IndentBodiesOptions
} from './plugins/indent-bodies.js'
export {
  normalizeDescription,
  type NormalizeDescriptionOptions
} from './plugins/normalize-description.js'
export {
  normalizeImports,
  type NormalizeImportsOptions
} from './plugins/normalize-imports.js'
export {
  normalizeMarkdown,
  type NormalizeMarkdownOptions
} from './plugins/normalize-markdown.js'
export {
  normalizeTypes,
  type NormalizeTypesOptions
} from './plugins/normalize-types/index.js'
export {removeEmpty, type RemoveEmptyOptions} from './plugins/remove-empty.js'
export {leaveAlone, type LeaveAloneOptions} from './plugins/leave-alone.js'
