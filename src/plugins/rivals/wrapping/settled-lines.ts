import type {ParagraphPlace} from '../../../pipeline/kit.js'

const link = /\{@link(?:code|plain)?\s[^{}]*\}/g

/**
 * prettier-plugin-jsdoc takes a `{@link}` for one word, and counts it a column
 * short.
 */
const withLinksAsWords = (text: string): string =>
  text.replace(link, ({length}) => 'x'.repeat(length - 1))

/**
 * Text that can start the line below a tag without opening a list, a quote, a
 * fence or HTML.
 */
const opensLikeProse = /^(?:[\p{L}({"']|`(?!``))/u

/**
 * The lines of a paragraph if prettier-plugin-jsdoc would break it just so,
 * even inside an HTML tag, where we would not.
 */
export function settledLines(
  lines: readonly string[],
  place: ParagraphPlace
): readonly string[] | undefined {
  const width = place.printWidth - place.gutter
  const hang = place.rest - place.gutter
  const head = place.isOnTagLine ? place.first - place.gutter : 0
  const rows = withLinksAsWords(lines.join('\n')).split('\n')
  if (rows.some((row) => /^ | $|\t| {2}/.test(row))) return undefined

  const isFilled = (first: number, opensLine = true): boolean =>
    rows.every((row, index) => {
      // After a hard break, the plugin counts as at the start of a paragraph.
      const restarts = rows[index - 1]?.endsWith('\\') ?? false
      const start = index === 0 ? first : restarts ? 0 : hang
      const isFirst = index === 0 ? opensLine : restarts
      const next = row.endsWith('\\') ? undefined : rows[index + 1]
      const isLast = next === undefined
      const end = start + row.length
      if (end > width - Number(isLast && !isFirst) && row.includes(' '))
        return false
      if (isLast) return true
      const [word = ''] = next.split(' ', 1)
      const endsText = word === next && index === rows.length - 2
      return end + 1 + word.length > width - Number(endsText && !isFirst)
    })

  // Of a link that follows the head, only `{@link` has to fit.
  const word = (place.afterHyphen ? rows : lines)[0]!.split(' ', 1)[0]!
  const staysBeside = head + word.length < width + Number(!!place.afterHyphen)
  if (!place.isOnTagLine || staysBeside)
    return isFilled(head) ? lines : undefined

  const isSettled = place.afterHyphen ? isFilled(hang, false) : isFilled(0)
  return isSettled && place.mayStartBelow && opensLikeProse.test(lines[0]!)
    ? ['', ...lines]
    : undefined
}
