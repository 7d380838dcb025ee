// Finds the width that authors wrap to. It shows only where they broke a
// sentence for lack of room: a line that nobody wrapped shows none.
import {displayWidth, trimEnd} from '../text.js'

/** A line of a paragraph. */
export interface MeasuredLine {
  /** In columns from the left edge of its file. */
  width: number
  /** Its sentence goes on in the next line. */
  isBroken: boolean
}

export type MeasuredParagraph = readonly MeasuredLine[]

/** What some paragraphs say about a width. Those too short to reach it say nothing. */
export interface WidthEvidence {
  width: number
  /** The paragraphs that fit, and have a line that was broken to fit. */
  wrapped: number
  /** The paragraphs with a line that is too long. */
  overlong: number
}

/** A line with a URL or the like near its end is as long as it has to be. */
const isUnbreakable = (line: string): boolean =>
  line
    .split(' ')
    .slice(-3)
    .some((word) => word.length >= 40)

/** The break after a sentence may be meant, however full the line is. */
const sentenceEnd = /[.!?:][)"'”’*_\]]*$/

/** A line that ends within this many columns of a width fills it. */
const margin = 10

/** How many wrapped paragraphs it takes to outweigh one that is too long. */
const weightOfOverlong = 2

/** Measures the lines of a paragraph, given whole as they stand in their file. */
export function measureParagraph(
  lines: readonly string[],
  tabWidth?: number
): MeasuredParagraph {
  return lines.map(trimEnd).flatMap((line, index) => {
    if (isUnbreakable(line)) return []
    const isBroken = index < lines.length - 1 && !sentenceEnd.test(line)
    return {width: displayWidth(line, tabWidth), isBroken}
  })
}

export function evidenceFor(
  paragraphs: readonly MeasuredParagraph[],
  width: number
): WidthEvidence {
  const evidence = {width, wrapped: 0, overlong: 0}
  const fills = (line: MeasuredLine): boolean =>
    line.isBroken && line.width > width - margin

  for (const lines of paragraphs) {
    if (lines.some((line) => line.width > width)) evidence.overlong++
    else if (lines.some(fills)) evidence.wrapped++
  }

  return evidence
}

/**
 * The width that the paragraphs keep to, or none if they are not wrapped.
 *
 * @param widths - Those to choose from. The first that the paragraphs show wins.
 * @param leastWrapped - How many paragraphs have to show it.
 */
export function shownWidth(
  paragraphs: readonly MeasuredParagraph[],
  widths: readonly number[],
  leastWrapped: number
): WidthEvidence | undefined {
  const all = widths.map((width) => evidenceFor(paragraphs, width))
  const most = Math.max(...all.map(({wrapped}) => wrapped))

  // Any text fits a width that is large enough, so a width counts only if lines
  // also break near it.
  return all.find(
    ({wrapped, overlong}) =>
      wrapped >= Math.max(leastWrapped, most / 2, overlong * weightOfOverlong)
  )
}
