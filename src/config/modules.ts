import {createRequire} from 'node:module'
import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {resolve} from 'import-meta-resolve'
import {causeOf, UsageError} from './errors.js'

// Modules are required, since an ESLint rule cannot wait for an import.
const require = createRequire(import.meta.url)

/** A module has a top-level `await`. Callers that can wait use `withModules`. */
class NeedsImport extends UsageError {
  file: string

  constructor(file: string) {
    super(
      `Cannot load \`${path.relative('', file)}\` here: it has a top-level await.`
    )
    this.file = file
  }
}

const imported = new Map<string, unknown>()

/** The file that an import in `parent` would load. */
export const resolveModule = (specifier: string, parent: string): string =>
  path.isAbsolute(specifier)
    ? specifier
    : fileURLToPath(resolve(specifier, pathToFileURL(parent).href))

const failure = (file: string, error: unknown): UsageError =>
  new UsageError(
    `Cannot load \`${path.relative('', file)}\`: ${causeOf(error).split('\nRequire stack')[0]}`
  )

/** The default export of a module. */
export function loadModule(file: string): unknown {
  try {
    const module = (imported.get(file) ?? require(file)) as
      {default?: unknown} | undefined
    return module?.default ?? module
  } catch (error) {
    throw (error as {code?: string}).code === 'ERR_REQUIRE_ASYNC_MODULE'
      ? new NeedsImport(file)
      : failure(file, error)
  }
}

/** Runs what loads modules, and imports those that cannot be required. */
export async function withModules<Result>(load: () => Result): Promise<Result> {
  try {
    return load()
  } catch (error) {
    if (!(error instanceof NeedsImport)) throw error
    const {file} = error
    imported.set(
      file,
      await import(pathToFileURL(file).href).catch((error) =>
        Promise.reject(failure(file, error))
      )
    )
    return withModules(load)
  }
}
