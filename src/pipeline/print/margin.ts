import type {Original} from '../parse/original.js'
import {withoutMargin} from '../parse/gutter.js'
import {looseLines, textOf} from '../parse/lines.js'

const outdent = (lines: string[]): string[] =>
  withoutMargin(looseLines(lines.join('\n')), false).map(textOf)

/**
 * Printed lines without the spaces that all start with, as when only ` @param a`
 * is left. A second run would take those off and use the room, so the lines are
 * printed again with that room.
 */
export function withoutSharedMargin(
  lines: string[],
  printWith: (spare: number) => string[]
): string[] {
  if (lines[0]?.[0] !== ' ') return lines
  const margin = lines[0].length - outdent(lines)[0]!.length
  return margin > 0 ? outdent(printWith(margin)) : lines
}

/**
 * Text beside the opener stands one column further right than text after a star.
 * Lines that their author aligned under it move left when it moves down.
 */
export function withoutOpenerShift(
  lines: string[],
  original: Original | undefined
): string[] {
  const [first = '', ...rest] = lines
  const isAligned =
    original?.frame.breaksBefore === 0 &&
    original.frame.gutter === 'stars' &&
    /^\p{L}/u.test(first) &&
    rest.every((line) => /^(?: \S|$)/.test(line))
  return isAligned ? [first, ...rest.map((line) => line.slice(1))] : lines
}
