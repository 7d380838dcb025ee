import type {Point} from 'unist'
import {hasStraySemicolon, mayHaveFence} from '../../syntax/fences.js'
import type {Dialect} from '../settings.js'
import type {TagDefinition} from '../tags.js'
import {isBlank, skipSpace, skipSpaceBack, trimEnd} from '../text.js'
import type {BlockTag, Section} from '../tree.js'
import {readBody} from './body.js'
import {readFrame, type Framed} from './gutter.js'
import {drop, pointIn, spanOf, textOf, type Line} from './lines.js'
import {findMidLineTag, splitSections} from './sections.js'
import {findRegions} from './shields.js'
import {hasMarkdownBody, openTag, unhang, type OpenTag} from './tag.js'

/** A comment as it was read. */
export interface Reading {
  frame: Framed
  sections: Section[]
  /** For each section, the lines that its Markdown was read from. */
  bodies: Line[][]
}

/** Lets the caller say how to read the section with a given index. */
export interface Guide {
  shapeOf(index: number): TagDefinition | undefined
  /** The section, if these lines are known to be it. */
  recognize(index: number, lines: Line[]): Section | undefined
}

const mayHaveCode = (comment: string): boolean =>
  mayHaveFence(comment) || /<pre/i.test(comment)

export function readComment(
  comment: string,
  start: Required<Point>,
  dialect: Dialect,
  guide?: Guide
): Reading {
  const frame = readFrame(comment, start)
  const reading: Reading = {frame, sections: [], bodies: []}
  const parts = splitSections(frame.lines, dialect.tags, mayHaveCode(comment))

  for (let index = 0; index < parts.length; index++) {
    let lines: Line[] | undefined = trimBlank(parts[index]!)
    if (lines.length === 0) continue
    const known = guide?.recognize(reading.sections.length, lines)

    if (known) {
      reading.sections.push(known)
      continue
    }

    if (index === 0) lines = readDescription(lines, reading, dialect)
    while (lines) lines = readTag(lines, reading, dialect, guide)
  }

  return {
    frame,
    sections: fitted(reading.sections),
    bodies: reading.bodies.map(fitted)
  }
}

/**
 * A comment's tags without their Markdown, which costs far more to read. The
 * text of a tag that has none is its `value`, as in `readComment`.
 */
export function readTagHeads(comment: string, dialect: Dialect): BlockTag[] {
  const {lines} = readFrame(comment, {line: 1, column: 1, offset: 0})
  const [description, ...parts] = splitSections(
    lines,
    dialect.tags,
    mayHaveCode(comment)
  )
  const first = cutAtTag(trimBlank(description!), dialect, false).next
  const tags: BlockTag[] = []

  for (let rest of [first, ...parts.map(trimBlank)]) {
    while (rest) {
      const tag = openTag(rest, dialect)
      const isMarkdown = hasMarkdownBody(tag)
      rest = cutOffNextTag(tag, isMarkdown, dialect)
      if (!isMarkdown) tag.node.value = tag.rest.map(textOf).join('\n')
      tags.push(tag.node)
    }
  }

  return tags
}

/** An array that grew by `push` has room for 16 more, which a large file cannot spare. */
const fitted = <Item>(items: Item[]): Item[] => items.slice()

/** Adds the description, and returns the lines of a tag that follows in mid-line. */
function readDescription(
  lines: Line[],
  {sections, bodies}: Reading,
  dialect: Dialect
): Line[] | undefined {
  const {own, next} = cutAtTag(lines, dialect, false)
  sections.push({
    type: 'description',
    children: fitted(readBody(own, dialect)),
    position: spanOf(own[0]!, own[own.length - 1]!)
  })
  bodies.push(own)
  return next
}

/** Adds one tag, and returns the lines of the next if that is in mid-line. */
function readTag(
  lines: Line[],
  {sections, bodies}: Reading,
  dialect: Dialect,
  guide: Guide | undefined
): Line[] | undefined {
  const tag = openTag(lines, dialect, guide?.shapeOf(sections.length))
  const {node} = tag
  const isMarkdown = hasMarkdownBody(tag)
  const next = cutOffNextTag(tag, isMarkdown, dialect)
  const last = tag.rest[tag.rest.length - 1]!
  const position = {
    start: tag.start,
    end: pointIn(last, skipSpaceBack(last.text))
  }
  node.position = position

  if (sections.length > 0) {
    node.spacing.linesBefore =
      position.start.line - sections[sections.length - 1]!.position!.end.line
  }

  let body = unhang(tag, isMarkdown)
  if (isMarkdown && dialect.tags.get(node.tag)?.body === 'example')
    body = withoutStraySemicolons(body)

  if (body.length > 0) {
    if (isMarkdown) node.children = fitted(readBody(body, dialect))
    else node.value = trimEnd(body.map(textOf).join('\n'))
  }

  sections.push(node)
  bodies.push(body)
  return next
}

/** Ends a tag before one that follows in mid-line, and returns the lines of that. */
function cutOffNextTag(
  tag: OpenTag,
  isMarkdown: boolean,
  dialect: Dialect
): Line[] | undefined {
  if (!isMarkdown && !tag.definition.bareType) return undefined
  const {own, next} = cutAtTag(tag.rest, dialect, true)
  tag.rest = own
  return next
}

/** A semicolon that touches a fence is no code, and would keep it from being one. */
function withoutStraySemicolons(lines: Line[]): Line[] {
  if (!lines.some(({text}) => hasStraySemicolon(text))) return lines
  const result = [...lines]

  for (const {kind, first, last} of findRegions(lines.map(textOf))) {
    if (kind !== 'fence') continue
    const [opener, closer] = [lines[first]!, lines[last]!]
    if (opener.text[0] === ';') result[first] = drop(opener, 1)
    result[last] = {...closer, text: closer.text.replace(/;[ \t]*$/, '')}
  }

  return result
}

function trimBlank(lines: Line[]): Line[] {
  let end = lines.length
  while (end > 0 && isBlank(lines[end - 1]!.text)) end--
  return end === lines.length ? lines : lines.slice(0, end)
}

/** Splits lines before the first tag that stands in mid-line. */
function cutAtTag(
  lines: Line[],
  dialect: Dialect,
  afterHead: boolean
): {own: Line[]; next: Line[] | undefined} {
  let regions: ReturnType<typeof findRegions> | undefined

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!
    const {text} = line
    if (!text.includes('@')) continue
    const followsHead =
      afterHead && index === 0 && /^[ \t]+@[A-Za-z]+(?:[ \t{]|$)/.test(text)
    const at = followsHead
      ? skipSpace(text)
      : findMidLineTag(text, index === lines.length - 1, dialect.tags)
    if (at === -1) continue
    // A comment in a code sample has tags of its own.
    if (/\/\*|(?:^|\s)\/\//.test(text.slice(0, at))) continue

    regions ??= findRegions(lines.map(textOf))
    if (regions.some(({first, last}) => first <= index && index <= last))
      continue

    return {
      own: [
        ...lines.slice(0, index),
        {...line, text: trimEnd(text.slice(0, at))}
      ],
      next: [drop(line, at), ...lines.slice(index + 1)]
    }
  }

  return {own: lines, next: undefined}
}
