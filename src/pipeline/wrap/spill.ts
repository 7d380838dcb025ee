// The smallest edit that makes a paragraph fit: only a line that is too long is
// broken, and what spills over joins the next line only inside one sentence.
import {indentOf, trimEnd, trimStart} from '../text.js'
import {breakLines, startsBelow, type Slot} from './fill.js'
import type {Row} from './prose.js'
import {emptyRow, mustStayApart, rowOf, withTailOf} from './rows.js'
import {below, further, type Columns, type Ruler} from './ruler.js'
import {
  continuesSentence,
  endsOpenly,
  isEntry,
  isNotes,
  mayContinue,
  opensClause,
  readsAsProse,
  stepWidth,
  type IsName
} from './sentences.js'
import {frozenRows} from './shapes.js'
import {wordsOf, type Word} from './words.js'

/** Text of at most this many characters looks lost on a line of its own. */
const stub = 12

/** In mid-sentence, a few short words look lost on a line of their own too. */
const fewWords = {count: 3, length: stub * 2}

/** The most words that an entry such as `@see The guide https://…` can have. */
const longestEntry = 5

/** Authors wrap by eye, so a line that reaches this share of the width is full. */
const nearlyFull = 0.85

interface Paragraph {
  rows: Row[]
  frozen: boolean[]
  at: Columns
  ruler: Ruler
  isName: IsName
  isNotes: boolean
  /** Remembers, by the index of a row, whether it continues a sentence. */
  goesOn: boolean[]
}

const lengthOf = (words: readonly Word[]): number =>
  words.reduce((sum, {text}) => sum + 1 + text.length, -1)

const columnOf = ({at}: Paragraph, index: number): number =>
  index === 0 ? at.first : at.rest

/** The index after a row and those that a link or a code span ties to it. */
function endOfUnit({rows}: Paragraph, index: number): number {
  do index++
  while (rows[index]?.continues)
  return index
}

function overflows(paragraph: Paragraph, from: number, to: number): boolean {
  const {rows, ruler} = paragraph
  for (let index = from; index < to; index++)
    if (!ruler.fits(columnOf(paragraph, index), trimEnd(rows[index]!.text)))
      return true
  return false
}

/** Whether the break above a row is surely one that only the width made. */
function isSoft(paragraph: Paragraph, index: number, hang?: string): boolean {
  const {rows, frozen, isName} = paragraph
  if (index >= rows.length || frozen[index]) return false
  const above = rows[index - 1]!
  const row = rows[index]!
  if (mustStayApart(above, row)) return false
  if (paragraph.isNotes && !endsOpenly(above)) return false
  const indent = indentOf(row.text)
  const keepsIndent =
    hang === undefined
      ? index === 1 || indent.length >= indentOf(above.text).length
      : indent === hang
  return (
    keepsIndent &&
    (paragraph.goesOn[index] ??= continuesSentence(
      above,
      row,
      isFullAbove(paragraph, index),
      isName
    ))
  )
}

/**
 * Whether the row above `index` is full: the next word would not fit on it, or
 * it nearly reaches the width.
 */
function isFullAbove(paragraph: Paragraph, index: number): boolean {
  const {rows, at, ruler} = paragraph
  const start =
    columnOf(paragraph, index - 1) + (index > 1 ? (at.movedBy ?? 0) : 0)
  const above = trimEnd(rows[index - 1]!.text)
  const isFull = (text: string): boolean =>
    ruler.after(start, text) > ruler.layout.printWidth * nearlyFull
  return (
    isFull(above) ||
    isFull(`${above} ${wordsOf([rows[index]!], true)[0]?.text}`)
  )
}

/** The indentation of the lines that a row spills into. */
function hangOf(paragraph: Paragraph, from: number, to: number): string {
  const {rows} = paragraph
  const row = rows[from]!
  if (isSoft(paragraph, to)) return indentOf(rows[to]!.text)
  // Without a hang, the rest of one entry would read as the next.
  const isListed =
    isEntry(row) &&
    (isEntry(rows[from - 1]) || isEntry(rows[to])) &&
    columnOf(paragraph, from) === paragraph.at.rest
  return indentOf(row.text) + ' '.repeat(stepWidth(row) || (isListed ? 2 : 0))
}

