import type {Dialect} from '../settings.js'
import type {WrapLayout} from '../tree.js'
import type {Columns} from '../wrap/index.js'
import type {FindOrigin} from './origins.js'

/** What the printing of one comment shares. */
export interface Printer {
  dialect: Dialect
  findOrigin: FindOrigin
  wrap: WrapLayout | undefined
  /** Escape all that might be markup in new text, not only what surely is. */
  escapeAll: boolean
  /** How many paragraphs wrapping has changed so far. */
  rewrapped: number
}

/** Where a block is printed. */
export interface Margin extends Columns {
  /** The first block is a title, or only looks like markup: do not wrap it. */
  keepFirstBlock?: boolean
  gutter: number
  isOnTagLine?: boolean
  /** Spaces that the container adds, and that old lines may have already. */
  inset?: number | undefined
}
