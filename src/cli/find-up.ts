import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {causeOf, UsageError} from './errors.js'

const listings = new Map<string, Set<string>>()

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

export const readText = (file: string): string =>
  readFileSync(file, 'utf8').replace(/^\uFEFF/, '')

/** The value of a key of a package.json, if the file has it. */
export function packageKey(file: string, key: string): unknown {
  const text = readText(file)
  if (!text.includes(`"${key}"`)) return undefined

  try {
    return (JSON.parse(text) as Record<string, unknown>)[key]
  } catch (error) {
    throw new UsageError(
      `Cannot read \`${path.relative('', file)}\`: ${causeOf(error)}`
    )
  }
}
