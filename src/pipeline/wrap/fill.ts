import {startsBlock} from '../../syntax/block-openers.js'
import {indentOf, trimEnd} from '../text.js'
import type {Row} from './prose.js'
import {below, further, type Columns, type Ruler} from './ruler.js'
import {runsOf} from './runs.js'
import {emptyRow, rowOf, withTailOf} from './rows.js'
import {wordsOf, type Word} from './words.js'

/** Whether the first word of a tag's text goes on the line below the tag. */
export const startsBelow = (
  {text}: Word,
  {first, rest, mayStartBelow}: Columns,
  {fits, layout}: Ruler
): boolean =>
  Boolean(mayStartBelow) &&
  !fits(first, text) &&
  (fits(rest, text) || !layout.keepBreaks) &&
  !startsBlock(text) &&
  !/^<[^]*>$/.test(text)

/** Where the lines of a run start, and the indentation that they get. */
export interface Slot {
  at: Columns
  indent: string
  hang: string
}

/**
 * Puts as many words on each line as fit.
 *
 * @param staysOn - Keeps the word with this index on its line, though it does
 *   not fit there.
 */
export function breakLines(
  words: Word[],
  {at, indent, hang}: Slot,
  {after, layout, strategy}: Ruler,
  staysOn?: (index: number, line: Word[], column: number) => boolean
): Word[][] {
  const lines = [[words[0]!]]
  let column = after(at.first, indent + words[0]!.text)

  for (let index = 1; index < words.length; index++) {
    const word = words[index]!
    const line = lines.at(-1)!
    const isEnd = index === words.length - 1 && lines.length > 1
    const width =
      (isEnd ? strategy.lastLineWidth : undefined) ?? layout.printWidth
    const end = after(column, word.gap + word.text)

    if (end <= width || staysOn?.(index, line, column)) {
      line.push(word)
      column = end
    } else {
      lines.push([word])
      column = after(at.rest, hang + word.text)
    }
  }

  return lines
}

function fillRun(rows: Row[], at: Columns, ruler: Ruler): Row[] {
  const {keepBreaks} = ruler.layout
  const words = wordsOf(rows, keepBreaks)
  const first = words[0]
  if (!first) return rows
  if (startsBelow(first, at, ruler))
    return [emptyRow, ...fillRun(rows, below(at, ruler), ruler)]

  // A first line such as `    - a` keeps its indentation, without which it
  // would open a list.
  const indent =
    keepBreaks || startsBlock(first.text) ? indentOf(rows[0]!.text) : ''
  const second = rows.find((row, index) => index > 0 && !row.continues)
  const hang = keepBreaks && second ? indentOf(second.text) : indent
  if (!keepBreaks) for (const word of words) word.gap = ' '

  return withTailOf(
    rows.at(-1)!,
    breakLines(words, {at, indent, hang}, ruler).map((line, index) =>
      rowOf(index === 0 ? indent : hang, line)
    )
  )
}

function overflows(rows: Row[], at: Columns, ruler: Ruler): boolean {
  return rows.some((row, index) => {
    if (ruler.fits(index === 0 ? at.first : at.rest, trimEnd(row.text)))
      return false
    const [first, second] = wordsOf([row], false)
    return second || (index === 0 && first && startsBelow(first, at, ruler))
  })
}

/** Joins the lines of a paragraph where that does no harm, and breaks them anew. */
export function fill(rows: Row[], at: Columns, ruler: Ruler): Row[] {
  const {layout} = ruler

  return runsOf(rows, layout, [
    layout.printWidth - at.first,
    layout.printWidth - at.rest
  ]).flatMap(({rows, frozen}, index) => {
    const own = index === 0 ? at : further(at)
    const stays =
      frozen || (layout.style === 'overflow' && !overflows(rows, own, ruler))
    if (!stays) return fillRun(rows, own, ruler)
    // The last run may have put this row below its tag, before it froze.
    const [first] =
      index === 0 && !layout.keepBreaks ? wordsOf(rows, false) : []
    return first && startsBelow(first, at, ruler) ? [emptyRow, ...rows] : rows
  })
}
