import type {Point} from 'unist'
import type {Dialect} from '../settings.js'
import type {TagDefinition} from '../tags.js'
import {isBlank, skipSpace, trimEnd} from '../text.js'
import type {Section} from '../tree.js'
import {readBody} from './body.js'
import {readFrame, type Framed} from './gutter.js'
import {drop, pointIn, spanOf, textOf, type Line} from './lines.js'
import {findMidLineTag, splitSections} from './sections.js'
import {findRegions} from './shields.js'
import {hasMarkdownBody, openTag, unhang} from './tag.js'

/** A comment as it was read. */
export interface Reading {
  frame: Framed
  sections: Section[]
  /** For each section, the lines that its Markdown was read from. */
  bodies: Line[][]
}

/** Lets the caller say how to read the section with a given index. */
export type Override = (index: number) => TagDefinition | undefined

export function readComment(
  comment: string,
  start: Required<Point>,
  dialect: Dialect,
  override?: Override
): Reading {
  const frame = readFrame(comment, start)
  const reading: Reading = {frame, sections: [], bodies: []}
  const [description, ...tags] = splitSections(frame.lines, dialect.tags)
  let lastLine: number | undefined

  function add(section: Section, body: Line[]): void {
    reading.sections.push(section)
    reading.bodies.push(body)
    lastLine = section.position!.end.line
  }

  /** Reads one tag, and returns the lines of the next if that is in mid-line. */
  function readTag(lines: Line[]): Line[] {
    const tag = openTag(lines, dialect, override?.(reading.sections.length))
    const {node} = tag
    const isMarkdown = hasMarkdownBody(tag)
    let next: Line[] = []

    if (isMarkdown || tag.definition.bareType) {
      ;[tag.rest, next] = cutAtTag(tag.rest, dialect, true)
    }

    const last = tag.rest.at(-1)!
    node.position!.end = pointIn(last, trimEnd(last.text).length)

    if (lastLine !== undefined) {
      node.spacing.linesBefore = node.position!.start.line - lastLine
    }

    const body = unhang(tag, isMarkdown)

    if (body.length > 0) {
      if (isMarkdown) node.children = readBody(body, dialect)
      else node.value = trimEnd(body.map(textOf).join('\n'))
    }

    add(node, body)
    return next
  }

  const [prose, midLine] = cutAtTag(trimBlank(description!), dialect, false)

  if (prose.length > 0) {
    const position = spanOf(prose[0]!, prose.at(-1)!)
    add(
      {type: 'description', children: readBody(prose, dialect), position},
      prose
    )
  }

  for (const part of [midLine, ...tags]) {
    let lines = trimBlank(part)
    while (lines.length > 0) lines = readTag(lines)
  }

  return reading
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
): [Line[], Line[]] {
  let regions: ReturnType<typeof findRegions> | undefined

  for (const [index, line] of lines.entries()) {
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

    return [
      [...lines.slice(0, index), {...line, text: trimEnd(text.slice(0, at))}],
      [drop(line, at), ...lines.slice(index + 1)]
    ]
  }

  return [lines, []]
}
