import {inTurn} from '../../patterns.js'
import {indentOf, trimEnd, trimStart} from '../text.js'
import type {WrapLayout} from '../tree.js'
import type {Row} from './prose.js'
import {mustStayApart} from './rows.js'
import {frozenRows} from './shapes.js'

/** Lines that are refilled together, or one that is kept as it is. */
export interface Run {
  rows: Row[]
  frozen: boolean
}

/** A line that starts with one of these is no part of the sentence above it. */
const headings = [
  /^[A-Z][\w.-]*(?: \w+)?(?:\([^)]*\))?:(?: |$)/, // See also:
  /^(?:TODO|FIXME|NOTE)\b/, // TODO handle errors
  /^\(?(?:\d+|[a-z])\) /, // a) and (2)
  /^[•·◦‣] /, // • item, a bullet that Markdown does not know
  /^[-+]\p{L}/u, // -item
  /^\[[^\]]+\]:/ // [1]: https://example.com
]

/**
 * A line such as `size: the width`. It may be an entry of a list, or only the
 * middle of a sentence.
 */
const entry = inTurn([
  /^[\w.$'"\0]+/, // `key`, `'a.b'`, or a code span
  /(?::| -| [-=]>| =) / // `key: value`, `key - value`, `key => value`
])

const opensWith = (pattern: RegExp, row: Row | undefined): boolean =>
  row !== undefined && pattern.test(trimStart(row.mask).slice(0, 60))

/** Whether the break above a row looks meant. */
function looksMeant(rows: Row[], index: number, room: number): boolean {
  const [above, row] = [rows[index - 1]!, rows[index]!]
  const before = trimEnd(above.text)
  if (before.endsWith(':') || headings.some((one) => opensWith(one, row)))
    return true

  if (!opensWith(entry, row)) return false
  // The entry's first word would have fitted on the line above, so the author
  // broke the line on purpose.
  const keyWidth = trimStart(row.text).search(/ |$/)
  if (before.length + 1 + keyWidth <= room) return true
  return opensWith(entry, above) || opensWith(entry, rows[index + 1])
}

/**
 * Groups a paragraph's rows into the runs that filling joins.
 *
 * @param rooms - The columns that the first row has, and that the others have.
 */
export function runsOf(
  rows: Row[],
  {keepBreaks}: WrapLayout,
  [firstRoom, room]: [number, number]
): Run[] {
  const frozen = frozenRows(rows, keepBreaks, room)
  const runs: Run[] = []

  function joins(run: Run, index: number): boolean {
    const [above, row] = [rows[index - 1]!, rows[index]!]
    if (run.frozen || frozen[index]) return false
    if (row.continues) return true
    if (mustStayApart(above, row)) return false
    if (!keepBreaks) return true
    const aboveRoom = index === 1 ? firstRoom : room
    // A full first line may be followed by a hanging indent.
    const mayHang = run.rows.length === 1 && above.text.length > aboveRoom * 0.6

    return (
      (mayHang || indentOf(above.text) === indentOf(row.text)) &&
      !looksMeant(rows, index, aboveRoom)
    )
  }

  for (const [index, row] of rows.entries()) {
    const run = runs.at(-1)
    if (run && joins(run, index)) run.rows.push(row)
    else runs.push({rows: [row], frozen: frozen[index]!})
  }

  return runs
}
