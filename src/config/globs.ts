import picomatch from 'picomatch'
import type {Override} from './types.js'

const matchers = new Map<string, (file: string) => boolean>()

/** Whether a glob matches a whole path. */
export function matchesPath(glob: string, file: string): boolean {
  if (!matchers.has(glob))
    matchers.set(glob, glob ? picomatch(glob, {dot: true}) : () => false)
  return matchers.get(glob)!(file)
}

/** A glob with no slash matches at any depth. */
export const matchesAny = (
  globs: string | string[] = [],
  file: string
): boolean =>
  [globs]
    .flat()
    .some((glob) =>
      glob.includes('/')
        ? matchesPath(glob.replace(/^\.?\//, ''), file)
        : matchesPath(glob, file.slice(file.lastIndexOf('/') + 1))
    )

export const applies = (
  {files, excludeFiles}: Override,
  file: string
): boolean => matchesAny(files, file) && !matchesAny(excludeFiles, file)
