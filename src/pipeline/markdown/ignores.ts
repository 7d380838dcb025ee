import {
  readIgnoreDirective,
  saysGenerated
} from '../../syntax/ignore-directives.js'
import {walk} from '../helpers/walk.js'
import type {AnyNode} from '../tree.js'
import type {Document} from './read.js'

/** Start and end offset. */
export type Range = [number, number]

/** The comment that a piece of HTML opens with, or an empty string. */
const leadingComment = (html: string): string =>
  /^\s*(<!--[^]*?-->)/.exec(html)?.[1] ?? ''

const rangeOf = ({position}: AnyNode): Range => [
  position!.start.offset!,
  position!.end.offset!
]

/** Whether a comment above all content says that a tool wrote the file. */
function isGenerated({root, text}: Document): boolean {
  for (const node of root.children) {
    if (!/^(?:html|yaml|toml)$/.test(node.type)) return false
    if (saysGenerated(leadingComment(text.slice(...rangeOf(node))))) return true
  }

  return false
}

/** In `<div><pre>`, a blank line ends the HTML, and white space still counts after it. */
const leavesPreOpen = (html: string): boolean =>
  html.match(/<\/?pre(?=[\s>])/gi)?.at(-1)?.length === '<pre'.length

function endOfPre(text: string, from: number): number {
  const closer = /<\/pre\s*>/gi
  closer.lastIndex = from
  return closer.exec(text)?.index ?? from
}

/** What the comments and open `<pre>` elements of a file exempt: parts of it, or all. */
export function ignoredIn(document: Document): Range[] | 'file' {
  const ranges: Range[] = []
  let isWhole = isGenerated(document)
  let open: Range | undefined

  walk(document.root, (node, parent, index) => {
    if (node.type !== 'html') return
    const meaning = readIgnoreDirective(leadingComment(node.value))?.scope
    const [start, end] = rangeOf(node)
    const next = parent.children![index + 1]

    if (meaning === 'file') {
      isWhole = true
    } else if (meaning === 'next' && next) {
      ranges.push([start, rangeOf(next)[1]])
    } else if (meaning === 'off' && !open) {
      ranges.push((open = [start, document.text.length]))
    } else if (meaning === 'on' && open) {
      open[1] = end
      open = undefined
    } else if (parent.type !== 'paragraph' && leavesPreOpen(node.value)) {
      ranges.push([start, endOfPre(document.text, end)])
    }
  })

  return isWhole ? 'file' : ranges
}
