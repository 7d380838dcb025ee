import {startsBlock} from '../../syntax/block-openers.js'

const label = /^ {0,3}\[\^[^\]]+\]:[ \t]*/

/**
 * Whether a paragraph may be several blocks to a reader that knows footnotes.
 * A comment is read without them, so a quote or a sample below `[^1]:` is text
 * in its tree, and only its lines keep it what it is.
 */
export function holdsFootnoteBlocks(lines: readonly string[]): boolean {
  let isInFootnote = false

  return lines.some((line) => {
    const opener = label.exec(line)?.[0]
    if (opener === undefined) return isInFootnote && /^(?: {4}|\t)/.test(line)
    isInFootnote = true
    return startsBlock(line.slice(opener.length))
  })
}
