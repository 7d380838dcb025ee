import type {Original} from '../parse/original.js'
import {indentOf, isBlank, trimEnd, trimStart} from '../text.js'

/** What a comment's lines open with. */
export function gutterOf(
  indent: string,
  original: Original | undefined
): string {
  const {gutter, prefix} = original?.frame ?? {}
  return prefix !== undefined && (gutter === 'bare' || original!.fixedLines)
    ? prefix
    : `${indent} * `
}

export const frameOnOneLine = (lines: string[]): string =>
  [
    '/**',
    ...lines
      .filter((line) => !isBlank(line))
      .map((line) => trimEnd(trimStart(line))),
    '*/'
  ].join(' ')

function withGutter(
  lines: string[],
  gutter: string,
  original: Original | undefined
): string[] {
  const bare = trimEnd(gutter)
  const isStarred = bare.endsWith('*')
  // A tab that followed the star at once still does.
  const beforeTab =
    isStarred && /[\r\n][ \t]*\*\t/.test(original?.text ?? '') ? bare : gutter
  const beforeText = gutter === bare && isStarred ? `${bare} ` : gutter
  return lines.map((line) =>
    line ? (line[0] === '\t' ? beforeTab : beforeText) + line : bare
  )
}

/** The opener and the closer, each on a line of its own. */
export function frameOnOwnLines(
  lines: string[],
  indent: string,
  original: Original | undefined
): string[] {
  const closer =
    original?.frame.gutter === 'bare' ? closerOf(original) : `${indent} */`
  return [
    '/**',
    ...withGutter(lines, gutterOf(indent, original), original),
    closer
  ]
}

function closerOf({text, frame, indent}: Original): string {
  const lastLine = text.slice(
    Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1
  )
  return `${frame.breaksAfter > 0 ? indentOf(lastLine) : indent}*/`
}

/** The frame that a comment had, with as many lines, if the text fits in them. */
export function frameAsBefore(
  lines: string[],
  original: Original
): string[] | undefined {
  const {breaks, breaksBefore, breaksAfter} = original.frame
  if (breaks === 0) return [frameOnOneLine(lines)]
  const spare =
    breaks + 1 - breaksBefore - breaksAfter - Math.max(lines.length, 1)
  if (spare < 0) return

  const blank = (count: number): string[] =>
    Array.from({length: count}, () => '')
  const [first, ...rest] = [
    ...blank(breaksBefore),
    ...(lines.length > 0 ? lines : ['']),
    ...blank(spare + breaksAfter)
  ]
  const last = rest.at(-1)
  const framed = [
    trimEnd(`/** ${first}`),
    ...withGutter(rest, gutterOf(original.indent, original), original)
  ]
  framed.push(last ? `${framed.pop()} */` : (framed.pop(), closerOf(original)))
  return framed
}
