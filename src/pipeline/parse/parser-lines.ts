import type {Line as ParserLine, Tokens} from 'comment-parser/primitives'

/** The tokens of a line before any tokenizer has run, when all its text is `description`. */
export const tokensOf = (description: string): Tokens => ({
  start: '',
  delimiter: '',
  postDelimiter: '',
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

const noTag = tokensOf('')

/**
 * A line for comment-parser to split a comment by, which needs only the line's tag.
 * Given all of `@type{a/b}`, it would see the name of a package there.
 *
 * @param tag - What the line opens with, such as `@type`, if anything.
 */
export const toParserLine = (number: number, tag?: string): ParserLine => ({
  number,
  source: '',
  tokens: tag ? tokensOf(tag) : noTag
})
