import type {Point} from 'unist'
import {commonIndent, isBlank, skipSpace, trimEnd} from '../text.js'
import {drop, textOf, type Line} from './lines.js'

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
  /**
   * `bare` has no stars. Nor has `indented`, where stars would change what
   * readers take for indentation. In `mixed`, it is unclear which are gutter.
   */
  gutter: 'stars' | 'bare' | 'indented' | 'mixed'
  /** What precedes the text on the second line. */
  prefix: string | undefined
}

/** The length of a line's star gutter. The stars of `**bold**` are none. */
function gutterLength(text: string): number {
  const star = skipSpace(text)
  if (text[star] !== '*' || text[star + 1] === '*') return 0
  return star + (text[star + 1] === ' ' ? 2 : 1)
}

export function readFrame(comment: string, start: Required<Point>): Framed {
  const raw = rawLines(comment, start)
  const starless: Line[] = []
  let starred = 0

  let lines = raw.map((line, index) => {
    if (index === 0) return drop(line, skipSpace(line.text))
    const length = gutterLength(line.text)
    if (length > 0) starred++
    else if (!isBlank(line.text)) starless.push(line)
    return drop(line, length)
  })
  let gutter: Framed['gutter'] = 'stars'

  if (starless.length > 0) {
    let margin = commonIndent(starless.map(textOf)).length
    // A stray line among starred ones keeps its column, and so its hang.
    if (
      starless.length === 1 &&
      starred > 0 &&
      lines[raw.indexOf(starless[0]!) - 1]!.text
    ) {
      margin = Math.min(margin, start.column + 2)
    }

    const without = new Set(starless)
    lines = lines.map((line) => (without.has(line) ? drop(line, margin) : line))

    if (starred > 0) {
      if (starless.length > starred && starless[0] === raw[1]) gutter = 'mixed'
    } else {
      gutter = starless.some(({text}) => skipSpace(text) > margin)
        ? 'indented'
        : 'bare'
    }
  }

  const breaks = lines.length - 1
  const first = lines.findIndex(hasText)
  const last = lines.findLastIndex(hasText)
  const second = Math.max(first, 1)

  return {
    lines: withoutMargin(lines.slice(first, last + 1), first === 0),
    breaksBefore: Math.max(first, 0),
    breaksAfter: breaks - Math.max(last, 0),
    breaks,
    gutter,
    prefix:
      second > last
        ? undefined
        : raw[second]!.text.slice(0, lines[second]!.column - 1)
  }
}

const hasText = (line: Line): boolean => !isBlank(line.text)

/** The lines between the opener and the closer. */
function rawLines(comment: string, start: Required<Point>): Line[] {
  const lines: Line[] = []
  const ending = /\r\n?|\n/g
  let from = 3
  let column = start.column + from

  for (;;) {
    const match = ending.exec(comment)
    let text = comment.slice(from, match ? match.index : -2)
    // The closer may have a spare star, and a space before it.
    if (!match) text = trimEnd(text.replace(/(^|[ \t])\*$/, '$1'))
    const line = start.line + lines.length
    lines.push({text, line, column, offset: start.offset + from})
    if (!match) return lines
    from = ending.lastIndex
    column = 1
  }
}

/** Takes off spaces that every line has, unless they help to make code. */
function withoutMargin(lines: Line[], onOpeningLine: boolean): Line[] {
  if (onOpeningLine || lines[0]?.text[0] !== ' ') return lines
  const margin = commonIndent(lines.map(textOf))
  if (!/^ {1,3}$/.test(margin)) return lines

  for (const {text} of lines) {
    const indent = skipSpace(text)
    if (text[indent] === '@') break
    if (indent >= 4 && indent < 4 + margin.length) return lines
  }

  return lines.map((line) => drop(line, margin.length))
}
