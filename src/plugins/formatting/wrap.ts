import {
  defaultHandlers,
  type Handlers,
  type State
} from 'mdast-util-to-markdown'
import type {Plugin} from 'unified'
import type {Node} from 'unist'
import {
  extendSyntax,
  is,
  isSourceTree,
  pluginOptions,
  settingsOf,
  type AnyRoot,
  type Rules,
  type WrapLayout
} from '../../pipeline/kit.js'
import {wrapMarkdown} from '../printing.js'

export interface WrapOptions {
  /** Default: the setting of this name. */
  printWidth?: number | null | undefined
  /**
   * `fill` (the default) refills every paragraph. `overflow` breaks only lines
   * that are too long, and joins none but within a sentence.
   */
  style?: 'fill' | 'overflow' | null | undefined
  /** For tags that have none yet. Default: as the comment's or the file's tags, or else 2. */
  hangingIndent?: number | null | undefined
  /** Keep line breaks that look meant. Default: true. */
  keepBreaks?: boolean | null | undefined
  /** The node types that are never broken. Default: all but text and emphasis. */
  keepWhole?: readonly string[] | null | undefined
  /** The first line of a block may run over by its bullet or its indentation. Default: false. */
  outdentFirstLine?: boolean | null | undefined
  /** Columns to leave free at the end of a paragraph of several lines. Default: 0. */
  lastLineMargin?: number | null | undefined
  /** Columns by which each link tag lets its line run over. Default: 0. */
  linkAllowance?: number | null | undefined
  /** Leave as it is what prettier-plugin-jsdoc would. Default: false. */
  keepSettled?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    wrap?: WrapOptions
  }
}

const rules: Rules<WrapOptions> = {
  printWidth: is.integer(1),
  style: is.oneOf('fill', 'overflow'),
  hangingIndent: is.integer(0),
  keepBreaks: is.boolean,
  keepWhole: is.listOf(is.string),
  outdentFirstLine: is.boolean,
  lastLineMargin: is.integer(0),
  linkAllowance: is.integer(0),
  keepSettled: is.boolean
}

/**
 * Wraps prose. This happens when a comment is printed, so it also covers the
 * text of plugins that run later.
 */
export const wrap: Plugin<[(WrapOptions | null)?], Node> = function (given) {
  const options = pluginOptions(this, 'wrap', rules, given)

  const layout = (): WrapLayout => ({
    printWidth: settingsOf(this).printWidth,
    style: 'fill',
    keepBreaks: true,
    hangingIndent: 2,
    inferHang: options.hangingIndent === undefined,
    ...options
  })

  this.data('wrapLayout', layout)
  const handlers = wrappingHandlers((text, column) =>
    wrapMarkdown(this, text, column, layout())
  )
  extendSyntax(this, 'toMarkdownExtensions', [{handlers}])

  return function (tree) {
    const root = tree as AnyRoot
    if (!isSourceTree(root)) return
    root.layout = {...root.layout, wrap: layout()}
  }
}

/** Wraps the paragraphs of a whole Markdown document as remark-stringify writes it. */
function wrappingHandlers(
  wrapText: (text: string, column: number) => string
): Partial<Handlers> {
  const documents = new WeakSet<State>()

  return {
    root(node, parent, state, info) {
      documents.add(state)
      return defaultHandlers.root(node, parent, state, info)
    },
    paragraph(node, parent, state, info) {
      const text = defaultHandlers.paragraph(node, parent, state, info)
      return documents.has(state) ? wrapText(text, info.lineShift) : text
    }
  }
}
