import stringWidth from 'string-width'

// White space here is the space and the tab. `trim` and `\s` would also take
// no-break spaces, which are text, and U+2028, which ends a JavaScript line.

function isSpaceAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index)
  return code === 32 || code === 9
}

/** The index of the first character, from `start` on, that is no space. */
export function skipSpace(text: string, start = 0): number {
  for (const {length} = text; start < length; start++) {
    const code = text.charCodeAt(start)
    if (code !== 32 && code !== 9) break
  }

  return start
}

/** The index at which the spaces before `end` begin. */
export function skipSpaceBack(text: string, end = text.length): number {
  while (end > 0 && isSpaceAt(text, end - 1)) end--
  return end
}

export const indentOf = (text: string): string => text.slice(0, skipSpace(text))

export const trimStart = (text: string): string => text.slice(skipSpace(text))

export const trimEnd = (text: string): string =>
  text.slice(0, skipSpaceBack(text))

export const isBlank = (text: string): boolean =>
  skipSpace(text) === text.length

export const collapseSpace = (text: string): string =>
  text.replace(/[ \t\n]+/g, ' ')

/** The indentation that all lines with text share. */
export function commonIndent(lines: readonly string[]): string {
  let common: string | undefined

  for (const line of lines) {
    if (isBlank(line)) continue
    common ??= indentOf(line)
    while (!line.startsWith(common)) common = common.slice(0, -1)
  }

  return common ?? ''
}

/** Latin, Greek and Cyrillic letters and common signs take one column each, and so need no slow measuring. */
export const narrowCharacters = String.raw` -~\xA1-\xAC\xAE-\u02AF\u0391-\u0481\u2010-\u2027\u2190-\u22FF\u2500-\u259F`
const mayNotBeNarrow = new RegExp(`[^${narrowCharacters}]`)

const mayNotBeNarrowLines = new RegExp(`[^\\n${narrowCharacters}]`)

/** Whether each line of a text surely takes as many columns as it has characters. */
export const isNarrow = (text: string): boolean =>
  !mayNotBeNarrowLines.test(text)

/** The column that a cursor reaches when it writes `text` from `column`. */
export function advance(
  column: number,
  text: string,
  tabWidth: number
): number {
  if (!mayNotBeNarrow.test(text)) return column + text.length

  for (const [index, part] of text.split('\t').entries()) {
    if (index > 0) column += tabWidth - (column % tabWidth)
    column += mayNotBeNarrow.test(part) ? stringWidth(part) : part.length
  }

  return column
}

const allNotNarrow = new RegExp(mayNotBeNarrow, 'g')

/**
 * Whether `text`, written from `column`, ends within a width. It is measured only
 * if it would not fit with two columns for each character that may be wide.
 */
export function fitsIn(
  width: number,
  column: number,
  text: string,
  tabWidth: number
): boolean {
  if (!mayNotBeNarrow.test(text)) return column + text.length <= width
  const most = text
    .replaceAll('\t', ' '.repeat(tabWidth))
    .replace(allNotNarrow, '  ')
  return (
    column + most.length <= width || advance(column, text, tabWidth) <= width
  )
}

/** How many columns `text` takes in an editor. */
export const displayWidth = (text: string, tabWidth = 2): number =>
  advance(0, text, tabWidth)

/** The index of the last item whose key is at most `value`, or -1. */
export function lastAtMost<Item>(
  sorted: readonly Item[],
  value: number,
  keyOf: (item: Item) => number
): number {
  let low = 0
  let high = sorted.length

  while (low < high) {
    const middle = (low + high) >> 1
    if (keyOf(sorted[middle]!) <= value) low = middle + 1
    else high = middle
  }

  return low - 1
}
