import path from 'node:path'

/** With forward slashes on any system, as globs, ignore rules and diffs want it. */
export function relativePath(from: string, to: string): string {
  const folder = (from || process.cwd()) + path.sep
  const rest = to.slice(folder.length)
  // This runs for each file. For a path below the folder with no `.` or `..`, a
  // slice gives what `path.relative` would, and faster.
  const isBelow =
    to.startsWith(folder) && !/(?:^|[/\\])\.{0,2}(?:[/\\]|$)/.test(rest)
  return (isBelow ? rest : path.relative(from, to)).replaceAll(path.sep, '/')
}

export const isWithin = (folder: string, file: string): boolean =>
  (file + path.sep).startsWith(path.join(folder, path.sep))
