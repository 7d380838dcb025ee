// Most work on a comment is in one section: a tag to respell, or a line that is
// too long. Where the sections are plainly separate, each is read on its own.
import {anyOf} from '../../patterns.js'
import type {Dialect} from '../settings.js'
import type {Locator} from '../source/locator.js'
import type {Placement} from '../source/placement.js'
import type {Section} from '../tree.js'
import {readSections, type Reading} from './comment.js'
import {copyNode} from './copy.js'
import type {Line} from './lines.js'

/** A section as it was read. */
export interface ReadPart extends Omit<Reading, 'frame'> {
  start: number
  end: number
}

/** One section of a comment. */
export interface Part {
  /** Where `source` starts in the comment. */
  from: number
  /** From its first character to its last, with the gutters between. */
  source: string
  /** The line breaks since the section before. The first has none. */
  breaks: number
  read: ReadPart | undefined
  /** The copy that plugins edit, once one has asked for it. */
  node: Section | undefined
}

/** A well-framed comment, split at its tags. */
export interface Parted extends Placement {
  text: string
  start: number
  end: number
  /** What is between two lines: the line ending, the indentation and the star. One line has none. */
  star: string | undefined
  parts: Part[]
  locate: Locator
  dialect: Dialect
}

/** With any of these in its text, where a section ends is for the parser to say. */
export const entangling = anyOf(
  [
    /```|~~~|<[Pp][Rr][Ee]/, // Code, in which a line may open with `@`.
    /[ \t]@/, // A tag that is indented, or in mid-line.
    /^@(?![a-z][A-Za-z]*(?![^ \n]))/ // `@Input`, `@type{T}`, `@scope/name`
  ],
  'm'
)

const partOf = (from: number, source: string, breaks: number): Part => ({
  from,
  source,
  breaks,
  read: undefined,
  node: undefined
})

export const starOf = (comment: string): Parted['star'] =>
  comment[3] === ' ' ? undefined : comment.slice(3, comment.indexOf('*', 3) + 1)

export function splitIntoParts(comment: string, star: Parted['star']): Part[] {
  if (!star)
    return [
      partOf('/** '.length, comment.slice('/** '.length, -' */'.length), 0)
    ]
  const parts: Part[] = []
  const closer = comment.length - star.length - 1
  let from = '/** '.length + star.length
  let breaks = 0

  while (from < closer) {
    // Any other `@` after a space would have been entangling.
    const tag = comment.indexOf(' @', from)
    const next = tag === -1 ? closer + star.length : tag
    let end = next - star.length
    while (comment.endsWith(star, end)) end -= star.length
    parts.push(partOf(from, comment.slice(from, end), breaks))
    breaks = (next - end) / star.length
    from = next + 1
  }

  return parts
}

/** The lines of a part, without their gutter. */
export const textsOf = ({source}: Part, {star}: Parted): string[] =>
  star && source.includes('\n')
    ? source
        .split(star)
        .map((line, index) => (index > 0 ? line.slice(1) : line))
    : [source]

function linesOf(part: Part, comment: Parted): Line[] {
  const first = comment.locate(comment.start + part.from)
  const starLength = comment.star?.length ?? 0
  let end = first.offset - starLength - 1

  return textsOf(part, comment).map((text, index) => {
    // An empty line has no space after its star.
    const missing = text === '' ? 1 : 0
    const offset = end + starLength + 1 - missing
    end = offset + text.length
    return {
      text,
      line: first.line + index,
      column: first.column - missing,
      offset
    }
  })
}

export function readPart(part: Part, comment: Parted): ReadPart {
  if (part.read) return part.read
  const {sections, bodies} = readSections(
    linesOf(part, comment),
    comment.dialect
  )
  const section = sections[0]!
  if (section.type === 'blockTag' && part.breaks > 0)
    section.spacing!.linesBefore = part.breaks
  const start = comment.start + part.from
  return (part.read = {
    start,
    end: start + part.source.length,
    sections,
    bodies
  })
}

export const editPart = (part: Part, comment: Parted): Section =>
  (part.node ??= copyNode(readPart(part, comment).sections[0]!) as Section)

/** The section as it is now, which must not be changed. */
export const sectionOf = (part: Part, comment: Parted): Section =>
  part.node ?? readPart(part, comment).sections[0]!
