// All that a plugin may use, built in or not.
export {
  appendDescription,
  candidateComments,
  codeOf,
  createComment,
  createTag,
  editableComments,
  findTags,
  insertTag,
  parseBody,
  printBody,
  removeTags,
  settingsOf,
  walk,
  type TagFields
} from './helpers.js'
export {bodyDocument, type BodyDocument} from './body-document.js'
export {wrapMarkdown} from './wrap/markdown.js'
export {is, type Rules} from './options.js'
export {pluginOptions} from './settings.js'
export type {TagDefinition} from './tags.js'
export {displayWidth} from './text.js'
export type {
  AnyNode,
  BlockTag,
  BodyContent,
  Declaration,
  DeclarationKind,
  Description,
  DocComment,
  InlineTag,
  Layout,
  ParagraphPlace,
  Parameter,
  Root,
  Section,
  TagSpacing,
  WrapLayout
} from './tree.js'
export {isJavaScript} from './source/estree.js'
export {looksLikeCode} from './wrap/code-lines.js'
export {memoize} from './memoize.js'
