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

const headings = [
  /^[A-Z][\w.-]*(?: \w+)?(?:\([^)]*\))?:(?: |$)/, // See also:
  /^(?:TODO|FIXME|NOTE)\b/,
  /^\(?(?:\d+|[a-z])\) /, // a) and (2)
  /^[•·◦‣] |^[-+]\p{L}/u, // Bullets that Markdown does not know.
  /^\[[^\]]+\]:/ // [1]: https://example.com
]

/** `key: value` or `key - value`, which may also be the middle of a sentence. */
const entry = /^[\w.$'"\0]+(?::| -| [-=]>| =) /

const opensWith = (pattern: RegExp, row: Row | undefined): boolean =>
  row !== undefined && pattern.test(trimStart(row.mask).slice(0, 60))

/** Whether the break above a row looks meant. */
function looksMeant(rows: Row[], index: number, room: number): boolean {
  const [above, row] = [rows[index - 1]!, rows[index]!]
  const before = trimEnd(above.text)
  if (before.endsWith(':') || headings.some((one) => opensWith(one, row)))
    return true

  return (
    opensWith(entry, row) &&
    (before.length + 1 + trimStart(row.text).search(/ |$/) <= room ||
      opensWith(entry, above) ||
      opensWith(entry, rows[index + 1]))
  )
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
