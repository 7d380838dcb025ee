import path from 'node:path'

/** With forward slashes on any system, as globs, ignore rules and diffs want it. */
export const relativePath = (from: string, to: string): string =>
  path.relative(from, to).replaceAll(path.sep, '/')

export const isWithin = (folder: string, file: string): boolean =>
  (file + path.sep).startsWith(path.join(folder, path.sep))
