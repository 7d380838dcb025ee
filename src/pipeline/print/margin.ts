import {withoutMargin} from '../parse/gutter.js'
import {looseLines, textOf} from '../parse/lines.js'

const outdent = (lines: string[]): string[] =>
  withoutMargin(looseLines(lines.join('\n'))).map(textOf)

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
