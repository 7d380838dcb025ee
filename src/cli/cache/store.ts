// One file of the cache. Whatever is wrong with it costs only time.
import {existsSync, readFileSync} from 'node:fs'
import {writeOutput} from '../files/write-file.js'
import {hashOf} from './hash.js'

/** What was worked out for some source files, each from the content with a hash. */
export interface Store<Value> {
  /** The value for a file, if the file still has that content and the setup is the same. */
  get(file: string, setup: string): Value | undefined
  set(file: string, setup: string, hash: string, value: Value): void
  save(): void
}

type Entry<Value> = [hash: string, setup: string, value: Value]

/** The first line is the hash of the rest, so that any damage shows. */
function read<Value>(location: string): Map<string, Entry<Value>> {
  try {
    const [hash, body = ''] = readFileSync(location, 'utf8').split('\n')
    return new Map(hash === hashOf(body) ? JSON.parse(body) : [])
  } catch {
    return new Map()
  }
}

/** The content decides, since an edit may keep a file's size and its time. */
export function createFileHasher(): (file: string) => string | undefined {
  const hashes = new Map<string, string>()

  return function (file) {
    try {
      if (!hashes.has(file)) hashes.set(file, hashOf(readFileSync(file)))
    } catch {
      // The run meets the same error, and words it.
    }

    return hashes.get(file)
  }
}

export function openStore<Value>(
  location: string,
  hashOfFile: (file: string) => string | undefined
): Store<Value> {
  const entries = read<Value>(location)
  let isDirty = false

  return {
    get(file, setup) {
      const [hash, ownSetup, value] = entries.get(file) ?? []
      return ownSetup === setup && hash === hashOfFile(file) ? value : undefined
    },
    set(file, setup, hash, value) {
      entries.set(file, [hash, setup, value])
      isDirty = true
    },
    save() {
      if (!isDirty) return

      try {
        const kept = [...entries].filter(([file]) => existsSync(file))
        const body = JSON.stringify(kept)
        // It appears in one step, so a run beside this one reads it whole.
        writeOutput(location, `${hashOf(body)}\n${body}`)
      } catch {
        // A run is none the worse for a cache that cannot be kept.
      }
    }
  }
}
