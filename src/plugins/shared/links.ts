import {
  linkOf,
  plainText,
  replaceNodes,
  walk,
  type AnyNode,
  type DocComment,
  type InlineTag,
  type Link
} from '../../pipeline/kit.js'
import {inlineCode, text, valueOf} from './nodes.js'

export const isAddress = (target: string): boolean =>
  /^[a-z][a-z\d]*:\/\/./i.test(target)

/** A link that readers follow. `{@inheritDoc}` only names a source of text. */
export const readLink = (node: InlineTag): Link | undefined =>
  node.tag.toLowerCase() === 'inheritdoc' ? undefined : linkOf(node)

/** Writes `{@code}` and `{@literal}` as Markdown. */
export function convertCodeTags(comment: DocComment): void {
  replaceNodes(comment, (node) => {
    if (node.type !== 'inlineTag') return undefined
    if (node.tag === 'code') return [inlineCode(node.value || '{@code}')]
    return node.tag === 'literal' ? [text(node.value)] : undefined
  })
  walk(comment, ({children}) => {
    if (children) joinSpans(children)
  })
}

/** Markdown cannot write two code spans that touch, so they become one. */
function joinSpans(siblings: AnyNode[]): void {
  for (let index = siblings.length - 1; index > 0; index--) {
    const [before, node] = [siblings[index - 1]!, siblings[index]!]
    if (before.type === 'inlineCode' && node.type === 'inlineCode')
      siblings.splice(index - 1, 2, inlineCode(valueOf(before) + valueOf(node)))
  }
}

/** Writes JSDoc's `[label]{@link target}` as `{@link target | label}`. */
export function joinLinkLabels(comment: DocComment): void {
  walk(comment, ({children}) => {
    for (let index = 1; children && index < children.length; index++)
      index -= joinLabel(children, index)
  })
}

/** Returns the number of nodes that went from before the link. */
function joinLabel(siblings: AnyNode[], index: number): number {
  const node = siblings[index] as InlineTag
  const link = node.type === 'inlineTag' ? readLink(node) : undefined
  const closer = siblings[index - 1]!
  if (link?.label !== '' || closer.type !== 'text') return 0
  if (!valueOf(closer).endsWith(']')) return 0

  // Code or emphasis in the label parts its brackets.
  const first = siblings.findLastIndex(
    (other, at) =>
      at < index && other.type === 'text' && valueOf(other).includes('[')
  )
  if (first === -1) return 0
  const opener = valueOf(siblings[first]!)
  const before = opener.slice(0, opener.lastIndexOf('['))
  const parts = siblings.slice(first, index)
  const label = parts
    .map(plainText)
    .join('')
    .slice(before.length + 1, -1)
    .replace(/\s+/g, ' ')
    .trim()
  const isPlain = parts.every(({type}) =>
    /^(?:text|inlineCode|emphasis|strong)$/.test(type)
  )
  if (!label || !isPlain || /[\]{}]/.test(label)) return 0

  node.value = `${link.target} | ${label}`
  const kept = before ? [Object.assign(parts[0]!, {value: before})] : []
  siblings.splice(first, parts.length, ...kept)
  return parts.length - kept.length
}
