import type {Code, InlineCode, Paragraph, PhrasingContent, Text} from 'mdast'
import {
  parseBody,
  plainText,
  type AnyNode,
  type BlockTag,
  type BodyContent,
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

/** Whether a node is of a type, or holds one that is. */
export const hasNode = (node: AnyNode, type: string): boolean =>
  node.type === type ||
  Boolean(node.children?.some((child) => hasNode(child, type)))

/** What a tag says after its head, as blocks. */
export const bodyOf = (tag: BlockTag): BodyContent[] =>
  tag.value ? parseBody(tag.value) : tag.children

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
