// A tag's hang is the indentation of its lines after the first.
import type {TagTable} from '../tags.js'
import {lastAtMost} from '../text.js'
import type {BlockTag, Section, Source} from '../tree.js'

/** Under the first word of the tag's text, wherever that is. */
export const aligned = Symbol('aligned')

export type Hang = string | typeof aligned

/** Whether a tag's text is prose that hangs, not a section or a literal. */
export const takesHang = (tag: string, tags: TagTable): boolean =>
  tags.has(tag) && tags.get(tag)!.body === undefined

export const ownHang = ({spacing}: BlockTag): Hang | undefined =>
  spacing?.aligned ? aligned : spacing?.hang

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

export function hangsOfComment(sections: Section[], tags: TagTable): Hang[] {
  const hangs: Hang[] = []

  for (let index = 0; index < sections.length; index++) {
    const tag = sections[index]!
    if (tag.type !== 'blockTag' || !wrapsBesideItsTag(tag)) continue
    const hang = ownHang(tag)
    if (hang !== undefined && takesHang(tag.tag, tags)) hangs.push(hang)
  }

  return byFrequency(hangs)
}

/** A tag's line, and the indentation of a word below it. */
const wrappedTag = /\* (@(\w+) .*)\r?\n[ \t]*\* ( *)(?=[\p{L}(`])/gu

const leastWrapped = 50

const startOf = (range: [number, number]): number => range[0]

/** The hangs of a file's tags, told from its text, since most comments are unread. */
export function hangsOfFile({text, comments}: Source, tags: TagTable): Hang[] {
  const hangs: Hang[] = []

  for (const match of text.matchAll(wrappedTag)) {
    const [whole, line = '', tag = '', hang = ''] = match
    // Below `@callback Name` or another short line, text starts anew.
    if (line.length < leastWrapped) continue
    const comment = comments[lastAtMost(comments, match.index, startOf)]
    if (!comment || comment[1] <= match.index + whole.length) continue
    // An open brace is a type that goes on below.
    if (!takesHang(tag, tags) || /\{[^}]*$/.test(line)) continue
    const isUnderWord = /^ (?:[^ {]|\{@)/.test(line.slice(hang.length - 1))
    hangs.push(hang.length > 4 && isUnderWord ? aligned : hang)
  }

  return byFrequency(hangs)
}
