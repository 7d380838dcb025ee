import type {Point} from 'unist'
import {endsBlock, startsBlock} from '../../syntax/block-openers.js'
import {itemOpener} from '../../syntax/list-markers.js'
import {commonIndent, isBlank, skipSpace, skipSpaceBack} from '../text.js'
import {drop, textOf, type Line} from './lines.js'
import {outdentStarless, type GutterKind} from './starless.js'

/** A comment taken apart into its text and what frames that. */
export interface Framed {
  /** From the first line with text to the last, without the gutter. */
  lines: Line[]
  /** Line breaks between the opener and the text. */
  breaksBefore: number
  /** Line breaks between the text and the closer. */
  breaksAfter: number
  /** All the line breaks of the comment. */
  breaks: number
  gutter: GutterKind
  /** What precedes the first text below the opener. */
  prefix: string | undefined
}

const [space, star] = [32, 42]

/** Where the text of a line starts after its star. The stars of `**bold**` are no gutter. */
function skipGutter(comment: string, from: number, end: number): number {
  const at = Math.min(end, skipSpace(comment, from))
  if (at === end || comment.charCodeAt(at) !== star) return from
  const next = at + 1 < end ? comment.charCodeAt(at + 1) : 0
  return next === star ? from : at + (next === space ? 2 : 1)
}

/** Where the text ends: the closer may have a spare star, and spaces before it. */
function endOfText(comment: string): number {
  let end = comment.length - 2
  if (
    end > 3 &&
    comment[end - 1] === '*' &&
    (end === 4 || /[ \t\r\n]/.test(comment[end - 2]!))
  )
    end--
  return Math.max(3, skipSpaceBack(comment, end))
}

const ending = /\r\n?|\n/g

export function readFrame(comment: string, start: Required<Point>): Framed {
  const lines: Line[] = []
  /** The indexes of the lines that have text and no star. */
  const starless: number[] = []
  let starred = 0
  let first = -1
  let last = -1

  for (let from = 3, isLast = false; !isLast; from = ending.lastIndex) {
    ending.lastIndex = from
    isLast = !ending.test(comment)
    const index = lines.length
    const end = isLast
      ? Math.max(from, endOfText(comment))
      : ending.lastIndex -
        (comment.startsWith('\r\n', ending.lastIndex - 2) ? 2 : 1)
    const at =
      index === 0
        ? Math.min(end, skipSpace(comment, from))
        : skipGutter(comment, from, end)
    const text = comment.slice(at, end)
    lines.push({
      text,
      line: start.line + index,
      column: index === 0 ? start.column + at : at - from + 1,
      offset: start.offset + at
    })
    if (index > 0 && at > from) starred++
    if (isBlank(text)) continue
    if (index > 0 && at === from) starless.push(index)
    if (first === -1) first = index
    last = index
  }

  const gutter =
    starless.length > 0
      ? outdentStarless(lines, starless, starred, start)
      : 'stars'
  const second = lines.find(({text}, index) => index > 0 && !isBlank(text))
  const secondAt = second ? second.offset - start.offset : 0

  const own = lines.slice(first, last + 1)

  return {
    lines: first === 0 ? withoutOpenerShift(own, gutter) : withoutMargin(own),
    breaksBefore: Math.max(first, 0),
    breaksAfter: lines.length - 1 - Math.max(last, 0),
    breaks: lines.length - 1,
    gutter,
    prefix: second && comment.slice(secondAt - second.column + 1, secondAt)
  }
}

/**
 * Text beside the opener stands one column further right than text after a star.
 * Lines that their author aligned under it are not indented.
 */
function withoutOpenerShift(lines: Line[], gutter: GutterKind): Line[] {
  const isAligned =
    gutter === 'stars' &&
    /^\p{L}/u.test(lines[0]!.text) &&
    lines.every(({text}, row) => row === 0 || /^(?: \S|[ \t]*$)/.test(text))
  return isAligned
    ? lines.map((line, row) => (row === 0 ? line : drop(line, 1)))
    : lines
}

/** Takes off up to three spaces that every line has, unless a line is indented code only with them. */
export function withoutMargin(lines: Line[]): Line[] {
  if (lines[0]?.text[0] !== ' ') return lines
  const margin = commonIndent(lines.map(textOf))
  if (!/^ {1,3}$/.test(margin)) return lines
  return makesCode(margin.length, lines)
    ? lines
    : lines.map((line) => drop(line, margin.length))
}

/** Whether a line of the description has four spaces only with the margin. In a list item, they count from its text. */
function makesCode(margin: number, lines: Line[]): boolean {
  let itemColumn = Infinity
  let followsText = false
  let isInParagraph = false

  for (const {text} of lines) {
    const indent = skipSpace(text)
    if (text[indent] === '@') break

    // Text below text goes on with its paragraph, however far it is indented.
    const goesOn: boolean = isInParagraph && !startsBlock(text.slice(indent))
    isInParagraph = (isInParagraph || indent < 4) && !endsBlock(text)

    if (indent < text.length && indent < itemColumn) {
      if (!goesOn && indent >= 4 && indent < 4 + margin) return true
      const item = itemOpener.exec(text)
      const isLazy = followsText && /^ *\p{L}/u.test(text)

      if (item && !(item[1] && followsText && itemColumn === Infinity))
        itemColumn = item[0].length
      else if (!isLazy) itemColumn = Infinity
    }

    followsText = indent < text.length
  }

  return false
}
