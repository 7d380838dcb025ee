// Every entry of the package gets its exports here, so that all share one bundle.
import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import {runCompiled, type CacheUse} from './compile-cache.js'

type Exports = Record<string, unknown>

/** Each function runs the modules of one entry, once, and returns its exports. */
type Entries = Record<string, () => Exports>

type Bundle = (require: NodeJS.Require, url: string) => Entries

const url = new URL('bundle.cjs', import.meta.url).href
const file = fileURLToPath(url)
const require = createRequire(url)
let entries: Entries | undefined

/**
 * The exports of an entry, such as `src/index`.
 *
 * @param cache - For an entry that formats files. A library leaves the disk alone.
 */
export function load(entry: string, cache?: CacheUse): Exports {
  entries ??= ((cache ? runCompiled(file, cache) : require(file)) as Bundle)(
    require,
    url
  )
  const exports = entries[entry]!()

  // Bundling numbers the names that two modules have.
  for (const [value, item] of Object.entries(exports))
    if (typeof item === 'function' && item.name.startsWith(value))
      Object.defineProperty(item, 'name', {value})

  return exports
}
