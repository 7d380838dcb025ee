// Rows that are no prose: they are neither broken nor joined.
import {anyOf} from '../../patterns.js'
import {fenceMark} from '../../syntax/fences.js'
import {trimStart} from '../text.js'
import {looksLikeCode} from './code-lines.js'
import type {Row} from './prose.js'

/**
 * Drawn boxes and rows of tables. Every preset keeps their lines, since they
 * mean nothing once rewrapped.
 */
const structure = anyOf([
  /[\u2500-\u259F]|\+--|--\+/, // ┌──┐ and +--+
  /^[ \t]*\|/ // | a | b |
])

const drawing = anyOf(
  [
    /[-=_~*#]{4,}|\^{3}/, // a ----> b, and ^^^ under a word
    /^[^\p{L}\p{N}\0]+$/u // / \
  ],
  'u'
)

const fenceLike = anyOf([
  fenceMark,
  /^[ \t]*(?:\$\$|:::|\[![A-Za-z]+\])/ // `$$`, `:::tip` and `[!NOTE]`
])
const loneHtmlTag = /^[ \t]*<\/?\w[^<>]*>[ \t]*$/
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

/**
 * A longer line is taken for prose, since the patterns get slow on long text.
 */
const longestShape = 400

function isShape(
  rows: Row[],
  index: number,
  keepBreaks: boolean,
  hasGaps: boolean
): boolean {
  const row = rows[index]!
  const {text, mask} = row
  if (text.length > longestShape) return false
  if (fenceLike.test(text) || structure.test(mask)) return true

  return (
    keepBreaks &&
    (drawing.test(mask) ||
      (hasGaps && isColumn(row, [rows[index - 1], rows[index + 1]])) ||
      looksLikeCode(mask) ||
      loneHtmlTag.test(text))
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

/**
 * Blocks that CommonMark takes for prose: TeX between `$$`, where `%` comments
 * out the rest of a line, and the body of `!!! note`, which is its indentation.
 */
function freezeForeignBlocks(rows: Row[], frozen: boolean[]): void {
  let isInMath = false

  for (const [index, {mask}] of rows.entries()) {
    if (/^[ \t]*(?:!!!|\?\?\?\+?) \w/.test(mask)) {
      frozen.fill(true, index)
      return
    }

    const flips = mask.split('$$').length % 2 === 0
    const opens: boolean = flips && /^[ \t]*\$\$|(?:^| )\$\$[ \t]*$/.test(mask)
    if (isInMath || opens) frozen[index] = true
    isInMath = isInMath ? !flips : opens
  }
}

/** For each row of a paragraph, whether it stays as it is. */
export function frozenRows(
  rows: Row[],
  keepBreaks: boolean,
  room: number
): boolean[] {
  const hasGaps = keepBreaks && rows.some(hasGap)
  const frozen = rows.map((_, index) =>
    isShape(rows, index, keepBreaks, hasGaps)
  )
  if (rows.some(({mask}) => /\$\$|!!!|\?\?\?/.test(mask)))
    freezeForeignBlocks(rows, frozen)
  if (rows.some(({continues}) => continues)) freezeLongParts(rows, frozen, room)
  return frozen
}
