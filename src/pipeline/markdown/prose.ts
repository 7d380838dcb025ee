// Tells which paragraphs are surely prose. CommonMark takes any unknown syntax
// for a paragraph, but a site generator may read it line by line. So only what
// looks like sentences is rewrapped.
import {anyOf, inTurn} from '../../patterns.js'
import {textOf} from '../parse/lines.js'
import {linesOf, type FindOrigin} from '../print/origins.js'
import {lastAtMost} from '../text.js'
import type {AnyNode} from '../tree.js'
import {generatorRangesOf} from './generators.js'
import type {Document} from './read.js'

type Valued = AnyNode & {value?: string}

/** How a line of a sentence can open. `:alt: A boat`, `% note` and `--8<-- "a.md"` do not. */
const opening = inTurn(
  [
    /^[ \t]*[*_~("']*/,
    anyOf(
      [
        /[\w\P{ASCII}`$&]/u, // A word, an emoji, code, a formula or an entity.
        /!?\[(?!!\w)|\[!\w+\]\s*$/u, // A link or `[!NOTE]`, but not `[!INCLUDE [a](b)]`.
        /<\/?\w|\\\W/, // <kbd> or an escape.
        /#\d|@[\w-]+[/,]|\.+\/?\w|--?[a-z]|\/\w/ // #12, @scope/a, .npmrc, --flag, /path
      ],
      'u'
    )
  ],
  'u'
)

/** No sentence has these outside its code spans. */
const syntax = anyOf(
  [
    /\{[^\w\s'"`@}]/, // {% raw %}, {{ title }}, {!a.md!} and {: .note}
    /\[\[|<[%<]/, // [[A page]] and <%= title %>
    /\w=["']|\w:: /, // title="A boat" and title:: A boat
    /^\*\[[^\]\n]+\]:/, // *[HTML]: Hypertext Markup Language
    /^(?:import|export) .*[{=]|^import .*['"];?$/ // import A from './a.md'
  ],
  'm'
)

export const opensAsProse = (line: string): boolean => opening.test(line)

const hasSyntax = (node: Valued): boolean =>
  node.type === 'text'
    ? syntax.test(node.value!)
    : (node.children?.some(hasSyntax) ?? false)

/**
 * Whether a node has words outside its links and images. A row of badges has
 * none.
 */
const hasWords = (node: Valued): boolean =>
  node.type === 'text'
    ? /\p{L}/u.test(node.value!)
    : /^(?:paragraph|emphasis|strong|delete)$/.test(node.type) &&
      node.children!.some(hasWords)

/**
 * Whether a node opens an element, such as `<pre>`, in which white space
 * counts.
 */
const keepsSpace = (node: Valued): boolean =>
  node.type === 'html' && /^<(?:pre|textarea|script|style)\b/i.test(node.value!)

export interface ProseTests {
  /** Whether a generator may read any of a paragraph, a heading or a cell. */
  isForeign(node: AnyNode): boolean
  /** Whether a paragraph is sentences, whose lines mean nothing to any reader. */
  isProse(paragraph: AnyNode): boolean
}

export function createProseTests(
  document: Document,
  findOrigin: FindOrigin
): ProseTests {
  const ranges = generatorRangesOf(document)

  function isTemplated({position}: AnyNode): boolean {
    if (!position) return false
    const {start, end} = position
    const range = ranges[lastAtMost(ranges, end.offset! - 1, ([from]) => from)]
    return (
      range !== undefined && range[0] < end.offset! && start.offset! < range[1]
    )
  }

  function isForeign(node: AnyNode): boolean {
    if (isTemplated(node) || hasSyntax(node)) return true
    const origin = node.type === 'paragraph' ? findOrigin(node) : undefined
    return (
      origin !== undefined && !linesOf(origin).map(textOf).every(opensAsProse)
    )
  }

  return {
    isForeign,
    isProse: (paragraph) =>
      hasWords(paragraph) &&
      !paragraph.children!.some(keepsSpace) &&
      !isForeign(paragraph)
  }
}
