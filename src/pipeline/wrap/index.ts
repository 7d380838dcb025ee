import {advance, commonIndent, indentOf, trimEnd} from '../text.js'
import type {WrapLayout} from '../tree.js'
import {rowsOf, slice, type Prose, type Row} from './prose.js'
import {endsInHardBreak, runsOf} from './runs.js'
import {startsBlock, wordsOf, type Word} from './words.js'

/** The columns at which a paragraph's first line and its other lines start. */
export interface Columns {
  first: number
  rest: number
  /** The first line may stay empty, if the first word does not fit there. */
  mayStartBelow?: boolean
  /** The column before any hang, bullet or quote. */
  gutter?: number
  /** Indentation that all lines after the first share would be read as `rest`. */
  hangs?: boolean
}

/** New lines can change which breaks look meant. They settle at once. */
const mostPasses = 4

/** Without these, and without `keepBreaks`, no new break is one that is kept. */
const mayKeepBreak = /[<\\|~$\u2500-\uFFFF]|```|:::|\[!|\+--|--\+/

function withoutHang([first, ...rest]: Row[]): Row[] {
  const {length} = commonIndent(rest.map(({text}) => text))
  if (length === 0) return [first!, ...rest]
  return [first!, ...rest.map((row) => ({...row, ...slice(row, length)}))]
}

/** Breaks a paragraph into lines. */
export function wrapProse(
  prose: Prose,
  columns: Columns,
  layout: WrapLayout,
  tabWidth: number
): string[] {
  const {printWidth} = layout
  const allowance = (text: string): number =>
    layout.linkAllowance && text.includes('{@link')
      ? layout.linkAllowance * (text.split('{@link').length - 1)
      : 0
  const after = (column: number, text: string): number =>
    advance(column, text, tabWidth) - allowance(text)
  const fits = (column: number, text: string): boolean =>
    after(column, text) <= printWidth

  const startsBelow = (
    {text}: Word,
    {first, rest, mayStartBelow}: Columns
  ): boolean =>
    Boolean(mayStartBelow) &&
    !fits(first, text) &&
    (fits(rest, text) || !layout.keepBreaks) &&
    !startsBlock(text) &&
    !/^<[^]*>$/.test(text)

  const below = ({rest, gutter}: Columns): Columns => ({
    first: (layout.outdentFirstLine ? gutter : undefined) ?? rest,
    rest
  })

  function overflows(rows: Row[], at: Columns): boolean {
    return rows.some((row, index) => {
      if (fits(index === 0 ? at.first : at.rest, trimEnd(row.text)))
        return false
      // Two plain words are a place to break, without a look at the rest.
      if (/[a-z] [a-z]/.test(row.mask) && !row.mask.includes('][')) return true
      const words = wordsOf([row])
      return (
        words.length > 1 ||
        (index === 0 && words[0] !== undefined && startsBelow(words[0], at))
      )
    })
  }

  function fill(rows: Row[], at: Columns): Row[] {
    const words = wordsOf(rows)
    const first = words[0]
    if (!first) return rows
    // Only its indentation keeps such a line from opening a block.
    const indent =
      layout.keepBreaks || startsBlock(first.text)
        ? indentOf(rows[0]!.text)
        : ''
    const second = rows.find((row, index) => index > 0 && !row.continues)
    const hang = layout.keepBreaks && second ? indentOf(second.text) : indent
    const filled: Row[] = []
    let column = at.first

    function open(indent: string, {text, mask}: Prose): void {
      filled.push({text: indent + text, mask: indent + mask, continues: false})
      column = after(filled.length === 1 ? at.first : at.rest, indent + text)
    }

    if (startsBelow(first, at))
      return [{text: '', mask: '', continues: false}, ...fill(rows, below(at))]
    open(indent, first)

    for (let index = 1; index < words.length; index++) {
      const word = words[index]!
      const gap = layout.keepBreaks ? word.gap : ' '
      const isEnd = index === words.length - 1 && filled.length > 1
      column = after(column, gap + word.text)

      if (column > printWidth - (isEnd ? (layout.lastLineMargin ?? 0) : 0)) {
        open(hang, word)
      } else {
        filled.at(-1)!.text += gap + word.text
        filled.at(-1)!.mask += gap + word.mask
      }
    }

    // Spaces at the end make a hard break, or keep a backslash from being one.
    const {text} = rows.at(-1)!
    const tail =
      endsInHardBreak(rows.at(-1)!) || text.endsWith('\\ ')
        ? text.slice(trimEnd(text).length)
        : ''
    filled.at(-1)!.text += tail
    filled.at(-1)!.mask += tail
    return filled
  }

  function pass(rows: Row[], at: Columns): Row[] {
    if (rows[0]!.text === '' && rows.length > 1)
      return [rows[0]!, ...pass(rows.slice(1), below(at))]

    return runsOf(rows, layout, [
      printWidth - at.first,
      printWidth - at.rest
    ]).flatMap(({rows, frozen}, index) => {
      const own = index === 0 ? at : {first: at.rest, rest: at.rest}
      return frozen || (layout.style === 'overflow' && !overflows(rows, own))
        ? rows
        : fill(rows, own)
    })
  }

  let rows = rowsOf(prose)

  const passes =
    layout.keepBreaks || mayKeepBreak.test(prose.text) ? mostPasses : 1

  for (let count = 0; count < passes; count++) {
    const before = rows
    rows = pass(before, columns)
    if (columns.hangs) rows = withoutHang(rows)
    if (
      layout.style === 'overflow' &&
      rows.every(({text}, index) =>
        fits(index === 0 ? columns.first : columns.rest, text)
      )
    )
      break
    if (
      rows.length === before.length &&
      rows.every(({text}, index) => text === before[index]!.text)
    )
      break
  }

  return rows.map(({text}) => text)
}
