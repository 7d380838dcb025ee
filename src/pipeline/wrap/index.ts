import {anyOf} from '../../patterns.js'
import {fenceMark} from '../../syntax/fences.js'
import {commonIndent} from '../text.js'
import type {WrapLayout} from '../tree.js'
import {fill} from './fill.js'
import {rowsOf, slice, type Prose, type Row} from './prose.js'
import {below, createRuler, type Columns} from './ruler.js'
import type {IsName} from './sentences.js'
import {spill} from './spill.js'
import type {WrapStrategy} from './strategy.js'

/** What wrapping needs to know of the file. */
export interface Surroundings {
  tabWidth: number
  isName: IsName
  strategy?: WrapStrategy | undefined
}

/**
 * Wrapping can change which breaks look meant, so it is repeated until the
 * lines stay the same. This is the most that it is repeated.
 */
const mostPasses = 4

/**
 * Marks that freeze the line they land on, so that wrapping may need another
 * pass. Without `keepBreaks`, a paragraph with none of them needs only one.
 */
const mayKeepBreak = anyOf([
  fenceMark,
  /[<\\|~$\u2500-\uFFFF]/, // HTML, a hard break, a table, math or a drawing.
  /:::|\[!|!!!|\?\?\?/, // An admonition, such as `[!NOTE]`.
  /\+--|--\+/ // The corner of a box.
])

function withoutHang(rows: Row[]): Row[] {
  const rest = rows.slice(1)
  const {length} = commonIndent(rest.map(({text}) => text))
  if (length === 0) return rows
  return [rows[0]!, ...rest.map((row) => ({...row, ...slice(row, length)}))]
}

const sameRows = (a: Row[], b: Row[]): boolean =>
  a.length === b.length && a.every(({text}, index) => text === b[index]!.text)

/** Breaks a paragraph into lines. */
export function wrapProse(
  prose: Prose,
  columns: Columns,
  layout: WrapLayout,
  {tabWidth, isName, strategy}: Surroundings
): string[] {
  const ruler = createRuler(prose.text, layout, tabWidth, strategy)
  const isOverflow = layout.style === 'overflow'

  function pass(rows: Row[], at: Columns): Row[] {
    if (rows[0]!.text === '' && rows.length > 1)
      return [rows[0]!, ...pass(rows.slice(1), below(at, ruler))]
    return isOverflow && layout.keepBreaks
      ? spill(rows, at, ruler, isName)
      : fill(rows, at, ruler)
  }

  const allFit = (rows: Row[]): boolean =>
    rows.every(({text}, index) =>
      ruler.fits(index === 0 ? columns.first : columns.rest, text)
    )
  const mayChange = layout.keepBreaks || mayKeepBreak.test(prose.text)
  let rows = rowsOf(prose)

  for (let count = 0; count < mostPasses; count++) {
    const before = rows
    const wrapped = pass(before, columns)
    rows = columns.hangs ? withoutHang(wrapped) : wrapped
    // Lines that lost their hang have more room.
    if (!mayChange && rows === wrapped) break
    if ((isOverflow && allFit(rows)) || sameRows(rows, before)) break
  }

  return rows.map(({text}) => text)
}
