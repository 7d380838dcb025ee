import {advance} from '../text.js'
import type {WrapLayout} from '../tree.js'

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
  /** The lines after the first stood this much further right, and had less room. */
  movedBy?: number
}

/** Measures text against the width of a layout. */
export interface Ruler {
  layout: WrapLayout
  /** The column that `text` reaches from `column`. */
  after(column: number, text: string): number
  fits(column: number, text: string): boolean
}

export function createRuler(layout: WrapLayout, tabWidth: number): Ruler {
  const allowance = (text: string): number =>
    layout.linkAllowance && text.includes('{@link')
      ? layout.linkAllowance * (text.split('{@link').length - 1)
      : 0
  const after = (column: number, text: string): number =>
    advance(column, text, tabWidth) - allowance(text)

  return {
    layout,
    after,
    fits: (column, text) => after(column, text) <= layout.printWidth
  }
}

/** The columns of text that starts on the line below its tag. */
export const below = ({rest, gutter}: Columns, {layout}: Ruler): Columns => ({
  first: (layout.outdentFirstLine ? gutter : undefined) ?? rest,
  rest
})

/** The columns of the lines after a paragraph's first. */
export const further = ({rest}: Columns): Columns => ({first: rest, rest})
