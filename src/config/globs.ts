import picomatch from 'picomatch'
import type {Override} from './types.js'

const matchers = new Map<string, (file: string) => boolean>()

/** A glob with no slash matches at any depth. */
export function matchesAny(
  globs: string | string[] = [],
  file: string
): boolean {
  return [globs].flat().some((glob) => {
    if (!matchers.has(glob))
      matchers.set(
        glob,
        picomatch(glob.replace(/^\.?\//, ''), {
          dot: true,
          basename: !glob.includes('/')
        })
      )
    return matchers.get(glob)!(file)
  })
}

export const applies = (
  {files, excludeFiles}: Override,
  file: string
): boolean => matchesAny(files, file) && !matchesAny(excludeFiles, file)
