// Whether a document is wrapped, and how wide.
import {walk} from '../helpers/walk.js'
import {textOf} from '../parse/lines.js'
import type {Dialect} from '../settings.js'
import {displayWidth} from '../text.js'
import type {AnyNode, WrapLayout} from '../tree.js'
import {evidenceFor, measureParagraph, shownWidth} from '../wrap/shown-width.js'
import type {ProseTests} from './prose.js'
import type {Document} from './read.js'

/** A tab is four columns in Markdown, whatever the project's code uses. */
export const tabStop = 4

/** Fewer breaks or paragraphs than this show no habit. */
const leastForHabit = 3

/** The widths that people wrap to. Of two that fit a file, the narrower is its own. */
const usualWidths = [60, 65, 70, 72, 80, 90, 100, 110, 120]

/**
 * Wrapping a line that is over by this many columns or fewer would only leave a
 * stub below it.
 */
const slightly = 12

/** How a document is wrapped. */
export interface Wrapping {
  layout: WrapLayout
  /** Whether a paragraph may get new lines. */
  mayWrap(paragraph: AnyNode): boolean
  /**
   * Set only if the width comes from the file itself and some line is too long
   * for it. It is the number of columns by which a line may run over.
   */
  exceeded?: number | undefined
}

/** The lines of each paragraph of prose, with the markers of its containers. */
function proseIn(
  {root, lines}: Document,
  {isProse}: ProseTests
): Map<AnyNode, string[]> {
  const paragraphs = new Map<AnyNode, string[]>()

  walk(root, (node: AnyNode) => {
    if (node.type !== 'paragraph' || !isProse(node)) return
    const {start, end} = node.position!
    paragraphs.set(node, lines.slice(start.line - 1, end.line).map(textOf))
  })

  return paragraphs
}

/** Whether most line breaks follow a sentence, which no wrapping would do. */
function hasSentenceLines(paragraphs: string[][]): boolean {
  let [afterSentence, elsewhere] = [0, 0]

  for (const text of paragraphs.flatMap((lines) => lines.slice(0, -1))) {
    if (/[.!?。][)"'”’*_]* ?$/.test(text.slice(-8))) afterSentence++
    else if (/[\p{L},] ?$/u.test(text.slice(-3))) elsewhere++
  }

  return afterSentence >= leastForHabit && afterSentence > elsewhere * 2
}

/** Authors let a link run over, rather than move it to a line of its own. */
const address = /\]\([^()\s]*\)|\w+:\/\/\S+|<[^<>]*>/g

const widestOf = (lines: string[]): number =>
  lines.reduce(
    (widest, line) =>
      Math.max(
        widest,
        displayWidth(line.replace(address, '').trimEnd(), tabStop)
      ),
    0
  )

function widthOf(paragraphs: string[][]): number | undefined {
  const measured = paragraphs.map((lines) => measureParagraph(lines, tabStop))
  const likeliestFirst = usualWidths
    .map((width) => evidenceFor(measured, width))
    .sort((a, b) => b.wrapped - b.overlong - (a.wrapped - a.overlong))
    .map(({width}) => width)
  return shownWidth(measured, likeliestFirst, leastForHabit)?.width
}

/**
 * The width that most of a file's paragraphs keep to, as the wrapping for those
 * that run over it.
 */
function ownWrapping(
  paragraphs: Map<AnyNode, string[]>,
  wrap: WrapLayout,
  {isProse}: ProseTests
): Wrapping | undefined {
  const printWidth = widthOf([...paragraphs.values()])
  if (!printWidth) return undefined

  const excesses = new Map(
    [...paragraphs].map(([{position}, lines]) => [
      position!.start.offset,
      widestOf(lines) - printWidth
    ])
  )
  // A single paragraph that runs a little over is a slip. Several show that the
  // author wraps by eye, and they are left alone.
  const slips = [...excesses.values()].filter((by) => by > 0 && by <= slightly)
  const allowed = slips.length > 1 ? slightly : 0

  return {
    layout: {...wrap, printWidth, style: 'overflow', keepBreaks: true},
    exceeded: [...excesses.values()].some((by) => by > allowed)
      ? allowed
      : undefined,
    mayWrap: (node) =>
      (excesses.get(node.position?.start.offset) ?? Infinity) > allowed &&
      isProse(node)
  }
}

/**
 * How to wrap a document: as the `wrap` plugin says, unless the project or the
 * file has a wrapping of its own.
 *
 * @param keepsOwnStyle - Nobody set a width for this file, so the plugin's
 *   width is meant for comments.
 */
export function wrappingOf(
  document: Document,
  tests: ProseTests,
  layout: WrapLayout | undefined,
  {prettier: {proseWrap}}: Dialect,
  keepsOwnStyle: boolean
): Wrapping | undefined {
  if (!layout || proseWrap === 'never' || proseWrap === 'preserve')
    return undefined
  const asked = {layout, mayWrap: tests.isProse}
  if (proseWrap === 'always' || (!keepsOwnStyle && layout.style === 'fill'))
    return asked
  const paragraphs = proseIn(document, tests)
  if (hasSentenceLines([...paragraphs.values()])) return undefined
  return keepsOwnStyle ? ownWrapping(paragraphs, layout, tests) : asked
}
