import type {EndOfLine} from '../settings.js'
import {skipSpace, skipSpaceBack} from '../text.js'

/** How a comment stands among the code. */
export interface Placement {
  /** The white space that opens its first line. */
  indent: string
  /** Nothing else is on its first and last lines. */
  ownLine: boolean
  /** Its lines count, for semicolon insertion or for a directive above it. */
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

const typeScriptDirective = /@ts-(?:ignore|expect-error)/

const nextLineDirective =
  /(?:eslint|oxlint|tslint)[-:]disable-next-line|\$FlowFixMe/

/** Directives are short, and minified code must not be searched again and again. */
const directiveReach = 500

/** TypeScript looks for its directive past blank lines and `//` lines. */
function followsDirective(text: string, start: number): boolean {
  for (let end = start, isNearest = true; ; isNearest = false) {
    while (end > 0 && text.charCodeAt(end - 1) <= 32) end--
    let from = end
    while (end - from < directiveReach && !isLineEnd(text[from - 1])) from--
    const line = text.slice(from, end)
    if (typeScriptDirective.test(line)) return true
    if (isNearest && nextLineDirective.test(line)) return true
    if (!line.startsWith('//', skipSpace(line))) return false
    end = from
  }
}

/** Only comments and white space precede `offset`, which is where pragmas count. */
export function leadsFile(text: string, offset: number): boolean {
  const trivia = /\s+|(?:\/\/|^#!).*|\/\*[^]*?\*\//y
  while (trivia.lastIndex < offset) if (!trivia.test(text)) return false
  return true
}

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
    fixedLines: !ownLine || followsDirective(text, start)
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
