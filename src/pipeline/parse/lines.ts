import type {Point, Position} from 'unist'

/** A line of a comment, or what is left of one, and where its text starts. */
export interface Line {
  text: string
  line: number
  column: number
  offset: number
}

/** The line without its first `count` characters. */
export function drop(line: Line, count: number): Line {
  const cut = Math.min(count, line.text.length)
  if (cut === 0) return line

  return {
    text: line.text.slice(cut),
    line: line.line,
    column: line.column + cut,
    offset: line.offset + cut
  }
}

export const pointIn = (line: Line, index: number): Point => ({
  line: line.line,
  column: line.column + index,
  offset: line.offset + index
})

export function spanOf(first: Line, last: Line): Position {
  return {start: pointIn(first, 0), end: pointIn(last, last.text.length)}
}

export const textOf = (line: Line): string => line.text

/** Lines for texts that are in no file. */
export function asLines(texts: readonly string[]): Line[] {
  let offset = 0

  return texts.map((text, index) => {
    const line = {text, line: index + 1, column: 1, offset}
    offset += text.length + 1
    return line
  })
}

export const looseLines = (text: string): Line[] =>
  asLines(text.split(/\r\n?|\n/))
