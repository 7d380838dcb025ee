import blockParser from 'comment-parser/parser/block-parser'
import type {Line as ParserLine} from 'comment-parser/primitives'
import type {TagTable} from '../tags.js'
import {skipSpace, trimEnd} from '../text.js'
import {textOf, type Line} from './lines.js'
import {findRegions, type Region} from './shields.js'

const tagStart = /^[ \t]*(@([A-Za-z_$][\w$-]*)[^\s{(]*)(\()?/

/**
 * Splits a comment's lines where one opens with a tag. The first part is the
 * description, and may be empty.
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
  let index = 0

  // comment-parser asks after each line whether a fence opened or closed there.
  const split = blockParser({fence: () => isCode[index] !== isCode[++index]})
  const parts = split(
    heads.map(
      (head, number) =>
        ({number, tokens: head ? {description: head[1]} : noTag}) as ParserLine
    )
  )
  return parts.map((part) => part.map(({number}) => lines[number]!))
}

const noTag = {description: ''}

/** For each line, whether an `@` at its start belongs to a code sample. */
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
    if (!head) return false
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

const midLineTag =
  /(\S)[ \t]+(?=@([A-Za-z]+)(?:([ \t]*\{(?!@))|[ \t]|$))|`[^`]*`/g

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
