import {
  linkOf,
  type DocComment,
  type InlineTag,
  type Link
} from '../../pipeline/kit.js'
import {inlineCode, rewrite, text} from './nodes.js'

export const isAddress = (target: string): boolean =>
  /^[a-z][a-z\d]*:\/\/./i.test(target)

/** A link that readers follow. `{@inheritDoc}` only names a source of text. */
export const readLink = (node: InlineTag): Link | undefined =>
  node.tag.toLowerCase() === 'inheritdoc' ? undefined : linkOf(node)

/** Writes `{@code}` and `{@literal}` as Markdown. */
export function convertCodeTags(comment: DocComment): void {
  rewrite(comment, (node) => {
    if (node.type !== 'inlineTag') return undefined
    if (node.tag === 'code') return [inlineCode(node.value || '{@code}')]
    return node.tag === 'literal' ? [text(node.value)] : undefined
  })
}
