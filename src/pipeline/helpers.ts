import type {Processor} from 'unified'
import {readBody} from './parse/body.js'
import {looseLines, textOf} from './parse/lines.js'
import {originalsOf} from './parse/original.js'
import {deferredComments} from './parse/unread.js'
import {printBlocks} from './print/blocks.js'
import {habitsOf} from './print/habits.js'
import {originFinderOf} from './print/origins.js'
import {dialectOf, plainDialect as plain, type Dialect} from './settings.js'
import {withoutAt} from './tags.js'
import type {
  AnyNode,
  BlockTag,
  BodyContent,
  Declaration,
  DocComment,
  Root,
  Section
} from './tree.js'

/** A processor's settings, with their defaults and its table of tags. */
export const settingsOf = (
  processor: Pick<Processor, 'data'>
): Pick<Dialect, 'printWidth' | 'tabWidth' | 'tags' | 'prettier'> =>
  dialectOf(processor)

/** Calls `visitor` with each node below `parent`, outer ones first. */
export function walk(
  parent: AnyNode,
  visitor: (node: AnyNode, parent: AnyNode, index: number) => void
): void {
  const {children = []} = parent

  for (let index = 0; index < children.length; index++) {
    const node = children[index]!
    visitor(node, parent, index)
    if (node.children) walk(node, visitor)
  }
}

/** The comments that may be reworded: not licences, pragmas or banners. */
export const editableComments = (root: {
  children: readonly AnyNode[]
}): DocComment[] =>
  root.children.filter(
    (node): node is DocComment =>
      node.type === 'docComment' && !(node as DocComment).verbatim
  )

/**
 * As `editableComments`, but faster, for a plugin that has work in few of them.
 *
 * @param mayMatter - Gets the text of a comment that no plugin has seen, without
 *   its frame and gutter. If it says no, the comment is left out, and unread.
 */
export function candidateComments(
  root: {children: readonly AnyNode[]},
  mayMatter: (text: string) => boolean
): DocComment[] {
  const deferred = deferredComments(root)
  if (!deferred) return editableComments(root)
  const nodes: DocComment[] = []

  deferred.entries.forEach((entry, index) => {
    if (typeof entry === 'string' && !mayMatter(entry)) return
    const {node} = deferred.read(index)
    if (!node.verbatim) nodes.push(node)
  })

  return nodes
}

/** The source of a file without its doc comments. */
export function codeOf({source}: Root): string {
  let code = ''
  let from = 0

  for (const [start, end] of source.comments) {
    code += source.text.slice(from, start)
    from = end
  }

  return code + source.text.slice(from)
}

const preferred = (tag: string): string => plain.tags.get(tag)?.tag ?? tag

/** A comment's tags with one of these names or a synonym; with none, all. */
export function findTags(comment: DocComment, ...names: string[]): BlockTag[] {
  if (names.length === 0)
    return comment.children.filter((node) => node.type === 'blockTag')
  const wanted = names.map((name) => preferred(withoutAt(name)))

  return comment.children.filter(
    (node): node is BlockTag =>
      node.type === 'blockTag' && wanted.includes(preferred(node.tag))
  )
}

/** Reads Markdown, inline tags included, into nodes for a body. */
export function parseBody(markdown: string): BodyContent[] {
  const lines = looseLines(markdown)
  const children = readBody(lines, plain)
  const text = lines.map(textOf).join('\n')

  // These nodes have no source to be copied from, so they carry their spelling.
  walk({type: 'root', children}, (node) => {
    const source = text.slice(
      node.position!.start.offset,
      node.position!.end.offset
    )
    const escape =
      node.type === 'text'
        ? source.match(/(?<=\\)[!-/:-@[-^`{-~]/g)?.join('')
        : undefined
    if (escape) node.data = {escape}
    if (node.type === 'emphasis' || node.type === 'strong')
      node.data = {marker: source[0]}
    delete node.position
  })

  return children
}

/** Writes blocks as Markdown, in the author's spelling where they are unchanged. */
export function printBody(root: Root, nodes: readonly BodyContent[]): string {
  const findOrigin = originFinderOf(originalsOf(root, plain))
  const printer = {
    dialect: plain,
    findOrigin,
    habits: habitsOf(root.source, plain.tags),
    wrap: undefined,
    escaping: 'least' as const,
    rewrapped: 0
  }
  return printBlocks(
    {type: 'root', children: [...nodes]},
    {first: 0, rest: 0, gutter: 0},
    printer
  ).join('\n')
}

/** Adds blocks to the end of a comment's description, which is made if need be. */
export function appendDescription(
  comment: DocComment,
  nodes: readonly BodyContent[]
): void {
  if (nodes.length === 0) return
  const [first] = comment.children
  if (first?.type === 'description') first.children.push(...nodes)
  else comment.children.unshift({type: 'description', children: [...nodes]})
}

export type TagFields = Partial<Omit<BlockTag, 'type' | 'tag'>> & {
  /** The body: Markdown, or plain text for a tag such as `@since`. */
  text?: string
}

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
  if (!text) return tag
  const known = plain.tags.get(tag.tag)
  const isLiteral =
    !known ||
    known.body === 'literal' ||
    (known.body === 'example' && !/```|~~~/.test(text))

  if (isLiteral) tag.value = text
  else tag.children = parseBody(text)
  if (known?.body === 'example')
    tag.spacing = {beforeBody: '\n', ...tag.spacing}
  return tag
}

/** Adds a tag after the last of its name, or else where the usual order has it. */
export function insertTag(comment: DocComment, tag: BlockTag): void {
  const {children} = comment
  const orderOf = ({tag}: BlockTag): number =>
    plain.tags.get(tag)?.order ?? plain.tags.get('todo')!.order
  const previous =
    findTags(comment, tag.tag).at(-1) ??
    findTags(comment).findLast((other) => orderOf(other) <= orderOf(tag))
  const index = previous
    ? children.indexOf(previous) + 1
    : Number(children[0]?.type === 'description')
  const next = children[index]

  // What parted the description from the tags still does.
  if (
    !previous &&
    next?.type === 'blockTag' &&
    next.spacing?.linesBefore &&
    index > 0
  ) {
    tag.spacing = {linesBefore: next.spacing.linesBefore, ...tag.spacing}
    if (!isBlock(next)) next.spacing.linesBefore = 1
  }

  children.splice(index, 0, tag)
}

const isBlock = ({tag}: BlockTag): boolean =>
  /^(?:example|section)$/.test(plain.tags.get(tag)?.body ?? '')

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

/** A new comment for a declaration. Add it to the children of the root. */
export const createComment = (
  documents: Declaration,
  children: Section[] = []
): DocComment => ({
  type: 'docComment',
  insertAt: documents.position.start.offset!,
  documents,
  children
})
