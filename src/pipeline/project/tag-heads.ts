import {readPartsAt} from '../parse/tag-head.js'
import type {TagTable} from '../tags.js'
import type {TagSummary} from './types.js'

const gutter = /^[ \t]*\*(?!\*) ?/gm
/** Tags that are only shown. */
const code = /```[^]*?```|`[^`\n]*`/g
const tagStart = /(?<=^|\s)@([A-Za-z]+)(?![\w-])/g

/** The heads of a comment's tags. Its Markdown, which costs far more, is not read. */
export function tagHeadsOf(comment: string, table: TagTable): TagSummary[] {
  if (!comment.includes('@')) return []
  const text = comment
    .slice('/**'.length, -'*/'.length)
    .replace(/\r\n?/g, '\n')
    .replace(gutter, '')
    .replace(code, (shown) => (shown.includes('@') ? '``' : shown))

  return Array.from(text.matchAll(tagStart), ({0: written, 1: name, index}) => {
    const known = table.get(name!)
    const head: TagSummary = {tag: known?.tag ?? name!}
    if (!known) return head
    const from = index + written.length
    const {node, end} = readPartsAt(text, from, known)
    for (const part of [
      'typeExpression',
      'optional',
      'name',
      'default'
    ] as const)
      if (part in node) Object.assign(head, {[part]: node[part]})
    const isBare = known.bareType && head.typeExpression === undefined

    if (end !== -1 && (known.body === 'literal' || isBare)) {
      // An `@import` may go on below.
      const rest = known.group === 'import' ? /[^@]*/y : /(?:(?! @).)*/y
      rest.lastIndex = end
      const value = rest.exec(text)![0].trim()
      if (value) head.value = value
    }

    return head
  })
}
