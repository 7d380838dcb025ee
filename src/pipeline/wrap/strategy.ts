import type {DocComment, WrapLayout} from '../tree.js'

/** Where a paragraph is printed, in columns. */
export interface ParagraphPlace {
  printWidth: number
  /** Where the comment's text starts. */
  gutter: number
  /** Where the paragraph's first line starts, and where its others do. */
  first: number
  rest: number
  isOnTagLine?: boolean
  afterHyphen?: boolean
  mayStartBelow?: boolean
}

/** Departures from the plain way to wrap, for matching another formatter. */
export interface WrapStrategy {
  /** How many columns of a text are left out when it is measured. */
  discount?: ((text: string) => number) | undefined
  /** The width of a paragraph's last line, if it has several. */
  lastLineWidth?: number
  /**
   * The column at which a first line with no tag before it is taken to start.
   */
  firstColumn?(first: number, gutter: number): number
  /**
   * The lines of a paragraph that needs no wrapping, after an empty one if it
   * starts below its tag.
   */
  settledLines?(
    lines: readonly string[],
    place: ParagraphPlace
  ): readonly string[] | undefined
  /**
   * Whether a comment that would change stays as it is.
   *
   * @param printWithout - Prints it again, and does not wrap these types of block.
   */
  keepsComment?(
    change: {node: DocComment; before: string; after: string | undefined},
    printWithout: (types: readonly string[]) => string | undefined
  ): boolean
}

export type WrapStrategyOf = (layout: WrapLayout) => WrapStrategy | undefined
