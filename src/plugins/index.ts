export {alignTags, type AlignTagsOptions} from './align-tags.js'
export {capitalize} from './capitalize.js'
export {checkParams} from './check-params.js'
export {closeSentences} from './close-sentences.js'
export {commentLines, type CommentLinesOptions} from './comment-lines.js'
export {describeDefaults} from './describe-defaults.js'
export {fenceExamples} from './fence-examples.js'
export {
  formatCode,
  type CodeFormatter,
  type FormatCodeOptions
} from './format-code/index.js'
export {htmlToMarkdown} from './html-to-markdown/index.js'
export {
  hyphenateParams,
  type HyphenateParamsOptions
} from './hyphenate-params.js'
export {indentBodies, type IndentBodiesOptions} from './indent-bodies.js'
export {leaveAlone, type LeaveAloneOptions} from './leave-alone.js'
export {liftExampleTitles} from './lift-example-titles.js'
export {
  migrateClosure,
  type MigrateClosureOptions
} from './migrate-closure/index.js'
export {
  normalizeDescription,
  type NormalizeDescriptionOptions
} from './normalize-description.js'
export {
  normalizeEmphasis,
  type NormalizeEmphasisOptions
} from './normalize-emphasis.js'
export {
  normalizeImports,
  type NormalizeImportsOptions
} from './normalize-imports.js'
export {normalizeLinks, type NormalizeLinksOptions} from './normalize-links.js'
export {
  normalizeMarkdown,
  type NormalizeMarkdownOptions
} from './normalize-markdown.js'
export {normalizeTags, type NormalizeTagsOptions} from './normalize-tags.js'
export {
  normalizeTypes,
  type NormalizeTypesOptions
} from './normalize-types/index.js'
export {releaseTags, type ReleaseTagsOptions} from './release-tags.js'
export {remarkBodies, type RemarkBodiesOptions} from './remark-bodies.js'
export {removeEmpty, type RemoveEmptyOptions} from './remove-empty.js'
export {sortTags, type SortTagsOptions} from './sort-tags.js'
export {spaceTags, type SpaceTagsOptions} from './space-tags.js'
export {splitSummary} from './split-summary.js'
export {strictTsdoc} from './strict-tsdoc/index.js'
export {stripDocs, type StripDocsOptions} from './strip-docs.js'
export {tidyGutter, type TidyGutterOptions} from './tidy-gutter.js'
export {recommentToMdast, type ToMdastOptions} from './to-mdast/index.js'
export {wrap, type WrapOptions} from './wrap.js'
