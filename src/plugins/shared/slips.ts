// Finds a name in a comment's source, and mends it where only one other can be meant.
import type {Position} from 'unist'
import type {AnyNode, Fix, Root} from '../../pipeline/kit.js'
import {editsBetween, pointAt} from './findings.js'
import {sourceOf} from './nodes.js'

/** The place between two offsets, neither of which is before the node. */
export function placeIn(
  {source: {text}}: Root,
  {position}: AnyNode,
  start: number,
  end: number
): Position | undefined {
  if (!position) return undefined
  const first = pointAt(text, position.start, start)
  return {start: first, end: pointAt(text, first, end)}
}

/** The first place in a node where a name stands as a whole word, past `skip` characters. */
export function placeOfName(
  root: Root,
  node: AnyNode,
  name: string,
  skip = 0
): Position | undefined {
  const source = sourceOf(root, node)
  const isLetter = (at: number): boolean =>
    /[\p{ID_Continue}$]/u.test(source.charAt(at))
  let at = source.indexOf(name, skip)
  while (at !== -1 && (isLetter(at - 1) || isLetter(at + name.length)))
    at = source.indexOf(name, at + 1)
  if (at === -1) return undefined
  const start = node.position!.start.offset! + at
  return placeIn(root, node, start, start + name.length)
}

/** Whether two words differ only in that two neighbours changed places. */
export const isSwap = (a: string, b: string): boolean =>
  editsBetween(a, b) === 1 && [...a].sort().join('') === [...b].sort().join('')

/** The only name that is one slip away. In a short name or a digit, an edit makes another name. */
export function soleNearName(
  name: string,
  names: Iterable<string>
): string | undefined {
  const lower = name.toLowerCase()
  const [near, second] = new Set(
    [...names].filter(
      (other) =>
        other !== name &&
        Math.abs(other.length - name.length) <= 1 &&
        editsBetween(lower, other.toLowerCase()) <= 1
    )
  )
  if (!near || second || name.length < 4) return undefined
  const digits = (word: string): string => word.replace(/\D/g, '')
  // `getSize` is no slip for `setSize`.
  const startsAlike = lower[0] === near[0]!.toLowerCase() || isSwap(name, near)
  return startsAlike && digits(name) === digits(near) ? near : undefined
}

export const replacing = (
  place: Position | undefined,
  text: string | undefined
): Fix | undefined =>
  place && text !== undefined
    ? {start: place.start.offset!, end: place.end.offset!, text}
    : undefined

export const hintOf = (name: string | undefined): string =>
  name ? `. Did you mean \`${name}\`?` : ''
