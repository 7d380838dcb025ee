// The line of a finding, with its place marked.
import {displayWidth} from '../../pipeline/text.js'
import {printable} from './printable.js'

/** A line of a source, cut where a finding starts and ends. */
export type Excerpt = [before: string, marked: string, after: string]

/** A minified file is one line, so each part is cut to this length. */
const longest = 100

interface Place {
  line?: number | undefined
  column?: number | undefined
  endLine?: number | undefined
  endColumn?: number | undefined
}

const head = (text: string): string =>
  text.length > longest ? `${text.slice(0, longest)}…` : text

const tail = (text: string): string =>
  text.length > longest ? `…${text.slice(-longest)}` : text

export function excerptOf(
  lines: readonly string[],
  {line = 0, column, endLine, endColumn}: Place
): Excerpt | undefined {
  const text = lines[line - 1]?.trimEnd()
  if (text === undefined || !column) return undefined
  const start = column - 1
  const end =
    !endLine || !endColumn
      ? column
      : endLine > line
        ? text.length
        : endColumn - 1
  return [
    tail(text.slice(0, start)),
    head(text.slice(start, end)),
    head(text.slice(Math.max(start, end)))
  ]
}

export function drawExcerpt(line: number, excerpt: Excerpt): string {
  // A tab's width depends on the terminal, and a byte-order mark has none.
  const [before = '', marked = '', after = ''] = excerpt.map((part) =>
    printable(part.replaceAll('\t', '  ').replaceAll('\uFEFF', ''))
  )
  const number = String(line).padStart(5)
  const marks = '^'.repeat(Math.max(displayWidth(marked), 1))
  return (
    `${number} | ${before}${marked}${after}\n` +
    `${' '.repeat(number.length)} | ${' '.repeat(displayWidth(before))}${marks}\n`
  )
}
