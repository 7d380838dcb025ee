import {leadingComments} from '../../syntax/file-header.js'
import type {EndOfLine} from '../settings.js'
import {skipSpace, skipSpaceBack} from '../text.js'
import {aboveDirectives, directiveAbove} from './line-directives.js'

/** How a comment stands among the code. */
export interface Placement {
  /** The white space that opens its first line. */
  indent: string
  /** Nothing else is on its first and last lines. */
  ownLine: boolean
  /**
   * It must keep its number of lines. A new break after `return` would insert a
   * semicolon, and one below `// @ts-ignore` would move the code out of its
   * reach.
   */
  fixedLines: boolean
}

const isLineEnd = (character: string | undefined): boolean =>
  character === undefined || character === '\n' || character === '\r'

/** Only white space precedes `offset` on its line. */
export function opensLine(text: string, offset: number): boolean {
  const start = skipSpaceBack(text, offset)
  return isLineEnd(text[start - 1]) || (start === 1 && text[0] === '\uFEFF')
}

/** Only white space follows `offset` on its line. */
const closesLine = (text: string, offset: number): boolean =>
  isLineEnd(text[skipSpace(text, offset)])

/** Where a new comment goes, and whether it gets a line of its own there. */
export interface NewPlace {
  at: number
  ownLine: boolean
}

/** The place for a new comment on the code at `offset`. */
export function placeForNew(text: string, offset: number): NewPlace {
  const at = opensLine(text, offset) ? aboveDirectives(text, offset) : undefined
  return {at: at ?? offset, ownLine: at !== undefined}
}

/** Whether the comment at `offset` stands above all code, which is where pragmas count. */
export const leadsFile = (text: string, offset: number): boolean =>
  leadingComments(text).some(([start]) => start === offset)

/** The white space that opens the line of a point. */
export function indentAt(text: string, offset: number, column: number): string {
  const lineStart = offset - column + 1
  const from = lineStart === 0 && text[0] === '\uFEFF' ? 1 : lineStart
  return text.slice(from, skipSpace(text, from))
}

export function placementOf(
  text: string,
  start: number,
  end: number,
  column: number
): Placement {
  const ownLine = opensLine(text, start) && closesLine(text, end)

  return {
    indent: indentAt(text, start, column),
    ownLine,
    fixedLines: !ownLine || directiveAbove(text, start) !== undefined
  }
}

const endings = {lf: '\n', crlf: '\r\n', cr: '\r'}

/**
 * Makes the function that gives the line ending for a comment at an offset. The
 * setting counts only where the file has no one ending: it never mixes a file.
 */
export function createLineEndings(
  text: string,
  setting: EndOfLine
): (offset: number) => string {
  let preferred: string | undefined

  return function (offset) {
    if (setting !== 'auto') {
      const used = (): string[] =>
        [/(?<!\r)\n/, /\r\n/, /\r(?!\n)/].flatMap(
          (ending) => ending.exec(text) ?? []
        )
      preferred ??= used().length === 1 ? used()[0]! : endings[setting]
      return preferred
    }

    const ending = /\r\n?|\n/g
    ending.lastIndex = offset
    return ending.exec(text)?.[0] ?? ending.exec(text)?.[0] ?? '\n'
  }
}
