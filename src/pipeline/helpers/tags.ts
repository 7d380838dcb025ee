import {mayHaveFence} from '../../syntax/fences.js'
import {dialectFor} from '../context.js'
import {withoutAt} from '../tags.js'
import type {BlockTag, DocComment, Parameter, Section} from '../tree.js'
import {escapeCloser} from './closer.js'
import {preferredSpelling} from './tag-table.js'
import {parseBody} from './text.js'

/** A comment's tags with one of these names or a synonym; with none, all. */
export function findTags(comment: DocComment, ...names: string[]): BlockTag[] {
  if (names.length === 0)
    return comment.children.filter((node) => node.type === 'blockTag')
  const {tags} = dialectFor(comment)
  const preferred = (tag: string): string => preferredSpelling(tags, tag)
  const wanted = names.map((name) => preferred(withoutAt(name)))

  return comment.children.filter(
    (node): node is BlockTag =>
      node.type === 'blockTag' && wanted.includes(preferred(node.tag))
  )
}

export type TagFields = Partial<Omit<BlockTag, 'type' | 'tag'>> & {
  /** The body: Markdown, or plain text for a tag such as `@since`. */
  text?: string | undefined
}

/** Makes a tag, for `insertTag`. */
export function createTag(
  name: string,
  {text, ...fields}: TagFields = {}
): BlockTag {
  const tag: BlockTag = {
    type: 'blockTag',
    tag: withoutAt(name),
    children: [],
    ...fields
  }

  for (const field of ['typeExpression', 'default', 'value'] as const) {
    if (tag[field]) tag[field] = escapeCloser(tag[field])
  }

  if (!text) return tag
  const known = dialectFor().tags.get(tag.tag)
  const isLiteral =
    !known ||
    known.body === 'literal' ||
    (known.body === 'example' && !mayHaveFence(text))

  if (isLiteral) tag.value = escapeCloser(text)
  else tag.children = parseBody(text)
  if (known?.body === 'example')
    tag.spacing = {beforeBody: '\n', ...tag.spacing}
  return tag
}

/** Beside one of the sections of a comment. */
export type Place = {before: Section} | {after: Section}

/** After the last tag of its name, or else where the usual order has it. */
function usualIndex(comment: DocComment, tag: BlockTag): number {
  const {tags} = dialectFor(comment)
  const orderOf = ({tag}: BlockTag): number =>
    (tags.get(tag) ?? tags.get('todo')!).order
  const previous =
    findTags(comment, tag.tag).at(-1) ??
    findTags(comment).findLast((other) => orderOf(other) <= orderOf(tag))
  return previous ? comment.children.indexOf(previous) + 1 : 0
}

function indexAt({children}: DocComment, place: Place): number {
  const index = children.indexOf('before' in place ? place.before : place.after)

  if (index === -1) {
    throw new TypeError(
      'Cannot insert a tag beside a section of another comment. Expected one of `comment.children`.'
    )
  }

  return 'before' in place ? index : index + 1
}

/** Takes a tag out to move it. A blank line above it does not move along. */
function lift(comment: DocComment, tag: BlockTag): void {
  removeTags(comment, (other) => other === tag)
  delete tag.spacing?.linesBefore
}

/**
 * Adds a tag to a comment, or moves one that is in it. With no `place`, it goes
 * after the last tag of its name, or else where the default order has it.
 */
export function insertTag(
  comment: DocComment,
  tag: BlockTag,
  place?: Place | null
): void {
  const first = Number(comment.children[0]?.type === 'description')
  const from = comment.children.indexOf(tag)

  if (from !== -1) {
    const to = place ? Math.max(first, indexAt(comment, place)) : undefined
    if (to === from || to === from + 1 || findTags(comment).length === 1) return
    lift(comment, tag)
  }

  const {children} = comment
  const index = Math.max(
    first,
    place ? indexAt(comment, place) : usualIndex(comment, tag)
  )
  const next = children[index]

  // A new first tag takes over the blank line below the description.
  if (
    first === 1 &&
    index === 1 &&
    next?.type === 'blockTag' &&
    next.spacing?.linesBefore
  ) {
    tag.spacing = {linesBefore: next.spacing.linesBefore, ...tag.spacing}
    const body = dialectFor(comment).tags.get(next.tag)?.body
    if (body !== 'example' && body !== 'section') next.spacing.linesBefore = 1
  }

  children.splice(index, 0, tag)
}

/** Takes out the tags with a name, or that pass a test, and returns them. */
export function removeTags(
  comment: DocComment,
  test: string | ((tag: BlockTag) => boolean)
): BlockTag[] {
  const removed = new Set(
    typeof test === 'string'
      ? findTags(comment, test)
      : findTags(comment).filter(test)
  )
  if (removed.size === 0) return []
  const kept: Section[] = []
  let gap = 0

  for (const node of comment.children) {
    if (node.type === 'blockTag' && removed.has(node)) {
      gap = Math.max(gap, node.spacing?.linesBefore ?? 0)
      continue
    }

    // The next tag inherits the line, or the blank line, before a removed one.
    if (
      node.type === 'blockTag' &&
      gap > (node.spacing?.linesBefore ?? Infinity)
    ) {
      node.spacing!.linesBefore = gap
    }

    gap = 0
    kept.push(node)
  }

  comment.children = kept
  return [...removed]
}

/** The parameter that a tag names, also as `...rest`, `options.size` or `rows[].id`. */
export function parameterOf(
  comment: DocComment,
  {name = ''}: BlockTag
): Parameter | undefined {
  const own = /^(?:\.{3})?([\p{ID_Continue}$]+)/u.exec(name)?.[1]
  return own === undefined
    ? undefined
    : comment.documents?.parameters?.find(({name}) => name === own)
}

/** A tag's name as it is written, such as `[size=1]`. */
export function writtenName({
  name = '',
  optional,
  default: value,
  spacing
}: BlockTag): string {
  const initial = value === undefined ? '' : (spacing?.equals ?? '=') + value
  return optional ? `[${name}${initial}]` : name
}
