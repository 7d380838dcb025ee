import {htmlBlockNames, htmlRawNames} from 'micromark-util-html-tag-name'
import {skipSpace} from '../text.js'
import {held, type Prose, type Row} from './prose.js'

const htmlBlock = [...htmlBlockNames, ...htmlRawNames].join('|')

/** At the start of a line this would be a list, heading, quote, rule, tag… */
const blockStart = new RegExp(
  String.raw`^(?:(?:[-+*_=:|]+|#{1,6}|\d{1,2}[.)])(?:[ \t]|$)|[>@|]|\x60{3}|~~~|\$\$|:::|\[\^[^\]]*\]:|<[!?]|</?(?:${htmlBlock})(?:[ \t/>]|$))`,
  'i'
)

const isLetter = (code: number): boolean =>
  (code | 32) >= 97 && (code | 32) <= 122

export const startsBlock = (text: string): boolean =>
  !isLetter(text.charCodeAt(0)) && blockStart.test(text)

/** Whether a break between two words would change what they mean. */
function mustJoin(before: string, after: string, isFirst: boolean): boolean {
  return (
    startsBlock(after) ||
    before.endsWith('\\') ||
    // TypeScript reads a tag in mid-line too, and Closure wants its type there.
    (after[0] === '{' && /@\w+$/.test(before.slice(-40))) ||
    // Alone on a first line, these would be HTML, a rule or a definition.
    (isFirst &&
      !isLetter(before.charCodeAt(0)) &&
      /^(?:<[^]*>|[-*_ ]+|\[[^]*\]:(?: \S+)?)$/.test(before))
  )
}

/** Words that stay together, and the space before them. */
export interface Word extends Prose {
  gap: string
}

/** A link whose definition is elsewhere is text to Markdown, and still a link. */
const reference = /\[[^[\]]{1,200}\]\[[^[\]]{0,200}\]/g

export function wordsOf(rows: readonly Row[]): Word[] {
  let text = ''
  let mask = ''

  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!
    const start = skipSpace(row.text)
    text += (index === 0 ? '' : ' ') + row.text.slice(start)
    mask +=
      (index === 0 ? '' : row.continues ? held : '\n') + row.mask.slice(start)
  }

  if (mask.includes(']['))
    mask = mask.replace(reference, (link) => held.repeat(link.length))
  const words: Word[] = []
  let last: Word | undefined

  for (let end = 0, start = 0; ; start = end) {
    while (isGap(mask.charCodeAt(start))) start++
    if (start >= mask.length) return words
    const between =
      start - end === 1 && mask[end] !== '\t' ? ' ' : mask.slice(end, start)
    const gap = between.includes('\n') ? ' ' : between
    for (end = start; end < mask.length && !isGap(mask.charCodeAt(end));) end++
    const word = {
      text: text.slice(start, end),
      mask: mask.slice(start, end),
      gap
    }

    if (last && mustJoin(last.text, word.text, words.length === 1)) {
      last.text += gap + word.text
      last.mask += gap + word.mask
    } else {
      words.push((last = word))
    }
  }
}

const isGap = (code: number): boolean =>
  code === 32 || code === 10 || code === 9
