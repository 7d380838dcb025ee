import type {Code, InlineCode, Paragraph, PhrasingContent, Text} from 'mdast'
import {
  parseBody,
  type AnyNode,
  type BlockTag,
  type BodyContent,
  type ChildNode,
  type Root
} from '../../pipeline/kit.js'

export const text = (value: string): Text => ({type: 'text', value})

export const inlineCode = (value: string): InlineCode => ({
  type: 'inlineCode',
  value: value.replace(/\s*\n\s*/g, ' ').trim()
})

export const paragraph = (...children: PhrasingContent[]): Paragraph => ({
  type: 'paragraph',
  children
})

export const fence = (value: string, lang?: string): Code => ({
  type: 'code',
  lang: lang ?? null,
  value
})

export const valueOf = (node: AnyNode): string =>
  'value' in node ? String(node.value) : ''

/** What a node was read from, gutter and all. A new node has none. */
export const sourceOf = ({source}: Root, {position}: AnyNode): string =>
  position ? source.text.slice(position.start.offset, position.end.offset) : ''

/** The words of a node, without its markup. */
export const plainText = (node: AnyNode): string =>
  node.children?.map(plainText).join('') ?? valueOf(node)

/** Whether a node is of a type, or holds one that is. */
export const hasNode = (node: AnyNode, type: string): boolean =>
  node.type === type ||
  Boolean(node.children?.some((child) => hasNode(child, type)))

/** What a tag says after its head, as blocks. */
export const bodyOf = (tag: BlockTag): BodyContent[] =>
  tag.value ? parseBody(tag.value) : tag.children

/** Replaces each node below `parent`, inner ones first, by what `replace` returns. */
export function rewrite(
  parent: AnyNode,
  replace: (node: ChildNode, parent: AnyNode) => AnyNode[] | undefined
): void {
  if (!parent.children) return

  parent.children = parent.children.flatMap((node) => {
    rewrite(node, replace)
    return replace(node as ChildNode, parent) ?? node
  })
}

/** Lines without the indentation that they share, or blank lines around them. */
export function dedent(source: string): string {
  const lines = source
    .replace(/^(?:[ \t]*\n)+/, '')
    .trimEnd()
    .split('\n')
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity
  )
  return lines.map((line) => line.slice(margin)).join('\n')
}

/** Puts phrasing before the first paragraph of a body. */
export function prefixBody(
  body: BodyContent[],
  ...nodes: PhrasingContent[]
): void {
  const [first] = body
  if (first?.type === 'paragraph') first.children.unshift(...nodes, text(' '))
  else body.unshift(paragraph(...nodes))
}

/** Adds a sentence to the first paragraph of a body, after a full stop. */
export function addSentence(
  body: BodyContent[],
  ...nodes: PhrasingContent[]
): void {
  const [first] = body

  if (first?.type === 'paragraph' && !plainText(first).endsWith(':')) {
    first.children.push(
      text(/[.!?]$|<br ?\/?>$/i.test(plainText(first)) ? ' ' : '. '),
      ...nodes
    )
  } else {
    body.push(paragraph(...nodes))
  }
}

/** A tag's name with its brackets and default. */
export function writtenName({
  name = '',
  optional,
  default: value,
  spacing
}: BlockTag): string {
  const initial = value === undefined ? '' : (spacing?.equals ?? '=') + value
  return optional ? `[${name}${initial}]` : name
}
