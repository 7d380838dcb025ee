import {htmlBlockNames, htmlRawNames} from 'micromark-util-html-tag-name'
import {concat, held, loose, slice, type Prose, type Row} from './prose.js'

const htmlBlock = [...htmlBlockNames, ...htmlRawNames].join('|')

/** At the start of a line this would be a list, heading, quote, rule, tag… */
const blockStart = new RegExp(
  String.raw`^(?:(?:[-+*_=:|]+|#{1,6}|\d{1,2}[.)])(?:[ \t]|$)|[>@|]|\x60{3}|~~~|\$\$|:::|\[\^[^\]]*\]:|<[!?]|</?(?:${htmlBlock})(?:[ \t/>]|$))`,
  'i'
)

export const startsBlock = (text: string): boolean => blockStart.test(text)

/** Whether a break between two words would change what they mean. */
function mustJoin(before: string, after: string, isFirst: boolean): boolean {
  return (
    startsBlock(after) ||
    before.endsWith('\\') ||
    // TypeScript reads a tag in mid-line too, and Closure wants its type there.
    (after[0] === '{' && /@\w+$/.test(before)) ||
    // Alone on a first line, these would be HTML, a rule or a definition.
    (isFirst && /^(?:<[^]*>|[-*_ ]+|\[[^]*\]:(?: \S+)?)$/.test(before))
  )
}

/** Words that stay together, and the space before them. */
export interface Word extends Prose {
  gap: string
}

/** A link whose definition is elsewhere is text to Markdown, and still a link. */
const reference = /\[[^[\]]{1,200}\]\[[^[\]]{0,200}\]/g

export function wordsOf(rows: readonly Row[]): Word[] {
  const joined = concat(
    rows.map((row, index) => {
      const start = /^[ \t]*/.exec(row.text)![0].length
      const gap =
        index === 0 ? loose('') : {text: ' ', mask: row.continues ? held : '\n'}
      return concat([gap, slice(row, start)])
    })
  )
  const mask = joined.mask.replace(reference, (link) =>
    held.repeat(link.length)
  )
  const words: Word[] = []
  let end = 0

  for (const match of mask.matchAll(/[^ \t\n]+/g)) {
    const between = mask.slice(end, match.index)
    const gap = between.includes('\n') ? ' ' : between
    end = match.index + match[0].length
    const word = slice(joined, match.index, end)
    const last = words.at(-1)

    if (
      last &&
      mustJoin(last.text.slice(-300), word.text, words.length === 1)
    ) {
      last.text += gap + word.text
      last.mask += gap + word.mask
    } else {
      words.push({text: word.text, mask: word.mask, gap})
    }
  }

  return words
}