/** Breaks words into lines, but not where the break would not help. */
function breakWhereItHelps(words: Word[], slot: Slot, ruler: Ruler): Word[][] {
  const {printWidth} = ruler.layout

  return breakLines(words, slot, ruler, (index, line, column) => {
    const {text} = words[index]!
    // A lone word such as "See" stays on the line of the address that follows
    // it.
    if (line.length === 1 && column <= printWidth && text.includes('://'))
      return true
    // `@see The guide https://…` is one entry, which doc tools read from one line.
    const isLabelled =
      slot.at.hangs && !slot.at.mayStartBelow && words.length <= longestEntry
    if (
      isLabelled &&
      index === words.length - 1 &&
      index === line.length &&
      /^https?:/.test(text)
    )
      return true
    if (!ruler.fits(slot.at.rest, slot.hang + text))
      return column <= (line.length > 1 ? slot.at.rest + stub * 2 : printWidth)
    // After a word that no line has room for, a short tail such as "for more."
    // stays on the same line.
    return (
      column > printWidth && lengthOf(words.slice(index, index + stub)) <= stub
    )
  })
}

/** Gives a lone short word on the last line the company of the word before it. */
function adoptOrphan(lines: Word[][], slot: Slot, {fits}: Ruler): void {
  const last = lines.at(-1)!
  const above = lines.at(-2)
  if (!above || above.length < 3 || last.length !== 1) return
  const pair = rowOf(slot.hang, [above.at(-1)!, ...last])
  if (lengthOf(last) <= stub && fits(slot.at.rest, pair.text))
    last.unshift(above.pop()!)
}

/** Moves the break before a short last line back to the start of its clause, if that is near. */
function keepClauseWhole(lines: Word[][], slot: Slot, {fits}: Ruler): void {
  const last = lines.at(-1)!
  const above = lines.at(-2)
  if (!above || lengthOf(last) > fewWords.length) return

  for (let index = above.length; index > fewWords.count; index--) {
    const moved = above.slice(index)
    if (lengthOf(moved) > stub) return
    const clause = [...moved, ...last]
    if (!opensClause(above[index - 1]!, clause[0]!)) continue
    if (fits(slot.at.rest, rowOf(slot.hang, clause).text))
      last.unshift(...above.splice(index))
    return
  }
}

/** Whether a last line is a few words, and the row at `to` may be the rest of their sentence. */
function isStranded(paragraph: Paragraph, line: Word[], to: number): boolean {
  const above = paragraph.rows[to - 1]!
  const row = paragraph.rows[to]
  return (
    row !== undefined &&
    line.length <= fewWords.count &&
    lengthOf(line) <= fewWords.length &&
    !mustStayApart(above, row) &&
    (!paragraph.isNotes || endsOpenly(above)) &&
    mayContinue(above, row)
  )
}

/** Moves words down to the last line, until it is about as long as the one above. */
function evenOut(lines: Word[][], slot: Slot, {fits}: Ruler): void {
  const last = lines.at(-1)!
  const above = lines.at(-2)!

  while (above.length > fewWords.count) {
    const longer = [above.at(-1)!, ...last]
    if (lengthOf(longer) > lengthOf(above.slice(0, -1))) return
    if (!fits(slot.at.rest, rowOf(slot.hang, longer).text)) return
    last.unshift(above.pop()!)
  }
}

