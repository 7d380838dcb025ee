import type {Paragraph, PhrasingContent, RootContent} from 'mdast'
import {plainText, type BlockTag, type Root} from '../../../pipeline/kit.js'
import {sourceOf} from '../../shared/nodes.js'
import {anyOf, inTurn} from '../../../patterns.js'

const reference = inTurn([
  /^/,
  anyOf([
    // An address, without the punctuation after it.
    /(https?:\/\/[^\s{}|]*[^\s{}|.,;:])/,
    // `a.B#c`, `#c`, `open()` or `{!a.B}`
    /(?:\{[!?]?)?(#?[\w$]+(?:[.#~][\w$]+)*)(?:\(\))?\}?/
  ]),
  // The end of the word.
  /(?=[.,;:]?(?:\s|$))/
])

const onlyLooksLikeName = anyOf([
  // `README.md`, `example.com`
  /\.(?:html?|md|[jt]s|txt|css|com|org)$/,
  /^(?:e\.g|i\.e|_+)$/
])

/**
 * A node's text as it was written. Markdown reads `http://a/_b_/c` as three
 * nodes, which have to be joined again.
 */
function spellingOf(root: Root, node: PhrasingContent): string {
  if (node.type === 'text') return node.value
  // A node that a plugin made has no source. It stands as `|`, at which any
  // address or name ends.
  return sourceOf(root, node) || (node.type === 'inlineCode' ? '`|' : '|')
}

/** What follows the first characters of a paragraph, unless they end inside markup. */
function after(
  root: Root,
  {children}: Paragraph,
  length: number
): PhrasingContent[] | undefined {
  for (const [index, node] of children.entries()) {
    if (length === 0) return children.slice(index)
    const spelling = spellingOf(root, node)

    if (spelling.length > length) {
      if (node.type !== 'text') return undefined
      return [
        {...node, value: node.value.slice(length)},
        ...children.slice(index + 1)
      ]
    }

    length -= spelling.length
  }

  return []
}

/** The blocks as they will be in TSDoc, which has no quotes. */
const unquoted = (blocks: RootContent[]): RootContent[] =>
  blocks.flatMap((block) =>
    block.type === 'blockquote' ? unquoted(block.children) : [block]
  )

/** Links an address or a name, but not the first word of a sentence. */
export function linkSee(root: Root, tag: BlockTag): void {
  const [first] = unquoted(tag.children)
  if (first?.type !== 'paragraph') return
  const words = first.children.map((node) => spellingOf(root, node)).join('')
  const [match, address, name = ''] = reference.exec(words) ?? []
  if (!match || onlyLooksLikeName.test(name)) return
  // `normalizeLinks` writes what it cannot link to as a label with the target
  // in brackets. That label is no name.
  if (words.startsWith(' (`', match.length)) return
  // Part of a name may have been read as emphasis.
  if (name && !plainText(first).startsWith(match)) return
  const isAlone = match === plainText(first) && /^[A-Z]/.test(name)
  const isCode = /[#._$]|[a-z][A-Z]/.test(name) || /[})]$/.test(match)
  const rest =
    (address || isAlone || isCode) && after(root, first, match.length)
  if (rest)
    first.children = [
      {type: 'inlineTag', tag: 'link', value: address ?? name},
      ...rest
    ]
}
