import path from 'node:path'

/** The one spelling of a path in the index. */
export const keyOf = (file: string, cwd = ''): string =>
  path.resolve(cwd, file).replaceAll(path.sep, '/')

/** Like `path.posix.join`, but the two slashes of a Windows share, as in `//server/share`, stay. */
export function joinKey(key: string, ...parts: string[]): string {
  const share = /^\/\/[^/]+\/[^/]+/.exec(key)?.[0] ?? ''
  return share + path.posix.join(key.slice(share.length) || '/', ...parts)
}

const extensions = 'ts tsx js jsx mts mjs cts cjs d.ts d.mts d.cts'.split(' ')

export const isRelative = (specifier: string): boolean =>
  /^\.\.?(?:\/|$)/.test(specifier)

/** The files that a relative import may mean. `./a.js` may be `a.ts`. */
export function candidatesOf(specifier: string, from: string): string[] {
  const written = joinKey(from, '..', specifier).replace(/\/$/, '')
  const stems = [written.replace(/\.[cm]?jsx?$/, ''), `${written}/index`]
  return [
    written,
    ...stems.flatMap((stem) => extensions.map((end) => `${stem}.${end}`))
  ]
}
