// Stands in for `node.ts`, which says what each function is for.
import type * as Node from './node.js'

export const requireInstalled: typeof Node.requireInstalled = (name) => {
  throw new Error(`Cannot load \`${name}\`: it runs only in Node.js.`)
}

export const importInstalled: typeof Node.importInstalled = async (name) =>
  requireInstalled(name)

export const isNodeModule: typeof Node.isNodeModule = (name) =>
  name.startsWith('node:')

/** A browser cannot follow an `await`, so the current run is the newest that has not ended. */
export function createRunStore<Value>(): Node.RunStore<Value> {
  const open: Value[] = []

  return {
    start(value, action) {
      open.push(value)
      return action()
    },
    end: (value) => void open.splice(open.lastIndexOf(value), 1),
    current: () => open.at(-1)
  }
}

export const decodeUtf8: typeof Node.decodeUtf8 = (bytes) => {
  try {
    return new TextDecoder('utf8', {fatal: true, ignoreBOM: true}).decode(bytes)
  } catch {
    return undefined
  }
}

export const createBytes: typeof Node.createBytes = (length) =>
  new Uint8Array(length)

/** No standard says how full the heap is. */
export const heapShare: typeof Node.heapShare = () => 0

export const takesShortcuts: typeof Node.takesShortcuts = () => true
