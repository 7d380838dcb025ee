import {advance, isNarrow} from '../text.js'
import type {WrapLayout} from '../tree.js'
import type {WrapStrategy} from './strategy.js'

/** The columns at which a paragraph's first line and its other lines start. */
export interface Columns {
  first: number
  rest: number
  /** The first line may stay empty, if the first word does not fit there. */
  mayStartBelow?: boolean
  /** The column before any hang, bullet or quote. */
  gutter?: number
  /**
   * The paragraph hangs under a tag, so indentation that all its later lines
   * share would be read back as part of that hang.
   */
  hangs?: boolean
  /**
   * How many columns the later lines have moved left since the author wrapped
   * them.
   */
  movedBy?: number
}

/** Measures text against the width of a layout. */
export interface Ruler {
  layout: WrapLayout
  strategy: WrapStrategy
  /** The column that `text` reaches from `column`. */
  after(column: number, text: string): number
  fits(column: number, text: string): boolean
}

const byLength = (column: number, text: string): number => column + text.length

/**
 * Makes the ruler for one paragraph.
 *
 * @param all - The paragraph's whole text. If all its characters are one column
 *   wide, measuring is only counting.
 */
export function createRuler(
  all: string,
  layout: WrapLayout,
  tabWidth: number,
  strategy: WrapStrategy = {}
): Ruler {
  const after =
    !strategy.discount && isNarrow(all)
      ? byLength
      : (column: number, text: string): number =>
          advance(column, text, tabWidth) - (strategy.discount?.(text) ?? 0)

  return {
    layout,
    strategy,
    after,
    fits: (column, text) => after(column, text) <= layout.printWidth
  }
}

/** The columns of text that starts on the line below its tag. */
export const below = ({rest, gutter}: Columns, {strategy}: Ruler): Columns => ({
  first: strategy.firstColumn?.(rest, gutter ?? rest) ?? rest,
  rest
})

/** The columns of the lines after a paragraph's first. */
export const further = ({rest}: Columns): Columns => ({first: rest, rest})
