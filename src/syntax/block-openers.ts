// What can open a block other than a paragraph at the start of a line.
import {htmlBlockNames, htmlRawNames} from 'micromark-util-html-tag-name'
import {anyOf, inTurn} from '../patterns.js'
import {fenceMark} from './fences.js'
import {itemNumber, listMarker} from './list-markers.js'

const htmlNames = [...htmlBlockNames, ...htmlRawNames].join('|')
const headingMark = /#{1,6}/
const wordEnd = /[ \t]|$/

/**
 * Reading asks what might be a block to our parser, and wrapping asks what is
 * one to any tool that reads the comment later. A row with `only` serves one.
 */
const openers: Array<{pattern: RegExp; only?: 'reading' | 'wrapping'}> = [
  // `- item`, `***`, `===`
  {pattern: inTurn([/[-+*_=:|]+/, wordEnd])},
  // `# Heading`
  {pattern: inTurn([headingMark, wordEnd])},
  // `> quote`, `| cell`
  {pattern: /[>|]/},
  {pattern: fenceMark},
  // `1. item`
  {pattern: inTurn([itemNumber, wordEnd]), only: 'reading'},
  // A longer number, such as the `2020.` that ends a sentence, may start a line.
  {pattern: inTurn([/\d{1,2}[.)]/, wordEnd]), only: 'wrapping'},
  // `--|--`, the rule of a table.
  {pattern: /[-+*_=:]+\||[-:][-:]/, only: 'reading'},
  // Any tag that is alone on its line, but not `< 3`, `<=` or `<b>a`.
  {
    pattern: /<(?![ \d=-]|(?:a|b|i|em|code|span|strong)\b[^<>]*>[^ \t])./,
    only: 'reading'
  },
  // `<div>` and `<!-- a -->`, which can interrupt a paragraph.
  {
    pattern: new RegExp(String.raw`<[!?]|</?(?:${htmlNames})(?:[ \t/>]|$)`),
    only: 'wrapping'
  },
  // `@tag`, `$$` of math, `:::` of a directive, and `[^1]: note`.
  {pattern: /@|\$\$|:::|\[\^[^\]]*\]:/, only: 'wrapping'}
]

const openersFor = (use: 'reading' | 'wrapping'): RegExp =>
  anyOf(
    openers.filter(({only = use}) => only === use).map(({pattern}) => pattern)
  )

/** A line that only micromark can be trusted to tell from prose. */
export const possibleOpener = inTurn([/^[ \t]*/, openersFor('reading')])

const unsafeStart = inTurn([/^/, openersFor('wrapping')], 'i')

/** Whether a character code is of an ASCII letter, with which no block opens. */
export const isLetter = (code: number): boolean =>
  (code | 32) >= 97 && (code | 32) <= 122

/** Whether words would stop being prose if wrapping put them at the start of a line. */
export const startsBlock = (text: string): boolean =>
  !isLetter(text.charCodeAt(0)) && unsafeStart.test(text)

const interruption = inTurn([/^[ \t]*/, anyOf([/$|[>=#|]/, listMarker])])

/** Whether a line is blank, or starts with a mark that might end the paragraph above. */
export const mayEndParagraph = (line: string): boolean =>
  interruption.test(line)

const lastLine = inTurn([
  /^[ \t]*/,
  anyOf([/$/, inTurn([headingMark, /[ \t]/]), /[-=_*`~]{3,}[ \t]*$/])
])

/** Whether a line is blank, a heading, a rule or the end of a fence. Indentation below it makes code. */
export const endsBlock = (line: string): boolean => lastLine.test(line)
