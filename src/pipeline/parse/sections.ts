import blockParser from 'comment-parser/parser/block-parser'
import {anyOf, inTurn} from '../../patterns.js'
import type {TagTable} from '../tags.js'
import {skipSpace, trimEnd} from '../text.js'
import {textOf, type Line} from './lines.js'
import {toParserLine} from './parser-lines.js'
import {findRegions, type Region} from './shields.js'

const tagStart = /^[ \t]*(@([A-Za-z_$][\w$-]*)[^\s{(]*)(\()?/

/** comment-parser asks about a fence only after each line, so an empty line goes first. */
const opener = toParserLine(-1)

/**
 * Has comment-parser split a comment's lines where one opens with a tag. The
 * first section is the description, and may be empty.
 */
export function splitSections(
  lines: Line[],
  tags: TagTable,
  mayHaveCode: boolean
): Line[][] {
  const heads = lines.map(({text}) =>
    text[skipSpace(text)] === '@' ? tagStart.exec(text) : null
  )
  if (!heads.some(Boolean)) return [lines]
  const isCode = codeLines(lines, heads, tags, mayHaveCode)
  let next = 0
  let isFenced = false

  // comment-parser finds code by counting backticks. This function takes the
  // place of that, and also knows `~~~`, `<pre>` and decorators.
  function fence(): boolean {
    const wasFenced = isFenced
    isFenced = isCode[next++] ?? false
    return isFenced !== wasFenced
  }

  const source = [opener]
  for (let index = 0; index < lines.length; index++)
    source.push(toParserLine(index, heads[index]?.[1]))
  const sections = blockParser({fence})(source)
  sections[0]!.shift()
  return sections.map((section) => section.map(({number}) => lines[number]!))
}

/** For each line, whether an `@` at its start is code, or otherwise no tag. */
function codeLines(
  lines: Line[],
  heads: Array<RegExpExecArray | null>,
  tags: TagTable,
  mayHaveCode: boolean
): boolean[] {
  const within: Array<Region['kind'] | undefined> = []

  if (mayHaveCode) {
    for (const {kind, first, last} of findRegions(lines.map(textOf))) {
      for (let index = first + 1; index <= last; index++) within[index] = kind
    }
  }

  let open: {body: string | undefined; indent: number} | undefined

  return heads.map((head, index) => {
    if (within[index] === 'fence') return true
    // A line such as `@2x.png` opens with no tag.
    if (!head) return true
    const known = tags.get(head[2]!)
    const indent = skipSpace(lines[index]!.text)
    const isDeeper = indent > (open?.indent ?? 0) + 1
    if (within[index] === 'pre' && (!known || isDeeper)) return true

    const isDecorator = head[3] !== undefined || /^[A-Z]/.test(head[2]!)
    if (open?.body === 'example' && !known && (isDeeper || isDecorator)) {
      return true
    }

    open = {body: known?.body, indent}
    return false
  })
}

const midLineTag = anyOf(
  [
    inTurn([
      /(\S)[ \t]+/, // The end of the word before.
      /(?=@([A-Za-z]+)(?:([ \t]*\{(?!@))|[ \t]|$))/ // `@type {`, `@public`
    ]),
    /`[^`]*`/ // A code span, so that a tag in it is passed over.
  ],
  'g'
)

/**
 * The index of a tag that follows prose on a line, or -1. Only a typed tag, one
 * after a full stop, or a release tag that ends its section counts: others may
 * be prose that names a tag.
 */
export function findMidLineTag(
  text: string,
  isLast: boolean,
  tags: TagTable
): number {
  if (!text.includes('@', 1)) return -1

  for (const match of text.matchAll(midLineTag)) {
    const known = tags.get(match[2] ?? '')
    if (!known) continue
    const followsSentence = match[1] === '.' && known.body !== 'literal'
    const index = match.index + match[0].length
    const endsSection =
      isLast &&
      known.group === 'release' &&
      trimEnd(text).length === index + 1 + match[2]!.length
    if (followsSentence || endsSection || (match[3] && known.type)) return index
  }

  return -1
}
