import type {Position} from 'unist'
import {inTurn} from '../../patterns.js'
import {listMarker} from '../../syntax/list-markers.js'
import {createHidden} from '../hidden.js'
import {drop, textOf, type Line} from '../parse/lines.js'
import type {Original} from '../parse/original.js'
import {lastAtMost, skipSpace} from '../text.js'
import type {AnyNode, Section} from '../tree.js'

/** A node as it was read, and the source that it can be copied from. */
export interface Origin {
  node: AnyNode
  position: Position
  /** The lines around it, without the gutter and its containers' markers. */
  lines: Line[]
  /** The lines around its children, which also lack its own marker, such as `> `. */
  inner: Line[]
  /** The sibling before it. */
  previous: Origin | undefined
}

/** Finds what a node was, by its position, wherever a plugin has moved it. */
export type FindOrigin = (node: AnyNode) => Origin | undefined

/** A comment, or a whole Markdown file: its nodes, and the lines of each. */
type Read = Pick<Original, 'start' | 'end' | 'bodies'> & {sections: AnyNode[]}

/** Origins by their start offset, which a paragraph shares with its first text. */
type Index = Map<number, Origin[]>

/** Only the latest indexes are kept: all of them would double the memory, and nodes seldom move between comments. */
const mostIndexes = 64

const finders = createHidden<FindOrigin>()

export function originFinderOf(originals: Read[]): FindOrigin {
  const finder = finders.get(originals) ?? createOriginFinder(originals)
  finders.set(originals, finder)
  return finder
}

function createOriginFinder(originals: Read[]): FindOrigin {
  let original: Read | undefined
  let index: Index | undefined
  const indexes = new Map<Read, Index>()

  function recentIndexOf(original: Read): Index {
    const index = indexes.get(original) ?? indexOf(original)
    // A map keeps the order of insertion, so its first key is the one longest unused.
    indexes.delete(original)
    indexes.set(original, index)
    if (indexes.size > mostIndexes) indexes.delete(indexes.keys().next().value!)
    return index
  }

  return function ({type, position}) {
    const offset = position?.start.offset
    if (offset === undefined) return

    if (!original || offset < original.start || offset > original.end) {
      original = originals[lastAtMost(originals, offset, ({start}) => start)]
      index = original && recentIndexOf(original)
    }

    return index
      ?.get(offset)
      ?.find(
        (origin) =>
          origin.node.type === type &&
          origin.position.end.offset === position!.end.offset
      )
  }
}

function indexOf(original: Read): Index {
  const index: Index = new Map()

  function add(
    node: AnyNode,
    lines: Line[],
    previous: Origin | undefined
  ): Origin | undefined {
    const {position, children} = node
    if (!position) return previous
    const origin: Origin = {node, position, lines, inner: lines, previous}
    if (node.type === 'blockquote') origin.inner = unquote(origin)
    if (node.type === 'listItem') origin.inner = unbullet(origin)
    if (node.type === 'footnoteDefinition') origin.inner = unlabel(origin)
    const others = index.get(position.start.offset!)
    if (others) others.push(origin)
    else index.set(position.start.offset!, [origin])
    children?.reduce<Origin | undefined>(
      (before, child) => add(child, origin.inner, before),
      undefined
    )
    return origin
  }

  original.sections.reduce<Origin | undefined>(
    (before, section, at) => add(section, original.bodies[at]!, before),
    undefined
  )
  return index
}

const lineAt = (lines: Line[], line: number): Line =>
  lines[line - lines[0]!.line]!

/** The last line that holds any of a block. */
export function lastLineOf({lines, position: {start, end}}: Origin): number {
  // An unclosed block ends at the start of the next line, even outside its container.
  const last = lines[end.line - lines[0]!.line]
  const endsBefore =
    end.line > start.line && (!last || end.offset! <= last.offset)
  return endsBefore ? end.line - 1 : end.line
}

/** The whole lines of a block. */
export function linesOf(origin: Origin): Line[] {
  const first = origin.lines[0]!.line
  return origin.lines.slice(
    origin.position.start.line - first,
    lastLineOf(origin) - first + 1
  )
}

export const copyBlock = (origin: Origin): string[] =>
  linesOf(origin).map(textOf)

const unquote = (origin: Origin): Line[] =>
  linesOf(origin).map((line) =>
    drop(line, /^ {0,3}> ?/.exec(line.text)?.[0].length ?? 0)
  )

const bullet = inTurn([/^[ \t]*/, listMarker, / {1,4}(?=[^ ])|[ \t]?/])

/** What stands before the content of a list item: indent, marker and gap. */
export const bulletOf = (firstLine: string): string =>
  bullet.exec(firstLine)?.[0] ?? ''

function unbullet(origin: Origin): Line[] {
  const lines = linesOf(origin)
  const width = bulletOf(lines[0]!.text).length

  return lines.map((line, index) =>
    drop(line, index === 0 ? width : Math.min(width, skipSpace(line.text)))
  )
}

const unlabel = (origin: Origin): Line[] =>
  linesOf(origin).map((line, index) => {
    const lead = index === 0 ? /^.*?\]:[ \t]*/ : /^(?: {0,3}\t| {0,4})/
    return drop(line, lead.exec(line.text)?.[0].length ?? 0)
  })

type Point = Position['start']

/** The source between two points of a node. */
export function copyBetween({lines}: Origin, start: Point, end: Point): string {
  let text = ''

  for (let number = start.line; number <= end.line; number++) {
    const line = lineAt(lines, number)
    const from =
      number === start.line ? Math.max(0, start.offset! - line.offset) : 0
    const to =
      number === end.line ? Math.max(0, end.offset! - line.offset) : undefined
    text += (number > start.line ? '\n' : '') + line.text.slice(from, to)
  }

  return text
}

export const sourceOfNode = (origin: Origin): string =>
  copyBetween(origin, origin.position.start, origin.position.end)

/** A section as it was read, with its lines, unless it shared one, as in `@private @const`. */
export function wholeSectionOf(
  {position}: Section,
  {sections, frame}: Original
): {section: Section; lines: Line[]} | undefined {
  if (!position) return undefined
  const index = lastAtMost(sections, position.start.offset!, startOf)
  const section = sections[index]
  if (!section || startOf(section) !== position.start.offset) return undefined
  const {start, end} = section.position!
  if (
    sections[index - 1]?.position!.end.line === start.line ||
    sections[index + 1]?.position!.start.line === end.line
  )
    return undefined
  const first = frame.lines[0]!.line
  return {
    section,
    lines: frame.lines.slice(start.line - first, end.line - first + 1)
  }
}

const startOf = ({position}: Section): number => position!.start.offset!
