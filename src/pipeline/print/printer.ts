import type {Dialect} from '../settings.js'
import type {WrapLayout} from '../tree.js'
import type {Columns} from '../wrap/ruler.js'
import type {Habits} from './habits.js'
import type {FindOrigin} from './origins.js'

/**
 * How much of a changed paragraph gets backslashes. Each is tried in turn.
 *
 * - `least`: only what surely is markup.
 * - `most`: all that might be markup, except `_`, which TSDoc cannot escape.
 * - `all`: underscores too.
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
  unwrapped?: readonly string[] | undefined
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
  /** Spaces that all lines start with, and lose after printing. `first` and `rest` do not count them. */
  spare?: number | undefined
}
