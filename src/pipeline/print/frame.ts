import type {Framed} from '../parse/gutter.js'
import type {Original} from '../parse/original.js'
import {commonIndent, indentOf, isBlank, trimEnd, trimStart} from '../text.js'

export const lacksStars = ({gutter}: Framed): boolean =>
  gutter === 'bare' || gutter === 'indented'

export const isStarless = (original: Original | undefined): boolean =>
  original !== undefined && lacksStars(original.frame)

/**
 * The indentation that a comment's stars follow. That is the opener's, unless
 * they are in line with the code: then it is the opener that has slipped.
 */
export function indentOfStars(original: Original, source: string): string {
  const {text, end, indent} = original
  const code = /^\s*\n([ \t]*)\S/.exec(source.slice(end, end + 200))?.[1]
  if (code === undefined || code === indent || original.fixedLines)
    return indent
  const lines = text.split('\n').slice(1)
  return lines.length > 1 && lines.every((line) => line.startsWith(`${code} *`))
    ? code
    : indent
}

/** What a comment's lines open with: stars, or else what they did. */
export const gutterOf = (
  indent: string,
  original: Original | undefined,
  keepsGutter: boolean
): string =>
  (keepsGutter ? original?.frame.prefix : undefined) ?? `${indent} * `

/** Whether a comment's text stands two spaces or more from its stars. */
export const isWide = ({lines, prefix = '', breaksBefore}: Framed): boolean =>
  breaksBefore > 0 && (lines[0]?.column ?? 0) >= prefix.length + 2

/** A comment follows its file's wide gutter if it has one, or has no stars yet. */
export const takesWideGutter = (original: Original | undefined): boolean =>
  !original || original.frame.breaks === 0 || isWide(original.frame)

export const frameOnOneLine = (lines: string[]): string =>
  [
    '/**',
    ...lines
      .filter((line) => !isBlank(line))
      .map((line) => trimEnd(trimStart(line))),
    '*/'
  ].join(' ')

/** Whether a line of text that ends at this column has no room for the opener and the closer. */
export const crowdsFrame = (end: number, width: number): boolean =>
  end + '/ */'.length > width

function withGutter(
  lines: string[],
  gutter: string,
  original: Original | undefined
): string[] {
  const bare = trimEnd(gutter)
  const isStarred = bare.endsWith('*')
  const beforeText = gutter === bare && isStarred ? `${bare} ` : gutter
  const touching =
    isStarred && original ? linesThatTouchTheStar(original) : undefined
  return lines.map(
    (line) => (line && !touching?.get(line)?.shift() ? beforeText : bare) + line
  )
}

/**
 * Tools disagree on whether a tab right after the star is indentation, so no
 * space is put between the two. For each text that starts with a tab, this lists
 * whether each line with that text had the tab right after its star.
 */
function linesThatTouchTheStar({
  text,
  start,
  frame
}: Original): Map<string, boolean[]> | undefined {
  if (!text.includes('*\t')) return undefined
  const touching = new Map<string, boolean[]>()

  for (const line of frame.lines) {
    if (line.text[0] !== '\t') continue
    const key = trimEnd(line.text)
    const touches = text[line.offset - start - 1] === '*'
    if (!touching.get(key)?.push(touches)) touching.set(key, [touches])
  }

  return touching
}

/**
 * Puts the opener and the closer on lines of their own. In a comment without
 * stars, text that stood beside them stays there, since no gutter shows how far
 * to indent it.
 */
export function frameOnOwnLines(
  lines: string[],
  gutter: string,
  indent: string,
  original: Original | undefined,
  isStarlessByChoice: boolean,
  closer: string
): string[] {
  const body = withGutter(lines, gutter, original)
  if (!original || gutter.includes('*'))
    return ['/**', ...body, `${indent} ${closer}`]
  const {breaksBefore, breaksAfter} = original.frame
  const framed = ['/**', ...body, closerOf(original)]
  if (lines.length < 2 || !isStarlessByChoice) return framed
  if (breaksAfter === 0) framed.splice(-2, 2, `${body.at(-1)} */`)
  if (breaksBefore === 0 && !indentOf(lines[0]!) && !wouldMoveOthers(lines))
    framed.splice(0, 2, `/** ${lines[0]}`)
  return framed
}

/** With the first line beside the opener, what the others share is read as their gutter. */
const wouldMoveOthers = (lines: string[]): boolean =>
  commonIndent(lines.slice(1)) !== ''

/** Without stars, what the lines share is read as their gutter. More of it would move the tags left. */
export function wouldMoveTags(lines: string[], {frame}: Original): boolean {
  const below = frame.breaksBefore > 0 ? lines : lines.slice(1)
  const margin = lacksStars(frame) ? commonIndent(below) : ''
  return margin !== '' && below.some((line) => line.startsWith(`${margin} @`))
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

  if (spare < 0) {
    const tight = lines.filter(
      (line, index) => line !== '' || !lines[index + 1]?.startsWith('@')
    )
    return tight.length < lines.length
      ? frameAsBefore(tight, original)
      : undefined
  }

  const blank = (count: number): string[] =>
    Array.from({length: count}, () => '')
  const [first, ...rest] = [
    ...blank(breaksBefore),
    ...(lines.length > 0 ? lines : ['']),
    ...blank(spare + breaksAfter)
  ]
  const last = rest.at(-1)
  const framed = [
    first ? `/** ${trimStart(first)}` : '/**',
    ...withGutter(rest, gutterOf(original.indent, original, true), original)
  ]
  framed.push(last ? `${framed.pop()} */` : (framed.pop(), closerOf(original)))
  return framed
}
