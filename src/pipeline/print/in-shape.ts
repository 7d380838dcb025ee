import type {Original} from '../parse/original.js'
import {advance, isSpace} from '../text.js'
import type {Layout} from '../tree.js'

/**
 * Whether a comment is plainly tidy and short enough, as most are, so that it
 * need not be printed to find that out. It may say no where printing says yes.
 */
export function isInShape(
  {text, indent, frame, start}: Original,
  {wrap, lines: strategy}: Layout,
  tabWidth: number
): boolean {
  const {lines, breaks} = frame
  if (strategy || wrap?.style === 'fill') return false
  const width = wrap?.printWidth ?? Infinity
  const gutter = advance(0, indent, tabWidth) + ' * '.length

  if (breaks === 0) {
    const line = lines[0]!.text
    return (
      text === `/** ${line} */` &&
      advance(gutter + 1, line, tabWidth) + ' */'.length <= width &&
      !line.includes('\t')
    )
  }

  if (
    frame.breaksBefore !== 1 ||
    frame.breaksAfter !== 1 ||
    text.includes('\r')
  )
    return false
  const star = `\n${indent} *`
  let at = '/**'.length

  for (let index = 0; index < lines.length; index++) {
    const {text: line, offset} = lines[index]!
    if (!text.startsWith(star, at)) return false
    at += star.length + Math.sign(line.length)
    if (
      at !== offset - start ||
      isSpace(line[line.length - 1]) ||
      advance(gutter, line, tabWidth) > width
    )
      return false
    at += line.length
  }

  return at + star.length + 1 === text.length && text.startsWith(star, at)
}
