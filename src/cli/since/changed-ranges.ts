import {diffArrays} from 'diff'

/** Start and end offset. An empty range is where lines were deleted. */
export type Range = [number, number]

/** What is compared as one: a line, or all lines of a doc comment. */
interface Unit {
  range: Range
  /** Without line endings, which Git may convert. */
  text: string
}

/**
 * Line by line, a new comment above an old one could be given the old one's
 * opener, and the old one would count as changed.
 */
const sourceUnit = /(?:[ \t]*\/\*(?=\*)[^]*?\*\/)?[^\r\n]*(?:\r\n?|\n|$)/g
/** Markdown has no doc comments: there, a line that opens like one is text or a glob. */
const markdownUnit = /[^\r\n]*(?:\r\n?|\n|$)/g

/** The time of a comparison grows with the square of its edits. */
const maxEditLength = 2000

const unitsOf = (text: string, unit: RegExp): Unit[] =>
  Array.from(
    text.replace(/^\uFEFF/, ' ').matchAll(unit),
    ({0: match, index}): Unit => ({
      range: [index, index + match.length],
      text: text
        .slice(index, index + match.length)
        .replace(/^\uFEFF|\r?\n$|\r$/g, '')
        .replace(/\r\n?/g, '\n')
    })
  )

/** The indexes of the units whose text the other side has too. */
function shared(units: Unit[], others: Unit[]): number[] {
  const texts = new Set(others.map(({text}) => text))
  return units.flatMap(({text}, index) => (texts.has(text) ? index : []))
}

/** For each unit that stayed, by its index, the index that it had. */
function align(before: Unit[], after: Unit[]): Map<number, number> {
  const [olds, news] = [shared(before, after), shared(after, before)]
  const parts = diffArrays(
    olds.map((index) => before[index]!.text),
    news.map((index) => after[index]!.text),
    {maxEditLength}
  )
  // In a file that was reordered throughout, all that only moved has stayed.
  if (!parts) return new Map(news.map((index) => [index, index]))
  const pairs = new Map<number, number>()
  let [oldAt, newAt] = [0, 0]

  for (const {added, removed, count} of parts) {
    for (let step = 0; !added && !removed && step < count; step++)
      pairs.set(news[newAt + step]!, olds[oldAt + step]!)
    if (!added) oldAt += count
    if (!removed) newAt += count
  }

  return pairs
}

/** Where a text differs from an earlier one, in whole lines and in order. */
export function changedRanges(
  before: string,
  after: string,
  isMarkdown = false
): Range[] {
  const unit = isMarkdown ? markdownUnit : sourceUnit
  const units = unitsOf(after, unit)
  const pairs = align(unitsOf(before, unit), units)

  return units.flatMap(({range}, index): Range[] => {
    const [was, above] = [pairs.get(index), pairs.get(index - 1)]
    if (was === undefined) return [range]
    return above !== undefined && above + 1 < was ? [[range[0], range[0]]] : []
  })
}
