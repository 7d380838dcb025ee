import {allowsShortcuts, type Dialect} from '../settings.js'
import type {AnyNode, DocComment, Root} from '../tree.js'
import {copyNode} from './copy.js'
import {originalsOf, originalsOfRoot, type Original} from './original.js'
import {keepsTidy, type Fit} from './tidy.js'

// Most comments are well framed and of no interest to any plugin. Such a comment
// stays unread until a plugin asks for it, or for `root.children`. Only this
// module knows which are read: to all others, a root simply has its children.

/** A comment as it was read, and the copy of it that plugins edit, once one asks. */
interface ReadComment {
  original: Original
  copy?: DocComment
}

/** The comments of a file, by their index in its source. */
interface Comments {
  /** Each comment as it was read, or its text while it is unread. */
  entries: Array<ReadComment | string>
  /** The indexes of comments that may have a line to wrap, which printing has to read. */
  long: number[]
  read(index: number): ReadComment
  copyOf(index: number): DocComment
  attach: CommentSource['attach']
}

/** A symbol, since a proxy of the root would not have its private fields. */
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
    const {entries, copyOf} = this[key]!()
    const nodes = entries.map((_, index) => copyOf(index))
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
  read(index: number): Original
  /** Gives a comment what it knows of its file, such as `documents`. */
  attach(node: DocComment): DocComment
}

/** Gives a root its `children`. They are read by first use, and are then plain data. */
export function attachComments(
  root: Root,
  from: CommentSource,
  dialect: Dialect
): void {
  const {text, comments: ranges} = from.source
  const mayWait = allowsShortcuts(dialect)
  const long: number[] = []
  const entries = ranges.map((range, index): ReadComment | string => {
    const fit = mayWait && from.fitOf(index)
    if (fit === 'long') long.push(index)
    return fit
      ? textOfFramed(text.slice(range[0], range[1]))
      : {original: from.read(index)}
  })

  function read(index: number): ReadComment {
    const entry = entries[index]!
    return typeof entry === 'string'
      ? (entries[index] = {original: from.read(index)})
      : entry
  }

  function copyOf(index: number): DocComment {
    const entry = read(index)
    return (entry.copy ??= from.attach(copyNode(entry.original.node)))
  }

  const comments: Comments = {entries, long, read, copyOf, attach: from.attach}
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
    if (typeof entry !== 'string' || mayMatter(entry))
      nodes.push(deferred.copyOf(index))
  })

  return nodes
}

/** The comments that the compiler has to look at, and how each was in the source. */
export interface ToPrint {
  nodes: DocComment[]
  originals: Original[]
}

/** Leaves out the tidy comments that no plugin asked for, unless the layout changes tidy ones too. */
export function commentsToPrint(root: Root, dialect: Dialect): ToPrint {
  const deferred = deferredComments(root)
  if (!deferred || !keepsTidy(root.layout ?? {}, dialect))
    return {nodes: root.children, originals: originalsOf(root, dialect)}

  for (const index of deferred.long) deferred.read(index)
  const read = deferred.entries.filter((entry) => typeof entry !== 'string')

  return {
    // The printer edits nothing, so it needs no copy of what no plugin has seen.
    nodes: read.map(
      ({copy, original}) => copy ?? deferred.attach({...original.node})
    ),
    originals: read.map(({original}) => original)
  }
}
