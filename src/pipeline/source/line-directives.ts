// Comments that tell another tool something about the code below them. Each has
// to stay with the line that it governs.
import {governs} from '../../syntax/tool-directives.js'
import {skipSpace, trimStart} from '../text.js'

/**
 * Only the last so many characters of a line are searched. Directives are
 * short, and a minified line would else be read again for each of its comments.
 */
const directiveReach = 500

interface Line {
  start: number
  text: string
}

/** The nearest line with text on it before an offset. */
function lineAbove(text: string, offset: number): Line {
  let end = offset
  while (end > 0 && text.charCodeAt(end - 1) <= 32) end--
  let start = end
  while (start > 0 && end - start < directiveReach) {
    if (text[start - 1] === '\n' || text[start - 1] === '\r') break
    start--
  }

  // A byte-order mark is no part of the first line.
  if (start === 0 && text[0] === '\uFEFF') start = 1
  return {start, text: text.slice(start, end)}
}

/**
 * The directive, such as `// @ts-ignore`, that governs the line which opens at
 * `offset`.
 */
export function directiveAbove(text: string, offset: number): Line | undefined {
  let line = lineAbove(text, offset)
  if (governs(line.text, 'nextLine')) return line

  while (!governs(line.text, 'nextLineOfCode')) {
    if (!line.text.startsWith('//', skipSpace(line.text))) return undefined
    line = lineAbove(text, line.start)
  }

  return line
}

/** Whether a line is surely one plain comment, and not the end of a template or of a longer comment. */
function isPlainComment(line: string): boolean {
  const text = trimStart(line)
  const closer = text.indexOf('*/')
  if (text.split('`').length % 2 === 0) return false
  if (text.startsWith('//')) return closer === -1
  return /^\/\*[^*]/.test(text) && closer === text.length - 2
}

/**
 * Where a new line can go above the code that opens a line at `offset`: there,
 * or above the directives of that code. It has no place if one of those shares
 * its line, as in `run() // @ts-expect-error`.
 */
export function aboveDirectives(
  text: string,
  offset: number
): number | undefined {
  for (;;) {
    const counting = directiveAbove(text, offset)
    const line = counting ?? lineAbove(text, offset)
    if (!counting && !governs(line.text, 'nextNode')) return offset
    if (!isPlainComment(line.text)) return counting ? undefined : offset
    offset = line.start + skipSpace(line.text)
  }
}
