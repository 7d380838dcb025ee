import path from 'node:path'

/** The one spelling of a path in the index. */
export const keyOf = (file: string, cwd = ''): string =>
  path.resolve(cwd, file).replaceAll(path.sep, '/')

const extensions = 'ts tsx js jsx mts mjs cts cjs d.ts d.mts d.cts'.split(' ')

export const isRelative = (specifier: string): boolean =>
  /^\.\.?(?:\/|$)/.test(specifier)

/** The files that a relative import may mean. `./a.js` may be `a.ts`. */
export function candidatesOf(specifier: string, from: string): string[] {
  const written = path.posix.join(from, '..', specifier).replace(/\/$/, '')
  const stems = [written.replace(/\.[cm]?jsx?$/, ''), `${written}/index`]
  return [
    written,
    ...stems.flatMap((stem) => extensions.map((end) => `${stem}.${end}`))
  ]
}
