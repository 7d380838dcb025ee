import {isExtended, type Dialect} from '../settings.js'
import type {AnyNode, DocComment, Root} from '../tree.js'
import {originalsOf, originalsOfRoot, type Original} from './original.js'
import {keepsTidy} from './tidy.js'

// Most comments are tidy and of no interest to any plugin. Such a comment stays
// unread until a plugin asks for it, or for `root.children`. Only this module
// knows which are read: to all others, a root simply has its children.

/** A comment as it was read, and the copy of it that plugins edit. */
export interface ReadComment {
  original: Original
  node: DocComment
}

/** The comments of a file, by their index in its source. */
interface Comments {
  /** For each, what was read, or else its text. */
  entries: Array<ReadComment | string>
  read(index: number): ReadComment
}

/** Not a private field, which a proxy of the root would lack. */
const key = Symbol('comments')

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
function inspect(this: Root): Root {
  void this.children
  return this
}

/** The text of a tidy comment, without its frame and its gutter. */
const textOfTidy = (comment: string): string =>
  comment[3] === ' '
    ? comment.slice('/** '.length, -' */'.length)
    : comment.slice('/**'.length, -1).replace(/\r?\n[ \t]*\* ?/g, '\n')

/** Where a root gets its comments from, by their index in `source`. */
export interface CommentSource {
  source: Root['source']
  isTidy(index: number): boolean
  read(index: number): ReadComment
}

/** Gives a root its `children`. They are read by first use, and are then plain data. */
export function attachComments(
  root: Root,
  from: CommentSource,
  dialect: Dialect
): void {
  const {text, comments: ranges} = from.source
  const mayWait = !isExtended(dialect)
  const entries = ranges.map(([start, end], index) =>
    mayWait && from.isTidy(index)
      ? textOfTidy(text.slice(start, end))
      : from.read(index)
  )

  function read(index: number): ReadComment {
    const entry = entries[index]!
    return typeof entry === 'string'
      ? (entries[index] = from.read(index))
      : entry
  }

  Object.defineProperties(root, {
    children,
    [key]: {value: () => ({entries, read}), writable: true},
    [Symbol.for('nodejs.util.inspect.custom')]: {value: inspect}
  })
  originalsOfRoot.set(root, () =>
    entries.map((_, index) => read(index).original)
  )
}

/** The comments of a root whose `children` no one has used yet. */
const deferredComments = (root: object): Comments | undefined =>
  Object.getOwnPropertyDescriptor(root, 'children')?.get === children.get
    ? (root as LazyRoot)[key]?.()
    : undefined

/** A root's children, less the unread comments whose text `mayMatter` turns down. */
export function childrenThatMayMatter(
  root: {children: readonly AnyNode[]},
  mayMatter: (text: string) => boolean
): readonly AnyNode[] {
  const deferred = deferredComments(root)
  if (!deferred) return root.children
  const nodes: DocComment[] = []

  deferred.entries.forEach((entry, index) => {
    if (typeof entry !== 'string' || mayMatter(entry))
      nodes.push(deferred.read(index).node)
  })

  return nodes
}

/** Those that are still unread are tidy, and most layouts have nothing to do there. */
export function commentsToPrint(
  root: Root,
  dialect: Dialect
): {nodes: DocComment[]; originals: Original[]} {
  const deferred = deferredComments(root)
  if (!deferred || !keepsTidy(root.layout ?? {}, dialect))
    return {nodes: root.children, originals: originalsOf(root, dialect)}
  const read = deferred.entries.filter((entry) => typeof entry !== 'string')

  return {
    nodes: read.map(({node}) => node),
    originals: read.map(({original}) => original)
  }
}