/** Breaks the rows from `from` to `to`, and as many more as that spills into. */
function spillFrom(
  paragraph: Paragraph,
  from: number,
  to: number,
  words: Word[],
  at: Columns
): {rows: Row[]; end: number} {
  const {rows, ruler} = paragraph
  const own = rows.slice(from, to)
  const hang = hangOf(paragraph, from, to)
  const slot = {at, indent: indentOf(own[0]!.text), hang}
  const lines = breakWhereItHelps(words, slot, ruler)
  // Lines that have moved left have gained room, so they are refilled even
  // though they fit.
  const refills =
    Boolean(paragraph.at.movedBy) || at.first !== columnOf(paragraph, from)
  if (lines.length === 1 && own.length === 1 && !refills)
    return {rows: own, end: to}
  let spills = true

  while (spills && isSoft(paragraph, to, hang)) {
    const end = endOfUnit(paragraph, to)
    const isAlone = lines.length === 1
    const carried = rowOf(isAlone ? slot.indent : hang, lines.at(-1)!)
    const reach = ruler.after(isAlone ? at.first : at.rest, carried.text)
    const isFull = reach > ruler.layout.printWidth * nearlyFull
    const isStub = rows[to]!.text.trim().length <= stub
    if (isFull && !isStub && !overflows(paragraph, to, end)) break
    const joined = breakWhereItHelps(
      wordsOf([carried, ...rows.slice(to, end)], true),
      isAlone ? slot : {at: further(at), indent: hang, hang},
      ruler
    )
    const stayed = joined[0]!.length === lines.at(-1)!.length
    if (stayed && !overflows(paragraph, to, end)) break
    lines.splice(-1, 1, ...joined)
    spills = joined.length > 1 || Boolean(paragraph.at.movedBy)
    to = end
  }

  if (lines.length > 1 && isStranded(paragraph, lines.at(-1)!, to)) {
    // A line that is a little too long reads better than a stub in mid-sentence.
    if (lines.length === 2 && to === from + 1 && !refills)
      return {rows: own, end: to}
    evenOut(lines, slot, ruler)
  }

  keepClauseWhole(lines, slot, ruler)
  adoptOrphan(lines, slot, ruler)
  const made = lines.map((line, index) =>
    rowOf(index === 0 ? slot.indent : hang, line)
  )
  return {rows: withTailOf(rows[to - 1]!, made), end: to}
}

/** Whether a tag's text moves below the tag. One short word is not worth a line. */
function movesBelow(paragraph: Paragraph, to: number, words: Word[]): boolean {
  const {at, ruler} = paragraph
  if (!at.mayStartBelow) return false
  if (words.length > 2 || isSoft(paragraph, to))
    return startsBelow(words[0]!, at, ruler)
  // A text of two words, such as "The width", moves below the tag as a whole.
  const whole = {...words[0]!, text: rowOf('', words).text}
  const isPastHelp = at.first > ruler.layout.printWidth
  if (words.length === 1 && (isPastHelp || lengthOf(words) <= stub))
    return false
  return startsBelow(whole, at, ruler) || startsBelow(words[0]!, at, ruler)
}

export function spill(
  rows: Row[],
  at: Columns,
  ruler: Ruler,
  isName: IsName
): Row[] {
  const frozen = frozenRows(rows, true, ruler.layout.printWidth - at.rest)
  const goesOn: boolean[] = []
  const paragraph = {
    rows,
    frozen,
    at,
    ruler,
    isName,
    // The text of a tag or a list item often has no capital and no full stop
    // even when it is a sentence, so it is never taken for notes.
    isNotes: at.first === at.gutter && isNotes(rows),
    goesOn
  }
  const result: Row[] = []

  for (let from = 0; from < rows.length;) {
    let to = endOfUnit(paragraph, from)
    let made = rows.slice(from, to)

    if (
      !frozen[from] &&
      (at.movedBy || overflows(paragraph, from, to)) &&
      trimStart(made[0]!.text) !== '' &&
      made.some(readsAsProse)
    ) {
      const words = wordsOf(made, true)
      const isMoved = from === 0 && movesBelow(paragraph, to, words)
      if (isMoved) result.push(emptyRow)
      const own = isMoved ? below(at, ruler) : from === 0 ? at : further(at)
      ;({rows: made, end: to} = spillFrom(paragraph, from, to, words, own))
    }

    for (const row of made) result.push(row)
    from = to
  }

  return result
}
