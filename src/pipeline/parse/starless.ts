// Where the text of a line starts that has no star to show it.
import type {Point} from 'unist'
import {endsBlock} from '../../syntax/block-openers.js'
import {mayHaveFence} from '../../syntax/fences.js'
import {commonIndent, isBlank, skipSpace} from '../text.js'
import {drop, textOf, type Line} from './lines.js'
import {findRegions} from './shields.js'

/**
 * How the lines of a comment open.
 *
 * - `stars`: with a star, except for lines that plainly lost theirs.
 * - `bare`: with no star.
 * - `indented`: with no star, and some deeper than others. Readers ignore that
 *   indentation, but would take it for code or nesting after a star.
 * - `mixed`: some with a star, and it is unclear whether that is gutter or text.
 */
export type GutterKind = 'stars' | 'bare' | 'indented' | 'mixed'

/** Takes their shared indentation off the lines without a star. */
export function outdentStarless(
  lines: Line[],
  indexes: number[],
  starred: number,
  start: Point
): GutterKind {
  const texts = indexes.map((index) => lines[index]!.text)
  let margin = commonIndent(texts).length

  if (starred > 0 && starsWouldMislead(lines, indexes, margin, start))
    return 'mixed'

  if (starred > 0 && keepColumns(lines, indexes))
    margin = Math.min(margin, start.column + 2)
  for (const index of indexes) lines[index] = drop(lines[index]!, margin)
  if (starred === 0)
    return texts.some((text) => skipSpace(text) > margin) ? 'indented' : 'bare'
  if (indexes.length > starred && indexes[0] === 1) return 'mixed'
  outdentStrayProse(lines, indexes)
  return 'stars'
}

/**
 * Whether starless lines go on with the starred line above, so that their columns
 * count: those in an example, and those with no blank line above.
 */
function keepColumns(lines: Line[], indexes: number[]): boolean {
  const first = indexes[0]!
  const above = lines[first - 1]!.text
  if (isBlank(above)) return false
  if (indexes.length === 1) return true
  const tag = lines.slice(0, first).findLast(({text}) => opensTag.test(text))
  if (tag && opensExample.test(tag.text)) return tag.text !== above
  return indexes.every((index) => !isBlank(lines[index - 1]!.text))
}

const opensTag = /^[ \t]*@/
const opensExample = /^[ \t]*@example/

const endsLikeCode = (text: string): boolean =>
  /(?:[{};]|\w\(.*\))\s*$/.test(text.slice(-200).replace(/\{@[^{}]*\}/g, ''))

const isBareBlank = (line: Line | undefined): boolean =>
  line?.column === 1 && isBlank(line.text)

/**
 * Lines that lost their stars in different places share no indentation. So a run
 * of them that would be code by what is left loses its own, unless it is a sample.
 */
function outdentStrayProse(lines: Line[], indexes: number[]): void {
  const starless = new Set(indexes)
  const texts = lines.map(textOf)
  const shielded = new Set<number>()
  for (const {first, last} of findRegions(texts))
    for (let index = first; index <= last; index++) shielded.add(index)
  let isInExample = false

  for (let from = 1; from < lines.length; from++) {
    if (opensTag.test(texts[from - 1]!))
      isInExample = opensExample.test(texts[from - 1]!)
    if (!starless.has(from)) continue
    let end = from + 1
    while (starless.has(end) || isBareBlank(lines[end])) end++
    const run = texts.slice(from, end)

    if (
      /^(?: {4}| *\t)/.test(run[0]!) &&
      endsBlock(texts[from - 1]!) &&
      !(isInExample || shielded.has(from) || run.some(endsLikeCode))
    ) {
      const margin = skipSpace(run[0]!)
      for (const [row, text] of run.entries())
        lines[from + row] = drop(
          lines[from + row]!,
          Math.min(margin, skipSpace(text))
        )
    }

    for (const text of run)
      if (opensTag.test(text)) isInExample = opensExample.test(text)
    from = end
  }
}

/**
 * Whether an author has switched something off inside the comment: a line with
 * `//` before its star, or a function that the closer was moved below.
 */
function holdsDisabledCode(lines: Line[], indexes: number[]): boolean {
  const texts = lines.map(textOf)
  if (indexes.some((index) => /^[ \t]*\/\/ ?\*/.test(texts[index]!)))
    return true
  const last = texts.findLastIndex((text) => !isBlank(text))
  const tag = texts.findLast((text) => opensTag.test(text)) ?? ''
  if (indexes.at(-1) !== last || opensExample.test(tag)) return false
  // Not `@type {{`, whose braces look like those of a block.
  return indexes.some((index) => statementLine.test(texts[index]!))
}

/** `open(door) {` and `return door;` */
const statementLine = /^[ \t]*[^\s@].*(?:\) ?\{|[\w)\]];)[ \t]*$/

/** Whether starless lines among starred ones are something else than text that lost its gutter. */
function starsWouldMislead(
  lines: Line[],
  indexes: number[],
  margin: number,
  start: Point
): boolean {
  const texts = indexes.map((index) => lines[index]!.text)
  // After a mistyped `* /`, the opener of the next comment shows the slip.
  if (texts.some((text) => /^[ \t]*\/\*/.test(text))) return true
  if (holdsDisabledCode(lines, indexes)) return true

  // A sample that only its indentation marks. A tag or a fence would mark it too.
  return (
    margin - (start.column - 1) >= 4 &&
    texts.some(endsLikeCode) &&
    !lines
      .slice(0, indexes[0]! + 1)
      .some(({text}) => /^\s*@|<pre/.test(text) || mayHaveFence(text))
  )
}
