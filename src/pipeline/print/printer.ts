import type {Dialect} from '../settings.js'
import type {WrapLayout} from '../tree.js'
import type {Columns} from '../wrap/ruler.js'
import type {Habits} from './habits.js'
import type {FindOrigin} from './origins.js'

/**
 * How much of a changed paragraph gets backslashes, in the order of trying: what
 * surely is markup, all that might be but `_`, which TSDoc cannot escape, or all.
 */
export const escapings = ['least', 'most', 'all'] as const

type Escaping = (typeof escapings)[number]

/** What the printing of one comment shares. */
export interface Printer {
  dialect: Dialect
  findOrigin: FindOrigin
  habits: Habits
  wrap: WrapLayout | undefined
  /** The types of block that keep their lines. */
  unwrapped?: readonly string[]
  escaping: Escaping
  /** Characters to escape in all text. */
  alsoEscape?: string
  /** How many paragraphs wrapping has changed so far. */
  rewrapped: number
}

/** Where a block is printed. */
export interface Margin extends Columns {
  /** The first block is a title, or only looks like markup: do not wrap it. */
  keepFirstBlock?: boolean
  gutter: number
  isOnTagLine?: boolean
  afterHyphen?: boolean
  opensItem?: boolean
  /** The marker of a list right above, which a new one would join if it had the same. */
  listAbove?: string | undefined
  /** Spaces that the container adds, and that old lines may have already. */
  inset?: number | undefined
  /** Spaces that come off all lines after printing. The columns leave them out. */
  spare?: number | undefined
}
