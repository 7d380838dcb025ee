// Where a document's long lines are its author's choice.
import {walk} from '../helpers/walk.js'
import type {Dialect} from '../settings.js'
import type {AnyNode, WrapLayout} from '../tree.js'
import type {Document} from './read.js'

/** Fewer breaks than this show no habit. */
const leastBreaks = 3

/** Whether most line breaks in prose follow a sentence, which no wrapping would do. */
function hasSentenceLines({root, lines}: Document): boolean {
  let [afterSentence, elsewhere] = [0, 0]

  walk(root, (node) => {
    if (node.type !== 'paragraph' || !hasWords(node)) return
    const {start, end} = node.position!

    for (const {text} of lines.slice(start.line - 1, end.line - 1)) {
      if (/[.!?。][)"'”’*_]* ?$/.test(text.slice(-8))) afterSentence++
      else if (/[\p{L},] ?$/u.test(text.slice(-3))) elsewhere++
    }
  })

  return afterSentence >= leastBreaks && afterSentence > elsewhere * 2
}

/** The layout of the `wrap` plugin, unless the project or the file does not wrap. */
export function layoutFor(
  document: Document,
  wrap: WrapLayout | undefined,
  {prettier: {proseWrap}}: Dialect
): WrapLayout | undefined {
  if (proseWrap === 'always') return wrap
  if (proseWrap === 'never' || proseWrap === 'preserve') return undefined
  return wrap?.style === 'overflow' && hasSentenceLines(document)
    ? undefined
    : wrap
}

/** A row of badges or of links has none. */
const hasWords = (node: AnyNode & {value?: string}): boolean =>
  node.type === 'text'
    ? /\p{L}/u.test(node.value!)
    : /^(?:paragraph|emphasis|strong|delete)$/.test(node.type) &&
      node.children!.some(hasWords)

/** White space counts in these. */
const keepsSpace = (node: AnyNode & {value?: string}): boolean =>
  node.type === 'html' && /^<(?:pre|textarea|script|style)\b/i.test(node.value!)

/** `*[HTML]: Hypertext Markup Language`, which kramdown and MkDocs read to the end of the line. */
const hasAbbreviation = (node: AnyNode & {value?: string}): boolean =>
  node.type === 'text' && /^\*\[[^\]\n]+\]:/m.test(node.value!)

export const mayWrap = (node: AnyNode): boolean =>
  node.type !== 'paragraph' ||
  (hasWords(node) &&
    !node.children!.some(
      (child) => keepsSpace(child) || hasAbbreviation(child)
    ))
