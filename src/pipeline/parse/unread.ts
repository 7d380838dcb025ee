import {LimitError} from '../limits.js'
import {isExtended, type Dialect} from '../settings.js'
import type {AnyNode, DocComment, Root, Section} from '../tree.js'
import {tooDeep} from './markdown.js'
import {originalsOf, originalsOfRoot, type Original} from './original.js'
import {editPart, entangling, textsOf, type Parted} from './parts.js'
import {keepsTidy, type Fit} from './tidy.js'

// Most comments are well framed and of no interest to any plugin. Such a comment
// stays unread until a plugin asks for it, or for `root.children`. Only this
// module knows which are read: to all others, a root simply has its children.

/** A comment as it was read, and the copy of it that plugins edit. */
export interface ReadComment {
  original: Original
  node: DocComment
}

/** The comments of a file, by their index in its source. */
interface Comments {
  /** For each, what was read, or else its text. */
  entries: Array<ReadComment | string>
  /** Those that waited although a line may be too long. */
  long: number[]
  /** The unread ones of which plugins may hold sections. */
  parted: Map<number, Parted>
  read(index: number): ReadComment
  /** Splits an unread comment, unless it has to be read whole. */
  split(index: number): Parted | undefined
}

/** Not a private field, which a proxy of the root would lack. */
const key = Symbol('comments')
const inspectKey = Symbol.for('nodejs.util.inspect.custom')

type LazyRoot = Root & {[key]?: (() => Comments) | undefined}

function setChildren(root: LazyRoot, value: DocComment[]): void {
  const plain = {value, enumerable: true, writable: true, configurable: true}
  if (Reflect.defineProperty(root, 'children', plain)) root[key] = undefined
}

const children: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: LazyRoot) {
    const {entries, read} = this[key]!()
    const nodes = entries.map((_, index) => read(index).node)
    setChildren(this, nodes)
    return nodes
  },
  set(this: LazyRoot, nodes: DocComment[]) {
    setChildren(this, nodes)
  }
}

/** `console.log` shows the comments, not an accessor. */
const inspect: PropertyDescriptor = {
  value(this: Root): Root {
    void this.children
    return this
  }
}

/** The text of a well-framed comment, without its frame and its gutter. */
const textOfFramed = (comment: string): string =>
  comment[3] === ' '
    ? comment.slice('/** '.length, -' */'.length)
    : comment.slice('/**'.length, -1).replace(/\r?\n[ \t]*\* ?/g, '\n')

/** Where a root gets its comments from, by their index in `source`. */
export interface CommentSource {
  source: Root['source']
  fitOf(index: number): Fit | undefined
  read(index: number): ReadComment
  /** Nothing if the comment may be verbatim. */
  split(index: number): Parted | undefined
}

/** Gives a root its `children`. They are read by first use, and are then plain data. */
export function attachComments(
  root: Root,
  from: CommentSource,
  dialect: Dialect
): void {
  const {text, comments: ranges} = from.source
  const mayWait = !isExtended(dialect)
  const long: number[] = []
  const parted = new Map<number, Parted>()
  const entries = ranges.map((range, index) => {
    const fit = mayWait && from.fitOf(index)
    if (fit === 'long') long.push(index)
    return fit ? textOfFramed(text.slice(range[0], range[1])) : from.read(index)
  })

  function read(index: number): ReadComment {
    const entry = entries[index]!
    if (typeof entry !== 'string') return entry
    const whole = (entries[index] = from.read(index))

    // A plugin may hold these sections, and may have changed them.
    parted.get(index)?.parts.forEach((part, at) => {
      if (part.node && whole.node.children[at])
        whole.node.children[at] = part.node
    })

    parted.delete(index)
    return whole
  }

  function split(index: number): Parted | undefined {
    const entry = entries[index]!
    if (parted.has(index)) return parted.get(index)
    if (typeof entry !== 'string' || entangling.test(entry)) return undefined
    // The limit is on the comment, whichever section is past it.
    return tooDeep.test(entry) ? undefined : from.split(index)
  }

  const comments: Comments = {entries, long, parted, read, split}
  Object.defineProperty(root, 'children', children)
  Object.defineProperty(root, key, {value: () => comments, writable: true})
  Object.defineProperty(root, inspectKey, inspect)
  originalsOfRoot.set(root, () =>
    entries.map((_, index) => read(index).original)
  )
}

