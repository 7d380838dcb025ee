import type {Line as ParserLine, Tokens} from 'comment-parser/primitives'
import {skipSpace} from '../text.js'
import type {Line} from './lines.js'

/**
 * A line as comment-parser takes it. The gutter is off already, since its own
 * reader takes the first star of `**bold**` for one, and keeps no columns.
 *
 * @param tag - What the line opens with, such as `@type`, if that is known.
 */
export function toParserLine(
  {text}: Line,
  number: number,
  tag?: string
): ParserLine {
  const indent = skipSpace(text)
  let description = text.slice(indent)
  // It wants a space after a tag, and would take `@type{a/b}` for a package.
  if (tag && /[{(]/.test(description[tag.length] ?? ''))
    description = `${tag} ${description.slice(tag.length)}`

  return {
    number,
    source: text,
    tokens: tokensOf(text.slice(0, indent), description)
  }
}

/** The tokens of a line before any tokenizer has run, when all its text is `description`. */
export const tokensOf = (indent: string, description: string): Tokens => ({
  start: '',
  delimiter: '',
  postDelimiter: indent,
  tag: '',
  postTag: '',
  name: '',
  postName: '',
  type: '',
  postType: '',
  description,
  end: '',
  lineEnd: ''
})
