import {readFileSync} from 'node:fs'
import {createRequire, Module} from 'node:module'
import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {types} from 'node:util'
import {moduleResolve, resolve} from 'import-meta-resolve'
import {decode} from '../pipeline/source/encoding.js'
import {causeOf, UsageError} from './errors.js'

// Modules are loaded with `require`, since an ESLint rule cannot wait for an
// `import()`.
const require = createRequire(import.meta.url)

/** A module has to be imported, as for a top-level `await`. Callers that can wait use `withModules`. */
class NeedsImport extends UsageError {
  file: string

  constructor(file: string) {
    super(
      `Cannot load \`${path.relative('', file)}\` here: it has a top-level await.`
    )
    this.file = file
  }
}

/** Thrown in place of loading a user's module, after `refuseModules`. */
export class ModuleRefused extends Error {}

let isRefusing = false

/**
 * For the command's bundle. A user's module would import the library's own
 * modules, whose plugins are other functions than the bundle's copies.
 */
export const refuseModules = (): void => void (isRefusing = true)

/** Under Yarn's PnP, an ES module finds its packages only if it is imported. */
const isPnp = Boolean(process.versions.pnp)

/** Whether the caller is `withModules`. */
let canImport = false

const imported = new Map<string, unknown>()

/** How often each file has changed since the process began. */
const revisions = new Map<string, number>()

/** Has the next load of a module read its file again. */
export function forgetModule(file: string): void {
  imported.delete(file)
  delete require.cache[file]
  revisions.set(file, (revisions.get(file) ?? 0) + 1)
}

/** Node never forgets an ES module, so a changed one is loaded under a new name. */
function requireLatest(file: string): unknown {
  const revision = revisions.get(file)
  const known: unknown = require(file)
  if (!revision || !types.isModuleNamespaceObject(known)) return known
  const name = `${file}.${revision}${path.extname(file)}`
  const module = new Module(name) as Module & {
    _compile(source: string, name: string, format: string): void
  }
  const format = /ts$/.test(file) ? 'module-typescript' : 'module'
  module._compile(readFileSync(file, 'utf8'), name, format)
  imported.set(file, module.exports)
  return module.exports
}

/** The file that an import in `parent` would load. Under PnP, only `require` can say where a package is. */
export const resolveModule = (specifier: string, parent: string): string =>
  path.isAbsolute(specifier)
    ? specifier
    : isPnp && !/^(?:\.|file:)/.test(specifier)
      ? createRequire(parent).resolve(specifier)
      : fileURLToPath(resolve(specifier, pathToFileURL(parent).href))

/** The file that a package exports to a tool, which has an export condition of its own. */
export const resolveFor = (
  condition: string,
  specifier: string,
  parent: string
): string =>
  fileURLToPath(
    moduleResolve(specifier, pathToFileURL(parent), new Set([condition]))
  )

/** Node reports a syntax error for a file in UTF-16, or in TypeScript where it reads none. */
function explain(file: string, error: unknown): string {
  const isUnread =
    error instanceof SyntaxError ||
    (error as {code?: string} | undefined)?.code ===
      'ERR_UNKNOWN_FILE_EXTENSION'
  if (isUnread && decode(readFileSync(file)).encoding.startsWith('utf16'))
    return 'Node cannot run a module in UTF-16. Save it as UTF-8.'
  const cause = causeOf(error).split('\nRequire stack')[0]!
  const readsTypes = (process.features as {typescript?: unknown}).typescript
  return isUnread && /\.[cm]?ts$/.test(file) && !readsTypes
    ? `Node ${process.versions.node} does not read TypeScript here (${cause}). Use Node 22.18 or later, or write it as JavaScript or JSON.`
    : cause
}

const failure = (file: string, error: unknown): UsageError =>
  new UsageError(
    `Cannot load \`${path.relative('', file)}\`: ${explain(file, error)}`
  )

/** The default export of a module. */
export function loadModule(file: string): unknown {
  if (isRefusing) throw new ModuleRefused(file)
  if (isPnp && canImport && !imported.has(file)) throw new NeedsImport(file)

  try {
    const module = (imported.get(file) ?? requireLatest(file)) as
      {default?: unknown} | undefined
    return module?.default ?? module
  } catch (error) {
    throw (error as {code?: string}).code === 'ERR_REQUIRE_ASYNC_MODULE'
      ? new NeedsImport(file)
      : failure(file, error)
  }
}

function allowingImports<Result>(load: () => Result): Result {
  canImport = true

  try {
    return load()
  } finally {
    canImport = false
  }
}

/**
 * Calls `load`. If it needs a module that `require` cannot load, that one is
 * imported and `load` is called again.
 */
export async function withModules<Result>(load: () => Result): Promise<Result> {
  try {
    return allowingImports(load)
  } catch (error) {
    if (!(error instanceof NeedsImport)) throw error
    const {file} = error
    const query = revisions.has(file) ? `?${revisions.get(file)}` : ''
    imported.set(
      file,
      await import(pathToFileURL(file).href + query).catch((error) =>
        Promise.reject(failure(file, error))
      )
    )
    return withModules(load)
  }
}