/** The comments of a root whose `children` no one has used yet. */
const deferredComments = (root: object): Comments | undefined =>
  Object.getOwnPropertyDescriptor(root, 'children')?.get === children.get
    ? (root as LazyRoot)[key]?.()
    : undefined

type MayMatter = (text: string) => boolean

/** A root's children, less the unread comments whose text `mayMatter` turns down. */
export function childrenThatMayMatter(
  root: {children: readonly AnyNode[]},
  mayMatter: MayMatter
): readonly AnyNode[] {
  const deferred = deferredComments(root)
  if (!deferred) return root.children
  const nodes: DocComment[] = []

  deferred.entries.forEach((entry, index) => {
    if (
      typeof entry !== 'string' ||
      deferred.parted.has(index) ||
      mayMatter(entry)
    )
      nodes.push(deferred.read(index).node)
  })

  return nodes
}

/** What a plugin may need to know of a comment whose sections it gets. */
export type Excerpt = Pick<
  DocComment,
  'indent' | 'fixedLines' | 'verbatim' | 'children'
>

/** Runs what reads sections on their own. Past a limit, the whole comment has to say so. */
function withinLimits<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch (error) {
    if (error instanceof LimitError) return undefined
    throw error
  }
}

/** The same, and less such sections of the other unread comments. */
export function excerptsThatMayMatter(
  root: {children: readonly AnyNode[]},
  mayMatter: MayMatter
): readonly Excerpt[] {
  const deferred = deferredComments(root)
  if (!deferred)
    return root.children.filter(
      ({type}) => type === 'docComment'
    ) as DocComment[]
  const excerpts: Excerpt[] = []

  function excerptOf(comment: Parted, isWanted: boolean): Excerpt {
    const {parts, indent, fixedLines} = comment
    const children: Section[] = []

    for (const part of parts) {
      if (
        part.node ||
        (isWanted && mayMatter(textsOf(part, comment).join('\n')))
      )
        children.push(editPart(part, comment))
    }

    return {indent, fixedLines, children}
  }

  deferred.entries.forEach((entry, index) => {
    if (typeof entry !== 'string') return void excerpts.push(entry.node)
    const isWanted = mayMatter(entry)
    if (!isWanted && !deferred.parted.has(index)) return
    const comment = deferred.split(index)
    if (comment) deferred.parted.set(index, comment)
    excerpts.push(
      (comment && withinLimits(() => excerptOf(comment, isWanted))) ??
        deferred.read(index).node
    )
  })

  return excerpts
}

/** What the compiler has to look at. */
export interface ToPrint {
  nodes: DocComment[]
  originals: Original[]
  /** The other comments, of which plugins may have changed sections. */
  parted: Parted[]
}

/**
 * Those that stay unread are tidy, and most layouts have nothing to do there.
 *
 * @param printParts - Deals with a comment of which only sections are read or
 *   too long. If it says no, that comment is read whole.
 */
export function commentsToPrint(
  root: Root,
  dialect: Dialect,
  printParts: (comment: Parted) => boolean
): ToPrint {
  const deferred = deferredComments(root)
  if (!deferred || !keepsTidy(root.layout ?? {}, dialect)) {
    const nodes = root.children
    return {nodes, originals: originalsOf(root, dialect), parted: []}
  }

  for (const index of new Set([...deferred.parted.keys(), ...deferred.long])) {
    const comment = deferred.split(index)
    if (!comment || !withinLimits(() => printParts(comment)))
      deferred.read(index)
  }

  const read = deferred.entries.filter((entry) => typeof entry !== 'string')

  return {
    nodes: read.map(({node}) => node),
    originals: read.map(({original}) => original),
    parted: [...deferred.parted.values()]
  }
}
