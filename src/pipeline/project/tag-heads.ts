import {readTagHeads} from '../parse/comment.js'
import type {Dialect} from '../settings.js'
import type {TagSummary} from './types.js'

const parts = ['typeExpression', 'optional', 'name', 'default'] as const

/** The heads of a comment's tags, by their preferred spelling. */
export function summarizeTags(comment: string, dialect: Dialect): TagSummary[] {
  if (!comment.includes('@')) return []

  return readTagHeads(comment, dialect).map((node) => {
    const known = dialect.tags.get(node.tag)
    const head: TagSummary = {tag: known?.tag ?? node.tag}
    if (!known) return head
    for (const part of parts)
      if (part in node) Object.assign(head, {[part]: node[part]})
    const isBare = known.bareType && head.typeExpression === undefined

    if (node.value && (known.body === 'literal' || isBare)) {
      // An `@import` may go on below.
      const [first = ''] =
        known.group === 'import' ? [node.value] : node.value.split('\n', 1)
      if (first.trim()) head.value = first.trim()
    }

    return head
  })
}
