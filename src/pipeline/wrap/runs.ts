import {indentOf, trimEnd, trimStart} from '../text.js'
import type {WrapLayout} from '../tree.js'
import {looksLikeCode} from './code-lines.js'
import type {Row} from './prose.js'
import {startsBlock} from './words.js'

/** Lines that are refilled together, or one that is kept as it is. */
export interface Run {
  rows: Row[]
  frozen: boolean
}

const drawing =
  /[\u2500-\u259F]|[-=_~*#]{4,}|\+--|--\+|^[ \t]*\||^[^\p{L}\p{N}\0]+$/u
const fenceLike = /```|~~~|^[ \t]*(?:\$\$|:::|\[![A-Za-z]+\])/
const wideGap = /[^ \t](?: {3,}| *\t[ \t]*)(?=[^ \t])/g
const doubleGap = /[^ \t.!?:)] {2}(?=[^ \t])/g

const hasGap = (row: Row | undefined): boolean =>
  row !== undefined && /[^ \t](?: {2}| ?\t)/.test(row.mask)

const gapEnds = (row: Row | undefined, gap: RegExp): number[] =>
  row
    ? Array.from(
        row.mask.matchAll(gap),
        (match) => match.index + match[0].length
      )
    : []

/** Whether a row stands in columns, by its own gaps or those of a neighbour. */
function isColumn(row: Row, neighbours: Array<Row | undefined>): boolean {
  if (!hasGap(row) && !neighbours.some(hasGap)) return false
  if (gapEnds(row, wideGap).length > 0) return true
  const doubles = gapEnds(row, doubleGap)

  return neighbours.some(
    (other) =>
      gapEnds(other, wideGap).some(
        (end) =>
          /^ [^ ]/.test(row.mask.slice(end - 1, end + 1)) &&
          /\S/.test(row.mask.slice(0, end))
      ) || gapEnds(other, doubleGap).some((end) => doubles.includes(end))
  )
}

/** No line of code or of a drawing is this long, and the patterns are not linear. */
const longestShape = 400

function isShape(rows: Row[], index: number, layout: WrapLayout): boolean {
  const row = rows[index]!
  const {text, mask} = row
  if (text.length > longestShape) return false
  if (fenceLike.test(text)) return true
  if (!layout.keepBreaks)
    return /[\u2500-\u259F]|\+--|--\+|^[ \t]*\|/.test(mask)

  return (
    drawing.test(mask) ||
    isColumn(row, [rows[index - 1], rows[index + 1]]) ||
    looksLikeCode(mask) ||
    /^[ \t]*<\/?\w[^<>]*>[ \t]*$/.test(text)
  )
}

/** A link or code span over several lines keeps them if it cannot fit on one. */
function freezeLongParts(rows: Row[], frozen: boolean[], room: number): void {
  for (let first = 0; first < rows.length; first++) {
    let last = first
    let length = /(?<!\0)\0*$/.exec(rows[first]!.mask)![0].length

    while (rows[last + 1]?.continues) {
      length +=
        1 +
        trimStart(
          rows[++last]!.text.slice(0, /^\0*/.exec(rows[last]!.mask)![0].length)
        ).length
      if (/[^\0]/.test(rows[last]!.mask)) break
    }

    if (last === first) continue
    if (length > room || frozen.slice(first, last + 1).includes(true))
      frozen.fill(true, first, last + 1)
    first = last - 1
  }
}

export const endsInHardBreak = ({text}: Row): boolean =>
  /(?: {2}|\\|<br ?\/?>[ \t]*)$/i.test(text.slice(-12))

const wideScript =
  /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303F\uFF00-\uFFEF]{2}$/u
const heading =
  /^(?:[A-Z][\w.-]*(?: \w+)?(?:\([^)]*\))?:(?: |$)|(?:TODO|FIXME|NOTE)\b|\(?(?:\d+|[a-z])\) |[•·◦‣] |[-+]\p{L}|\[[^\]]+\]:)/u
/** `key: value` or `key - value`, which may also be the middle of a sentence. */
const entry = /^[\w.$'"\0]+(?::| -| [-=]>| =) /

const opensWith = (pattern: RegExp, row: Row | undefined): boolean =>
  row !== undefined && pattern.test(trimStart(row.mask).slice(0, 60))

/** Whether the break between two rows was meant, or joining them does harm. */
function keepsBreak(
  rows: Row[],
  index: number,
  layout: WrapLayout,
  room: number
): boolean {
  const [above, row] = [rows[index - 1]!, rows[index]!]
  if (row.continues) return false
  const before = trimEnd(above.text)
  const after = trimStart(row.text)

  if (
    endsInHardBreak(above) ||
    startsBlock(after) ||
    (after[0] === '{' && /@\w+$/.test(before.slice(-40))) ||
    // A space between these would show, where a line break does not.
    wideScript.test(before.slice(-1) + after.slice(0, 1))
  ) {
    return true
  }

  if (!layout.keepBreaks) return false
  if (before.endsWith(':') || opensWith(heading, row)) return true
  const endedEarly = before.length + 1 + after.search(/ |$/) <= room

  if (opensWith(entry, row)) {
    return (
      endedEarly || opensWith(entry, above) || opensWith(entry, rows[index + 1])
    )
  }

  const endsSentence = /[.!?][)"'*_]*$/.test(before.slice(-6))
  return (
    layout.style === 'overflow' &&
    endedEarly &&
    (endsSentence || before.length < room / 2) &&
    !/^\p{Ll}/u.test(after)
  )
}

/**
 * Groups a paragraph's rows into runs.
 *
 * @param rooms - The columns that the first row has, and that the others have.
 */
export function runsOf(
  rows: Row[],
  layout: WrapLayout,
  [firstRoom, room]: [number, number]
): Run[] {
  const frozen = rows.map((_, index) => isShape(rows, index, layout))
  if (rows.some(({continues}) => continues)) freezeLongParts(rows, frozen, room)
  const runs: Run[] = []

  for (const [index, row] of rows.entries()) {
    const run = runs.at(-1)
    const above = rows[index - 1]
    const aboveRoom = index === 1 ? firstRoom : room

    if (
      !run ||
      !above ||
      run.frozen ||
      frozen[index] ||
      keepsBreak(rows, index, layout, aboveRoom)
    ) {
      runs.push({rows: [row], frozen: frozen[index]!})
      continue
    }

    // A full first line may be followed by a hanging indent.
    const mayHang = run.rows.length === 1 && above.text.length > aboveRoom * 0.6
    const keepsIndent = indentOf(above.text) === indentOf(row.text)
    if (keepsIndent || mayHang || row.continues || !layout.keepBreaks)
      run.rows.push(row)
    else runs.push({rows: [row], frozen: false})
  }

  return runs
}
