import type {Point} from 'unist'
import {anyOf, inTurn} from '../../patterns.js'
import {fenceMark, opensFence} from '../../syntax/fences.js'
import type {Dialect} from '../settings.js'
import type {TagDefinition} from '../tags.js'
import {commonIndent, indentOf, isBlank, skipSpace} from '../text.js'
import type {BlockTag, TagSpacing} from '../tree.js'
import {drop, pointIn, textOf, type Line} from './lines.js'
import {readHead} from './tag-head.js'

/** A tag whose head is read, and the lines that follow the head. */
export interface OpenTag {
  node: BlockTag & {spacing: TagSpacing}
  start: Point
  definition: TagDefinition
  /** The lines after the head, starting with what is left of its last line. */
  rest: Line[]
  /** How far the head reaches on its last line. */
  headWidth: number
}

export function openTag(
  lines: Line[],
  dialect: Dialect,
  override?: TagDefinition
): OpenTag {
  const head = readHead(lines, (tag) => override ?? dialect.tags.get(tag))
  const {node, definition} = head
  const start = pointIn(lines[0]!, skipSpace(head.text))
  let {end} = head
  let row = 0
  while (end > lines[row]!.text.length) end -= lines[row++]!.text.length + 1
  const rest = lines.slice(row)
  rest[0] = drop(rest[0]!, end)
  return {node, start, definition, rest, headWidth: end}
}

/** Whether what follows a tag's head is Markdown. */
export function hasMarkdownBody({node, definition, rest}: OpenTag): boolean {
  if (definition.body === 'literal') return false
  if (definition.body === 'example')
    return rest.some(({text}) => opensFence(text))
  // As in `@type {Foo}[]`: text that touches the braces is no sentence.
  if (/^[^ \t\p{L}]/u.test(rest[0]!.text)) return false
  return !(definition.bareType && node.typeExpression === undefined)
}

const opensProse = inTurn(
  [
    /^[ \t]*/,
    anyOf([
      /\p{Lu}[\p{L}']*[,:]? \p{L}+,? \S/u, // Note: this is
      /[-*] \S/, // - item
      fenceMark,
      /<[a-z]+>/ // <p>
    ])
  ],
  'u'
)

/**
 * Whether four spaces before the lines below a tag make code, not a hang: they
 * do after a blank line, unless a sentence or a list follows.
 */
export function indentMeansCode(below: readonly string[]): boolean {
  if (below.length === 0 || !isBlank(below[0]!)) return false
  const first = below.find((line) => !isBlank(line)) ?? ''
  return !opensProse.test(first)
}

/**
 * Takes the hanging indentation off a tag's body and notes it in the tag's
 * spacing, so that it is not read as indented code.
 */
export function unhang(tag: OpenTag, isMarkdown: boolean): Line[] {
  const {rest, headWidth} = tag
  const {spacing} = tag.node
  if (rest.length === 1 && rest[0]!.text === '') return []
  const first = rest.findIndex(({text}) => !isBlank(text))
  if (first === -1) return []
  const gap = indentOf(rest[0]!.text)
  spacing.beforeBody = first === 0 ? gap : '\n'.repeat(first)
  const following = rest.slice(Math.max(first, 1))
  const lines = first === 0 ? [drop(rest[0]!, gap.length)] : []
  if (following.length === 0) return lines

  let hang = commonIndent(following.map(textOf))
  const isAligned =
    isMarkdown &&
    first === 0 &&
    // The width of a head in mid-line is not the column of its text.
    spacing.linesBefore !== 0 &&
    hang.length > 4 &&
    hang === ' '.repeat(headWidth + gap.length)

  if (isMarkdown && !isAligned && indentMeansCode(rest.slice(1).map(textOf))) {
    hang = hang.replace(/(?: {4}|\t)$/, '')
  }

  const indent = spacing.indent ?? ''

  if (isAligned) spacing.aligned = true
  else if (hang.startsWith(indent)) spacing.hang = hang.slice(indent.length)
  else Object.assign(spacing, {hang, outdented: true})

  for (const line of following)
    lines.push(drop(line, Math.min(hang.length, skipSpace(line.text))))

  return lines
}
