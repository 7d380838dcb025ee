import {VFile} from 'vfile'
import {deviceOf, joinPath} from '../../slash-paths.js'

/** vfile asks Node for it, and gives `/` in a browser. */
const workingFolder = (): string => new VFile().cwd

/** On other systems, a backslash or a colon may be part of a file's name. */
const isWindows = !workingFolder().startsWith('/')

/** Such as `/a/b.js`: absolute, with no `.`, `..` or spare slash. */
const isPlain = (file: string): boolean =>
  file[0] === '/' && !/\/(?:[./]|$)/.test(file)

/**
 * The one spelling of a path in the index: absolute, with forward slashes.
 *
 * @param cwd - What a relative path starts from. Default: the working folder.
 */
export function keyOf(file: string, cwd?: string): string {
  if (!isWindows && isPlain(file)) return file
  const path = isWindows ? file.replaceAll('\\', '/') : file
  if (isWindows && deviceOf(path)) return joinPath(path)
  if (!isWindows && path[0] === '/') return joinPath('/', path)
  const folder = keyOf(cwd || workingFolder())
  return joinPath(path[0] === '/' ? deviceOf(folder) : folder, path)
}

export const isRelative = (specifier: string): boolean =>
  /^\.\.?(?:\/|$)/.test(specifier)
