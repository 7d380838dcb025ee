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
