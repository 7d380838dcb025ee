import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import type * as Jsonc from 'jsonc-parser'
import {decode} from '../pipeline/source/encoding.js'
import {createLocator} from '../pipeline/source/locator.js'
import {causeOf, UsageError} from './errors.js'

const listings = new Map<string, Set<string>>()

const caches: Array<Map<string, unknown>> = [listings]

/** Clears what the searches remember, so that they look at the disk again. */
export function forgetFolders(): void {
  for (const cache of caches) cache.clear()
}

/** The names in a folder. One listing answers many questions about config files. */
export function namesIn(folder: string): Set<string> {
  let names = listings.get(folder)

  if (!names) {
    try {
      names = new Set(readdirSync(folder))
    } catch {
      names = new Set()
    }

    listings.set(folder, names)
  }

  return names
}

/** Makes a search from a folder upwards, which looks in each folder once. */
export function findUp<Result>(
  look: (folder: string, names: Set<string>) => Result | undefined
): (folder: string) => Result | undefined {
  const results = new Map<string, Result | undefined>()
  caches.push(results)

  return function find(folder) {
    if (!results.has(folder)) {
      const parent = path.dirname(folder)
      results.set(
        folder,
        look(folder, namesIn(folder)) ??
          (parent === folder ? undefined : find(parent))
      )
    }

    return results.get(folder)
  }
}

/**
 * Reads a file in any encoding that a source may have, since PowerShell's `>`
 * writes UTF-16.
 */
export function readText(file: string): string {
  try {
    return decode(readFileSync(file)).text.replace(/^\uFEFF/, '')
  } catch (error) {
    throw new UsageError(
      `Cannot read \`${path.relative('', file) || '.'}\`: ${causeOf(error)}.`
    )
  }
}

/** Reads a config file, which may have comments and trailing commas. */
export function readJson(file: string): unknown {
  const text = readText(file)

  try {
    return JSON.parse(text)
  } catch {
    const {parse, printParseErrorCode} = createRequire(import.meta.url)(
      'jsonc-parser'
    ) as typeof Jsonc
    const errors: Jsonc.ParseError[] = []
    const value: unknown = parse(text, errors, {allowTrailingComma: true})
    if (!errors[0]) return value
    const {line, column} = createLocator(text)(errors[0].offset)
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()
    throw new UsageError(
      `Cannot read \`${path.relative('', file)}:${line}:${column}\` as JSON: ${cause}.`
    )
  }
}

/** The value of a key of a package.json, if the file has it. */
export const packageKey = (file: string, key: string): unknown =>
  readText(file).includes(`"${key}"`)
    ? (readJson(file) as Record<string, unknown> | null)?.[key]
    : undefined

/** The nearest folder that has a package.json. */
export const findPackage = findUp((folder, names) =>
  names.has('package.json') ? folder : undefined
)
