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
