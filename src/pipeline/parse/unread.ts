import type {DocComment, Root} from '../tree.js'
import type {Original} from './original.js'

// Most comments are tidy and of no interest to any plugin. Such a comment stays
// unread until a plugin asks for it, or for `root.children`.

/** A comment as it was read, and the copy of it that plugins edit. */
export interface ReadComment {
  original: Original
  node: DocComment
}

/** The comments of a file, by their index in its source. */
export interface Comments {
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

/** Gives a root `children` that are read on first use, and are then plain data. */
export function deferChildren(root: Root, comments: Comments): void {
  Object.defineProperties(root, {
    children,
    [key]: {value: () => comments, writable: true},
    [Symbol.for('nodejs.util.inspect.custom')]: {value: inspect}
  })
}

/** The comments of a root whose `children` no one has used yet. */
export const deferredComments = (root: object): Comments | undefined =>
  Object.getOwnPropertyDescriptor(root, 'children')?.get === children.get
    ? (root as LazyRoot)[key]?.()
    : undefined
