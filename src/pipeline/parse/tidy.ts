import {limits} from '../limits.js'
import {memoize} from '../memoize.js'
import type {Dialect} from '../settings.js'
import {advance, narrowCharacters} from '../text.js'
import type {Layout} from '../tree.js'

/** A well-framed comment is tidy, or has a line that may be too long. */
export type Fit = 'tidy' | 'long'

type FitTest = (comment: string, indent: string) => Fit | undefined

/** The pattern of a tidy comment, by the room for text, the line ending and the indentation. */
const patternFor = memoize((key) => {
  const [room, ending, indent] = key.split(',')
  const textOf = (most: number): string =>
    most < 1 ? '(?!)' : `[${narrowCharacters}]{1,${most}}(?<! )`
  const star = `${ending}${indent} \\*`
  const line = textOf(Number(room))
  const single = ` (?! )${textOf(Number(room) - '/ */'.length)} \\*`
  const several = `${star} (?! )${line}(?:(?:${star})*${star} ${line})*${star}`
  return new RegExp(`^/\\*\\*(?:${single}|${several})/$`)
})

const anyLine = String.raw`[^\0-\x08\n-\x1F\x7F-\x9F\u2028\u2029\uFEFF]+(?<![ \t])`

/** A well-framed comment with lines of any width. The group holds the line ending, the indentation and the star. */
const framed = new RegExp(
  String.raw`^/\*\*(?: (?![ \t])${anyLine} \*|(\r?\n[ \t]* \*) (?![ \t])${anyLine}(?:\1+ ${anyLine})*\1)/$`
)

/**
 * Makes the test of whether a comment is plainly well framed and short enough,
 * as most are, so that it need not be printed to find that out. It may
 * say no where printing says yes.
 */
export function createFitTest(
  source: string,
  {printWidth, tabWidth}: Dialect
): FitTest {
  const isCrlf = source.includes('\r') && !/(?<!\r)\n|\r(?!\n)/.test(source)
  const ending = isCrlf ? '\r\n' : '\n'
  const patterns = new Map<string, RegExp>()

  return function (comment, indent) {
    if (comment.length > limits.markup || indent.length > printWidth)
      return undefined
    let pattern = patterns.get(indent)

    if (!pattern) {
      const room = printWidth - advance(0, `${indent} * `, tabWidth)
      pattern = patternFor([room, ending, indent].join())
      patterns.set(indent, pattern)
    }

    if (pattern.test(comment)) return 'tidy'
    const match = framed.exec(comment)
    const star = match?.[1]
    return match && (!star || star === `${ending}${indent} *`)
      ? 'long'
      : undefined
  }
}

/** Whether a layout leaves tidy comments as they are. */
export const keepsTidy = ({lines, wrap}: Layout, dialect: Dialect): boolean =>
  !lines &&
  (!wrap || (wrap.style !== 'fill' && wrap.printWidth >= dialect.printWidth))
