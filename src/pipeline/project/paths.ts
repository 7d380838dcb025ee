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

const extensions = 'ts tsx js jsx mts mjs cts cjs d.ts d.mts d.cts'.split(' ')

export const isRelative = (specifier: string): boolean =>
  /^\.\.?(?:\/|$)/.test(specifier)

/** The files that a relative import may mean. `./a.js` may be `a.ts`. */
export function candidatesOf(specifier: string, from: string): string[] {
  const written = joinPath(from, '..', specifier).replace(/\/$/, '')
  const stems = [written.replace(/\.[cm]?jsx?$/, ''), `${written}/index`]
  return [
    written,
    ...stems.flatMap((stem) => extensions.map((end) => `${stem}.${end}`))
  ]
}
