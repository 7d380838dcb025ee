// Every entry of the package gets its exports here, so that all share one bundle.
import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import {runCompiled} from './compile-cache.js'

/** Each function runs the modules of one entry, once, and returns its exports. */
type Entries = Record<string, () => Record<string, unknown>>

type Bundle = (require: NodeJS.Require, url: string) => Entries

const url = new URL('bundle.cjs', import.meta.url).href
const file = fileURLToPath(url)
const require = createRequire(url)
let entries: Entries | undefined

/** The exports of an entry, such as `src/index`. */
export function load(entry: string): Record<string, unknown> {
  entries ??= (require(file) as Bundle)(require, url)
  const exports = entries[entry]!()

  // Bundling numbers the names that two modules have.
  for (const [value, item] of Object.entries(exports))
    if (typeof item === 'function' && item.name.startsWith(value))
      Object.defineProperty(item, 'name', {value})

  return exports
}

/** The same through the compile cache, which only a command may write. */
export function loadCompiled(
  entry: string,
  {mayWrite = false} = {}
): Record<string, unknown> {
  entries ??= (runCompiled(file, mayWrite) as Bundle)(require, url)
  return entries[entry]!()
}
