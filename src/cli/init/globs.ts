import path from 'node:path'
import {displayPath} from '../work/job.js'

/** The fewest globs that match some files, and none of the others. */
export function globsOf(files: string[], others: string[]): string[] {
  const foldersOf = (file: string): string[] =>
    file === '.' ? [] : [...foldersOf(path.posix.dirname(file)), file]
  const taken = new Set(others.map(displayPath).flatMap(foldersOf))

  const globs = files.map(displayPath).map((file) => {
    const top = foldersOf(file).find((folder) => !taken.has(folder))!
    const literal = top.replace(/[*?()[\]{}!]/g, '\\$&')
    return top === file ? `./${literal}` : `${literal}/**`
  })
  return [...new Set(globs)]
}
