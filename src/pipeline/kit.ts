// All that a plugin may use, built in or not. `recomment` exports every name
// here, so each must be documented, and kept for ever.
export {
  appendDescription,
  candidateComments,
  candidateExcerpts,
  checkedComments,
  codeOf,
  createComment,
  editableComments
} from './helpers/comments.js'
export type {Excerpt} from './helpers/comments.js'
export {findSyntaxFault, type SyntaxFault} from './helpers/code.js'
export {linkOf, type Link} from './helpers/links.js'
export {warnOnce} from './helpers/messages.js'
export {
  createTag,
  findTags,
  insertTag,
  parameterOf,
  removeTags,
  writtenName,
  type Place,
  type TagFields
} from './helpers/tags.js'
export {extendSyntax, isSourceTree, type AnyRoot} from './helpers/markdown.js'
export {importInstalled, prettierVersion} from './helpers/packages.js'
export {dedent, plainText} from './helpers/plain-text.js'
export {availableWidth, setGaps, sharesLine} from './helpers/spacing.js'
export {
  createTagTest,
  hasTrait,
  preferredSpelling
} from './helpers/tag-table.js'
export {parseBody, parseSections, printBody} from './helpers/text.js'
export {escapeCloser} from './helpers/closer.js'
export {
  replaceNodes,
  walk,
  type ChildNode,
  type ParentNode
} from './helpers/walk.js'
export {bodyDocument, type BodyDocument} from './helpers/body-document.js'
export type {ParagraphPlace, WrapStrategy} from './wrap/strategy.js'
export {optional} from './compose.js'
export type {Fix} from './fixes.js'
export {
  defineRules,
  isRuleOn,
  type RuleDefinition,
  type Severity
} from './rules.js'
export {is, type Rules} from './options.js'
export {pluginOptions, settingsOf} from './settings.js'
export {
  withoutAt,
  type TagDefinition,
  type TagTable,
  type TagTrait
} from './tags.js'
export {displayWidth} from './text.js'
export type {
  AnyNode,
  BlockTag,
  BodyContent,
  Declaration,
  DeclarationKind,
  Description,
  DocComment,
  ExportedName,
  InlineTag,
  Layout,
  Parameter,
  Root,
  Section,
  TagSpacing,
  TypeParameter,
  WrapLayout
} from './tree.js'
export {isJavaScript} from './source/estree.js'
export {outlineOf, type Outline, type OutlinePart} from './source/outline.js'
export {usageOf, type ParameterUsage, type Usage} from './source/usage.js'
export {looksLikeCode} from './wrap/code-lines.js'
export {memoize} from './memoize.js'
export type {ModuleLayout} from './project/layout.js'
export {symbolNameOf} from './project/names.js'
export {
  createProjectIndex,
  type ProjectExport,
  type ProjectIndex
} from './project/project-index.js'
export {resolveLink} from './project/resolve-link.js'
export {summarize, type ProjectSource} from './project/summarize.js'
export type {
  FileSummary,
  ProjectSymbol,
  SymbolKind,
  TagSummary
} from './project/types.js'
export {
  isEntryPoint,
  useProject,
  type ProjectView
} from './project/use-project.js'
