import {
  appendDescription,
  hasTrait,
  plainText,
  preferredSpelling,
  removeTags,
  type BlockTag,
  type DocComment,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'
import {convertHtml} from '../../shared/html/index.js'
import {bodyOf} from '../../shared/nodes.js'
import type {Reporter} from '../../shared/report.js'

/** One comment on its way out of Closure. */
export interface Migration extends Reporter {
  root: Root
  comment: DocComment
  tags: TagTable
}

/** The preferred spelling of a tag. */
export const kindOf = ({tags}: Migration, {tag}: BlockTag): string =>
  preferredSpelling(tags, tag)

/** Moves what a tag says into the description. */
export function moveText(
  {root, comment, tags}: Migration,
  tag: BlockTag
): void {
  appendDescription(comment, bodyOf(tag))
  if (tag.value) convertHtml(root, comment, tags)
  tag.children = []
  tag.value = undefined
  tag.hyphen = undefined
}

/** Takes a tag out, and keeps its prose. A lone name after it is a type or its subject, not prose. */
export function dropTag(migration: Migration, tag: BlockTag): void {
  const words = tag.value ?? plainText(tag)
  const isName =
    words === migration.comment.documents?.name ||
    (hasTrait(migration.tags, tag, 'namesKind') && /^[\w$]+$/.test(words))
  if (
    !isName &&
    !/^[\w$]*(?:[a-z][A-Z]|[._$]\w)[\w.$]*$|^[\][>;,}]*$/.test(words)
  )
    moveText(migration, tag)
  removeTags(migration.comment, (other) => other === tag)
}

/** Puts new tags after one that is there. */
export function addAfter(
  {comment: {children}}: Migration,
  tag: BlockTag,
  ...added: BlockTag[]
): void {
  children.splice(children.indexOf(tag) + 1, 0, ...added)
}

/** Drops the computation of `@template T := … =:`, which only Closure has. */
export function dropTypeTransformation(
  migration: Migration,
  tag: BlockTag
): void {
  if (!plainText(tag).startsWith(':=')) return
  migration.doubt(
    tag,
    'type-transformation',
    `Dropped the type transformation of \`${tag.name}\`: write it as a conditional type`
  )
  tag.children = []
}

/** The type in `function f(/** string *\/ a)`, which has no tag. */
export function inlineTypeOf({root, comment}: Migration): string | undefined {
  const {children, fixedLines, position} = comment
  if (
    children.length !== 1 ||
    children[0]!.type !== 'description' ||
    !fixedLines ||
    !position
  )
    return undefined
  const declaration = comment.documents
  const isInside =
    declaration && declaration.position.start.offset! < position.start.offset!
  if (
    declaration?.kind !== 'parameter' &&
    !(declaration?.kind === 'variable' && isInside)
  )
    return undefined
  const source = root.source.text
    .slice(position.start.offset! + 3, position.end.offset! - 2)
    .trim()
  return /\n|^`/.test(source) ? undefined : source
}
