import type {Root} from 'mdast'
import {replaceNodes, walk, type AnyNode} from '../../../pipeline/kit.js'
import {inlineCode, text} from '../../shared/nodes.js'

/** As GitHub reads one: brackets in pairs, and no punctuation at the end. */
const bareAddress =
  /(\bhttps?:\/\/(?:[^\s<>()]|\([^\s<>()]*\))+(?<![?!.,:;*_~'"]))/

/**
 * A site makes a link of a bare address, with any backslash that the printer put
 * in it. So such an address becomes a link here, or code if it is a template.
 */
export function markAddresses(document: Root): void {
  const labels = new Set<AnyNode>()
  walk(document, (node) => {
    if (node.type === 'link') walk(node, (inner) => labels.add(inner))
  })

  replaceNodes(document, (node): AnyNode[] | undefined => {
    if (node.type !== 'text' || labels.has(node) || node.data?.reference)
      return undefined
    const pieces = node.value.split(bareAddress)
    const isAtRisk = (piece: string, at: number): boolean =>
      at % 2 === 1 && /[_*[&{|`]/.test(piece)
    if (!pieces.some(isAtRisk)) return undefined

    return pieces.map((piece, at) => {
      if (at % 2 === 0) return text(piece)
      if (piece.includes('{')) return inlineCode(piece)
      return {type: 'link', url: piece, children: [text(piece)]}
    })
  })
}
