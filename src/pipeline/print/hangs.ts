// A tag's hang is the indentation of its lines after the first.
import type {TagTable} from '../tags.js'
import {lastAtMost} from '../text.js'
import type {BlockTag, Section, Source} from '../tree.js'
import {stopsOf} from './head.js'

/** Under the first word of the tag's text, wherever that is. */
export const aligned = Symbol('aligned')

/** Under whatever follows the tag itself, which mostly is a brace. */
const underFirst = Symbol('under the first')

/** Under whatever follows the type, which mostly is a name. */
const pastType = Symbol('past the type')

/** A fixed run of spaces, or a place to line up with, whose column differs from tag to tag. */
export type Hang = string | typeof aligned | typeof underFirst | typeof pastType

/** A hang of up to this many spaces is plain indentation, even if it lines up with something above. */
const plainIndent = 4

/** Deeper than this, a hang lines text up with something, at the cost of room. */
const deepestIndent = 8

export const isShallow = (hang: Hang): boolean =>
  typeof hang === 'string' ? hang.length <= deepestIndent : hang === underFirst

/** Whether a tag's text is prose that hangs, not a section or a literal. */
export const takesHang = (tag: string, tags: TagTable): boolean =>
  tags.has(tag) && tags.get(tag)!.body === undefined

/** The text of `@remarks` or of an unknown tag lends no hang, but shows when an author indents nothing. */
const showsFlush = (tag: string, hang: Hang, tags: TagTable): boolean =>
  hang === '' && (!tags.has(tag) || tags.get(tag)!.body === 'section')

export const ownHang = ({spacing}: BlockTag): Hang | undefined =>
  spacing?.aligned ? aligned : spacing?.hang

/** The column of a place such as `pastType`, counted from the `@`, if the tag's first line has it. */
export function columnOf(place: Hang, tag: BlockTag): number | undefined {
  for (const [stop, column] of stopsOf(tag))
    if (place === underFirst || (place === pastType && stop !== 'type'))
      return column
  return undefined
}

/** How far the text below a tag moves with what it stood under, now that the head has changed. */
export function shiftOf(tag: BlockTag, old: BlockTag | undefined): number {
  const {hang = '', linesBefore} = old?.spacing ?? {}
  if (!old || hang.length <= plainIndent) return 0
  if (hang.includes('\t') || linesBefore === 0) return 0
  const above = [...stopsOf(old)].filter(([, column]) =>
    isShallow(hang) ? column === hang.length : column <= hang.length
  )
  const [stop, from] = above.at(-1) ?? []
  const to = stop && stopsOf(tag).get(stop)
  return to ? to - from! : 0
}

/** Each hang once, the commonest first. */
function byFrequency(hangs: Hang[]): Hang[] {
  if (hangs.length < 2) return hangs
  const counts = new Map<Hang, number>()
  for (const hang of hangs) counts.set(hang, (counts.get(hang) ?? 0) + 1)
  return [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!)
}

/** A list or a paragraph further down says little about how a sentence goes on. */
function wrapsBesideItsTag({children, spacing}: BlockTag): boolean {
  const first = children[0]
  return (
    first?.type === 'paragraph' &&
    first.position?.start.line !== first.position?.end.line &&
    !spacing?.beforeBody?.includes('\n')
  )
}

/** A tag's hang for other tags to borrow: seven spaces under `@param {A}` mean "under the brace". */
function lentHang(tag: BlockTag): Hang | undefined {
  const hang = ownHang(tag)
  if (typeof hang !== 'string' || hang.length <= plainIndent) return hang
  const places = [underFirst, pastType] as const
  return places.find((place) => columnOf(place, tag) === hang.length) ?? hang
}

/**
 * The hangs that a tag can take from the others in its comment.
 *
 * @param sections - As they were written, since a head may have changed.
 */
export function hangsOfComment(
  sections: Section[],
  borrower: BlockTag,
  tags: TagTable
): Hang[] {
  const hangs: Hang[] = []
  let isFlush = false

  for (const tag of sections) {
    if (tag.type !== 'blockTag' || !wrapsBesideItsTag(tag)) continue
    const hang = lentHang(tag)
    if (hang === undefined) continue
    isFlush ||= showsFlush(tag.tag, hang, tags)
    if (!takesHang(tag.tag, tags)) continue
    // A deep hang that lines up with nothing is lent only to the same tag, as from `@param` to `@param`.
    const isLike = tags.get(tag.tag) === tags.get(borrower.tag)
    if (typeof hang !== 'string' || isShallow(hang) || isLike) hangs.push(hang)
  }

  return hangs.length === 0 && isFlush ? [''] : byFrequency(hangs)
}

/** A tag's line, and the indentation of a word below it. */
const wrappedTag = /\* (@(\w+) .*)\r?\n[ \t]*\* ( *)(?=[\p{L}(`])/gu

const leastWrapped = 50

/** The place in a tag's line that a hang stands under, or else a shallow hang itself. */
function placeIn(line: string, hang: string, hasName: boolean): Hang[] {
  if (hang.length <= plainIndent) return [hang]
  const before = line.slice(0, hang.length)
  const after = line.slice(hang.length)
  if (!before.endsWith(' ') || !/^\S/.test(after))
    return isShallow(hang) ? [hang] : []
  if (/^@\w+ +$/.test(before) && (hasName || /^\{(?!@)/.test(after)))
    return [underFirst]
  return [hasName && /^@\w+ +\{.*\} +$/.test(before) ? pastType : aligned]
}

const startOf = (range: [number, number]): number => range[0]

/** The hangs of a file's tags, told from its text, since most comments are unread. */
export function hangsOfFile({text, comments}: Source, tags: TagTable): Hang[] {
  const hangs: Hang[] = []
  let isFlush = false

  for (const match of text.matchAll(wrappedTag)) {
    const [whole, line = '', tag = '', hang = ''] = match
    // Below `@callback Name` or another short line, text starts anew.
    if (line.length < leastWrapped) continue
    const comment = comments[lastAtMost(comments, match.index, startOf)]
    if (!comment || comment[1] <= match.index + whole.length) continue
    // An open brace is a type that goes on below.
    if (/\{[^}]*$/.test(line)) continue
    isFlush ||= showsFlush(tag, hang, tags)
    if (takesHang(tag, tags))
      hangs.push(...placeIn(line, hang, Boolean(tags.get(tag)!.name)))
  }

  return hangs.length === 0 && isFlush ? [''] : byFrequency(hangs)
}
