// Absolute paths with forward slashes, as the project index spells them. They
// need nothing of Node, so they work in a browser too.

/** A Windows drive or share: `C:` or `//server/share`. */
const device = /^(?:[A-Za-z]:|\/\/[^/]+\/[^/]+)/

export const deviceOf = (path: string): string => device.exec(path)?.[0] ?? ''

/** Joins relative paths to an absolute one, and takes out `.` and `..`. */
export function joinPath(absolute: string, ...relative: string[]): string {
  const root = deviceOf(absolute)
  const whole = [absolute.slice(root.length), ...relative].join('/')
  const names: string[] = []

  for (const name of whole.split('/')) {
    if (name === '..') names.pop()
    else if (name !== '' && name !== '.') names.push(name)
  }

  return `${root}/${names.join('/')}`
}

/** The folders that hold a path, from the nearest to the root. */
export function foldersAbove(path: string): string[] {
  const parent = joinPath(path, '..')
  return parent === path ? [] : [parent, ...foldersAbove(parent)]
}

/** The way from one file to another: `../b/c.js` from `/a/a.js` to `/b/c.js`. */
export function pathBetween(file: string, target: string): string {
  const from = file.split('/').slice(0, -1)
  const to = target.split('/')
  let shared = 0
  while (shared < from.length && from[shared] === to[shared]) shared++
  return [...from.slice(shared).fill('..'), ...to.slice(shared)].join('/')
}
