// All that the library needs from Node. `#platform` is this file there, and
// `browser.ts` everywhere else.

// Node's modules are asked for, not imported. That keeps `node:v8` unloaded until
// it is needed, and keeps bundlers from following `createRequire` to native code.
const {AsyncLocalStorage} = process.getBuiltinModule('node:async_hooks')
const {Buffer, isAscii, isUtf8} = process.getBuiltinModule('node:buffer')
const {createRequire, isBuiltin} = process.getBuiltinModule('node:module')

const imported = new Map<string, unknown>()

/** Loads a package that no bundle can hold, such as a native one. Throws if it is missing. */
export function requireInstalled(name: string): unknown {
  // A CommonJS bundle has no `import.meta`.
  return (
    imported.get(name) ?? createRequire(import.meta.url ?? __filename)(name)
  )
}

/** Imports such a package. `requireInstalled` then has it, even where `require` cannot load ES modules. */
export async function importInstalled(name: string): Promise<unknown> {
  const exports: unknown = await import(
    /* webpackIgnore: true */ /* @vite-ignore */ name
  )
  imported.set(name, exports)
  return exports
}

/** Whether a name, such as `fs`, is that of one of Node's own modules. */
export const isNodeModule = (name: string): boolean => isBuiltin(name)

/** Gives a value to all the code that runs on behalf of an action. */
export interface RunStore<Value> {
  /** Starts a run, which lasts until `end` is called with its value. */
  start<Result>(value: Value, action: () => Result): Result
  end(value: Value): void
  current(): Value | undefined
}

export function createRunStore<Value>(): RunStore<Value> {
  const storage = new AsyncLocalStorage<Value>()
  let runs = 0

  return {
    start(value, action) {
      runs++
      return storage.run(value, action)
    },
    end() {
      // While the storage is on, Node tracks every promise of the process.
      if (--runs === 0) storage.disable()
    },
    current: () => storage.getStore()
  }
}

/** The text of valid UTF-8, with any byte-order mark. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  // ASCII is the same text in Latin-1, which decodes several times as fast.
  if (isAscii(buffer)) return buffer.toString('latin1')
  return isUtf8(buffer) ? buffer.toString() : undefined
}

export const createBytes = (length: number): Uint8Array => Buffer.alloc(length)

/** The part of the heap's limit that only new objects can use. */
const youngGeneration = 48 * 2 ** 20

/** The share of the heap that is in use, garbage included. */
export function heapShare(): number {
  const {used_heap_size: used, heap_size_limit: limit} = process
    .getBuiltinModule('node:v8')
    .getHeapStatistics()
  return used / Math.max(limit - youngGeneration, limit / 2)
}

/**
 * Whether to take the shortcuts that only save time: unread comments, the plain
 * readers of Markdown, oxc's shared memory and V8's flags. Tests turn them off,
 * to show that the result is the same.
 */
export const takesShortcuts = (): boolean => !process.env.RECOMMENT_NO_SHORTCUTS
