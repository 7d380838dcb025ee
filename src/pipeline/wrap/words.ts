import {anyOf} from '../../patterns.js'
import {isLetter, startsBlock} from '../../syntax/block-openers.js'
import {skipSpace} from '../text.js'
import {held, type Prose, type Row} from './prose.js'

/** Whether a break between two words would change what they mean. */
function mustJoin(before: string, after: string, isFirst: boolean): boolean {
  return (
    startsBlock(after) ||
    before.endsWith('\\') ||
    // TypeScript reads a tag in mid-line too, and Closure wants its type there.
    (after[0] === '{' && /@\w+$/.test(before.slice(-40))) ||
    // Alone on a first line, `<b>` would be an HTML block, `***` a rule, and
    // `[a]: b` a definition.
    (isFirst &&
      !isLetter(before.charCodeAt(0)) &&
      /^(?:<[^]*>|[-*_ ]+|\[[^]*\]:(?: \S+)?)$/.test(before))
  )
}

const wideScript = anyOf(
  [
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u, // 漢, ひ, カ
    /[\u3000-\u303F\uFF00-\uFFEF]/ // 。 and ，
  ],
  'u'
)

/** Whether a character is of a script that puts no spaces between its words. */
export const isWideScript = (character: string): boolean =>
  character >= '\u2E80' && wideScript.test(character)

/**
 * Whether a space only sets off a Latin word, as in `使用 Map`, and so is a poor
 * place to break. A space after punctuation is a good one.
 */
const isChanceSpace = (before: string, after: string): boolean =>
  isWideScript(before.at(-1)!) !== isWideScript(after[0]!) &&
  /[!-~]/.test(before.at(-1)! + after[0]!) &&
  !/[。！？；，.!?;,]$/.test(before.slice(-1))

/** Words that stay together, and the space before them. */
export interface Word extends Prose {
  gap: string
}

/**
 * `[text][label]` with no definition is plain text to Markdown, but a reader
 * still takes it for one link.
 */
const reference = /\[[^[\]]{1,200}\]\[[^[\]]{0,200}\]/g

/** What Markdown takes for several words, and a reader for one thing. */
const literal = anyOf(
  [
    /<a\s[^<>\n]{1,300}>[^<>\n]{0,80}<\/a>/, // <a href="…">the spec</a>
    /<(code|tt|kbd)>[^<\n]{1,60}<\/\1>/,
    /\{(?:[^{}\n]|\{[^{}\n]{0,60}\}){1,100}\}/, // {id: 1, size: {…}}
    /\[(?:[^[\]\n]|\[[^[\]\n]{0,60}\]){1,60}\]/, // [1, 2, [3]]
    /\w\([^()\n]{1,40}\)/, // call(a, b)
    /\((?:[-\w.]{1,6}, ){1,5}[-\w.]{1,6}\)/, // (x, y)
    /['"]\([^()\n]{1,40}\)['"]/, // '(width, height)'
    /\w<[\w ,|.]{1,40}>/, // Map<K, V>
    /(?<=[\w)]) [*+^=/] (?=[\w(])/ // a * b
  ],
  'gi'
)

function holdLiterals(text: string, mask: string): string {
  let result = ''

  for (let match; (match = literal.exec(text));) {
    const {index, 0: found} = match
    const end = index + found.length
    // The brace in "`{` opens and `}` closes" pairs with nothing.
    const isStray =
      found[0] !== '<' && (mask[index] === held || mask[end - 1] === held)
    if (!isStray)
      result += mask.slice(result.length, index) + held.repeat(found.length)
  }

  return result + mask.slice(result.length)
}

/**
 * Splits rows into the words between which a line may break.
 *
 * @param keepsPhrases - Also keep together what only a reader takes for one
 *   thing, such as `call(a, b)`.
 */
export function wordsOf(rows: readonly Row[], keepsPhrases: boolean): Word[] {
  let text = ''
  let mask = ''

  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!
    const start = skipSpace(row.text)
    text += (index === 0 ? '' : ' ') + row.text.slice(start)
    mask +=
      (index === 0 ? '' : row.continues ? held : '\n') + row.mask.slice(start)
  }

  // What is held below only decides where words end. Kept in their masks, it
  // would make a later pass read the lines differently from the next run.
  const markup = mask.replaceAll('\n', ' ')
  if (mask.includes(']['))
    mask = mask.replace(reference, (link) => held.repeat(link.length))
  if (keepsPhrases && /[[{(<]| [*+^=/] /.test(text))
    mask = holdLiterals(text, mask)
  const words: Word[] = []
  const mayJoinLetters = /[\\\u2E80-\uFFFF]/.test(text)
  let last: Word | undefined

  const spaced = mask.replace(/[\t\n]/g, ' ')

  for (let start = 0, gapStart = 0; start < spaced.length;) {
    let end = spaced.indexOf(' ', start)
    if (end === -1) end = spaced.length

    if (end > start) {
      const isOneSpace = start - gapStart === 1 && mask[gapStart] !== '\t'
      const between = isOneSpace ? ' ' : mask.slice(gapStart, start)
      // The first word has nothing before it, until another is moved there.
      const gap = between === '' || between.includes('\n') ? ' ' : between
      const own = text.slice(start, end)
      const ownMask = markup.slice(start, end)
      const isPlain =
        !mayJoinLetters && words.length > 1 && isLetter(text.charCodeAt(start))

      if (
        last &&
        !isPlain &&
        (mustJoin(last.text, own, words.length === 1) ||
          (keepsPhrases && isChanceSpace(last.text, own)))
      ) {
        last.text += gap + own
        last.mask += gap + ownMask
      } else {
        words.push((last = {text: own, mask: ownMask, gap}))
      }

      gapStart = end
    }

    start = end + 1
  }

  return words
}
