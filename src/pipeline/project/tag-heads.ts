import {readHead} from '../parse/tag-head.js'
import type {TagTable} from '../tags.js'
import type {BlockTag} from '../tree.js'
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
    const end = readHead(text, from, known, head as BlockTag, {})
    delete (head as BlockTag).hyphen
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
