// Most work on a comment is in one section: a tag to respell, or a line that is
// too long. Where the sections are plainly separate, each is read on its own.
import type {Point} from 'unist'
import {anyOf} from '../../patterns.js'
import type {Dialect} from '../settings.js'
import type {Placement} from '../source/placement.js'
import type {Section} from '../tree.js'
import {readSections, type Reading} from './comment.js'
import {copyNode} from './copy.js'
import {readFrame} from './gutter.js'
import type {Line} from './lines.js'

/** A section as it was read. */
export interface ReadPart extends Omit<Reading, 'frame'> {
  start: number
  end: number
}

/** The lines of one section. */
export interface Part {
  lines: Line[]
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
  parts: Part[]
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

export function splitIntoParts(
  comment: string,
  start: Required<Point>
): Part[] {
  const {lines} = readFrame(comment, start)
  const parts: Part[] = []
  let from = 0
  let last = 0
  let breaks = 0

  for (let index = 1; index <= lines.length; index++) {
    const text = index < lines.length ? lines[index]!.text : '@'
    if (text === '') continue

    if (text[0] === '@') {
      parts.push({
        lines: lines.slice(from, last + 1),
        breaks,
        read: undefined,
        node: undefined
      })
      from = index
      breaks = index - last
    }

    last = index
  }

  return parts
}

export function readPart(part: Part, dialect: Dialect): ReadPart {
  if (part.read) return part.read
  const {lines, breaks} = part
  const {sections, bodies} = readSections(lines, dialect)
  const section = sections[0]!
  if (section.type === 'blockTag' && breaks > 0)
    section.spacing!.linesBefore = breaks
  const {start, end} = section.position!
  return (part.read = {
    start: start.offset!,
    end: end.offset!,
    sections,
    bodies
  })
}

export const editPart = (part: Part, dialect: Dialect): Section =>
  (part.node ??= copyNode(readPart(part, dialect).sections[0]!) as Section)

/** The section as it is now, which must not be changed. */
export const sectionOf = (part: Part, dialect: Dialect): Section =>
  part.node ?? readPart(part, dialect).sections[0]!
