import {
  readdirSync,
  realpathSync,
  statSync,
  type Dirent,
  type Stats
} from 'node:fs'
import path from 'node:path'
import picomatch from 'picomatch'
import {isMarkdown} from '../../pipeline/markdown/path.js'
import {isComponent} from '../../pipeline/source/components.js'
import {causeOf} from '../../config/errors.js'
import type {IsIgnored} from '../../config/ignore.js'
import {relativePath} from '../../config/paths.js'

export const isSource = (name: string): boolean =>
  /\.(?:[cm]?[jt]s|[jt]sx|js\.flow)$/i.test(name) || isComponent(name)

/** Whether a pattern that matches a Markdown file does so for its extension. */
const namesMarkdown = (
  matches: (file: string) => boolean,
  file: string
): boolean => isMarkdown(file) && !matches(file.replace(/\w+$/, '_'))

export interface Found {
  /** Absolute paths, each file once. */
  files: string[]
  /** The files in searched folders that are no source. */
  others: string[]
  /** The folder that each pattern starts from. */
  roots: string[]
  errors: string[]
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file)
  } catch {
    return undefined
  }
}

/** Without links, and in the case that the disk has. */
export function realPathOf(file: string): string {
  try {
    return realpathSync.native(file)
  } catch {
    return file
  }
}

/** Expands files, folders and globs. A glob that opens with `!` leaves files out. */
export function findFiles(
  patterns: string[],
  isIgnored: IsIgnored,
  outDir?: string
): Found {
  const others: string[] = []
  const roots: string[] = []
  const byRealPath = new Map<string, string>()
  const errors: string[] = []

  /** Returns whether it met a source file or something that is ignored. */
  function search(
    folder: string,
    realFolder: string,
    matches: (file: string) => boolean
  ): boolean {
    let met = false

    let entries: Dirent[]

    try {
      entries = readdirSync(folder, {withFileTypes: true})
    } catch (error) {
      errors.push(
        `Cannot read \`${path.relative('', folder) || '.'}\`: ${causeOf(error)}.`
      )
      return true
    }

    const start = path.join(folder, path.sep)
    const realStart = path.join(realFolder, path.sep)

    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const file = start + entry.name
      const real = realStart + entry.name

      // Links are followed only when they are named, so that no search loops
      // or leaves the folder that it was given.
      if (entry.isDirectory()) {
        met =
          (file !== outDir &&
            !isIgnored(file, true) &&
            search(file, real, matches)) ||
          met
      } else if (entry.isFile() && matches(file)) {
        const isWanted = isSource(entry.name) || namesMarkdown(matches, file)
        met ||= isWanted
        if ((!outDir && !isWanted) || isIgnored(file)) continue
        if (!isWanted) others.push(file)
        else if (!byRealPath.has(real)) byRealPath.set(real, file)
      }
    }

    return met
  }

  function searchFrom(
    folder: string,
    matches: (file: string) => boolean
  ): boolean {
    roots.push(folder)
    return (
      (folder !== process.cwd() && isIgnored(folder, true)) ||
      search(folder, realpathSync(folder), matches)
    )
  }

  const exclusions: Array<(file: string) => boolean> = []

  for (const pattern of patterns) {
    const file = path.resolve(pattern)
    const stats = statOf(file)

    if (stats?.isDirectory()) {
      if (!searchFrom(file, () => true))
        errors.push(`No source files in \`${pattern}\`.`)
    } else if (stats) {
      if (isIgnored(file)) continue
      roots.push(path.dirname(file))
      if (isSource(file) || isMarkdown(file))
        byRealPath.set(realpathSync(file), file)
      else
        errors.push(
          `Cannot format \`${pattern}\`: it is not JavaScript, TypeScript, a component or Markdown.`
        )
    } else {
      const {base, negated, matches} = readGlob(pattern)
      if (negated) exclusions.push(matches)
      else if (!statOf(base)?.isDirectory() || !searchFrom(base, matches)) {
        errors.push(`No files match \`${pattern}\`.`)
      }
    }
  }

  const files = [...byRealPath.values()].filter(
    (file) => !exclusions.some((excludes) => excludes(file))
  )
  const taken = new Set(files)
  return {
    files,
    others: others.filter((file) => !taken.has(file)),
    roots,
    errors
  }
}

function readGlob(pattern: string): {
  base: string
  negated: boolean
  matches(file: string): boolean
} {
  const scan = picomatch.scan(pattern.replaceAll(path.sep, '/'), {
    unescape: true
  })
  const base = path.resolve(scan.base)
  const test = picomatch(scan.glob ? [scan.glob, `${scan.glob}/**`] : '**', {
    dot: true
  })

  return {
    base,
    negated: scan.negated,
    matches: (file) =>
      file === base ||
      (file.startsWith(base + path.sep) && test(relativePath(base, file)))
  }
}
