// Reads the commonest blocks in their simplest form, to the same tree as
// micromark at a fraction of its cost. Whatever is in doubt is left to that.
import type {Code, Heading, Html, List, ListItem, Text} from 'mdast'
import {anyOf} from '../../patterns.js'
import {possibleOpener} from '../../syntax/block-openers.js'
import {fenceMark} from '../../syntax/fences.js'
import {isBlank, skipSpace} from '../text.js'
import type {AnyNode, BodyContent} from '../tree.js'
import {drop, pointIn, spanOf, textOf, type Line} from './lines.js'
import {readParagraph} from './plain-prose.js'

/** A block, and the index of the line after it. */
type Read<Node = BodyContent> = [node: Node, end: number] | undefined

/** A line that might open a block other than a paragraph, or end in a break. */
const mayBeBlock = anyOf([
  possibleOpener,
  /(?: [ \t]|\t ?)$/ // Two spaces at the end.
])

// The simplest forms, which are the only ones that this file reads.
const fence = /^(`{3,})([\w+#-]*)$/
const heading = /^#{1,6} (?=[^ \t].*(?<![ \t#\\])$)/
const html = /^<\/?(?:p|ul|ol|li|dl|div|table|h[1-6])[ >]/
/** An indentation, and a bullet or a number. */
const marker = /^( {0,3})(?:([-+*])|(\d{1,3})\.) (?=[\p{L}`[{<*_"'(])/u

/** micromark replaces or skips these. */
const special = /[\0\uFEFF]/

/** Lists in lists are read only this deep. */
const mostDepth = 3

const endsParagraph = (text: string): boolean =>
  fence.test(text) ||
  heading.test(text) ||
  html.test(text) ||
  // Of numbers, only 1 can open a list below text.
  (marker.test(text) && /^ *(?:[-+*]|1\.) /.test(text))

function readProse(lines: Line[], from: number): Read {
  let end = from + 1

  for (; end < lines.length && !isBlank(lines[end]!.text); end++) {
    const {text} = lines[end]!
    if (!mayBeBlock.test(text)) continue
    if (endsParagraph(text)) break
    return undefined
  }

  const own = end - from === lines.length ? lines : lines.slice(from, end)
  const paragraph = readParagraph(own)
  return paragraph && [paragraph, end]
}

function readFence(lines: Line[], from: number): Read<Code> {
  const [, opener = '', lang] = fence.exec(lines[from]!.text)!
  let end = from + 1
  while (end < lines.length && !lines[end]!.text.includes('```')) end++
  const value = lines
    .slice(from + 1, end)
    .map(textOf)
    .join('\n')
  if (lines[end]?.text !== opener || special.test(value)) return undefined
  const position = spanOf(lines[from]!, lines[end]!)
  return [
    {type: 'code', lang: lang || null, meta: null, value, position},
    end + 1
  ]
}

function readIndentedCode(lines: Line[], from: number): Read<Code> {
  let end = from

  for (let index = from; index < lines.length; index++) {
    const {text} = lines[index]!
    if (/^ {4} *[^ \t]/.test(text)) end = index + 1
    else if (/^ {0,3}[^ \t]/.test(text)) break
    else if (text !== '') return undefined
  }

  const own = lines.slice(from, end)
  const value = own.map(({text}) => text.slice(4)).join('\n')
  // Below code, micromark takes some list items for text.
  const next = lines[skipBlank(lines, end)]?.text ?? ''
  if (special.test(value) || /^ *[-+*\d>]/.test(next)) return undefined
  const position = spanOf(own[0]!, own.at(-1)!)
  return [{type: 'code', lang: null, meta: null, value, position}, end]
}

function readHeading(lines: Line[], from: number): Read<Heading> {
  const line = lines[from]!
  const depth = line.text.indexOf(' ') as Heading['depth']
  const children = readParagraph([drop(line, depth + 1)])?.children
  const position = spanOf(line, line)
  return children && [{type: 'heading', depth, children, position}, from + 1]
}

function readHtml(lines: Line[], from: number): Read<Html> {
  let end = from + 1
  while (end < lines.length && !isBlank(lines[end]!.text)) end++
  const value = lines.slice(from, end).map(textOf).join('\n')
  const position = spanOf(lines[from]!, lines[end - 1]!)
  return special.test(value)
    ? undefined
    : [{type: 'html', value, position}, end]
}

/** The lines of the item that opens at `from`, without its indentation. */
function linesOfItem(lines: Line[], from: number, width: number): Read<Line[]> {
  const own = [drop(lines[from]!, width)]
  let isProse = !mayBeBlock.test(own[0]!.text)

  for (let index = from + 1; index < lines.length; index++) {
    const line = lines[index]!
    const indent = skipSpace(line.text)
    const isEmpty = line.text === ''
    const mayOpen = mayBeBlock.test(line.text)
    if (!isEmpty && (indent === line.text.length || /^ *\t/.test(line.text)))
      return undefined

    if (!isEmpty && indent < width) {
      if (mayOpen || own.at(-1)!.text === '') break
      // Without its indentation, a line can only go on with a paragraph.
      if (!isProse) return undefined
    }

    isProse &&= !mayOpen && !isEmpty
    own.push(indent < width ? line : drop(line, width))
  }

  while (own.at(-1)!.text === '') own.pop()
  return [own, from + own.length]
}

const hasGap = (nodes: Array<BodyContent | ListItem>): boolean =>
  nodes.some(
    ({position}, index) =>
      index > 0 &&
      position!.start.line > nodes[index - 1]!.position!.end.line + 1
  )

/** To micromark, text that ends with a line break ends before the next line's indentation. */
function endBreaksAtMargin(nodes: AnyNode[], lines: Line[]): void {
  for (const node of nodes) {
    if (node.children) endBreaksAtMargin(node.children, lines)
    if (node.type !== 'text' || !(node as Text).value.endsWith('\n')) continue
    const position = node.position!
    position.end = pointIn(lines[position.end.line - lines[0]!.line]!, 0)
  }
}

function readList(lines: Line[], from: number, depth: number): Read<List> {
  const [, indent = '', bullet, number] = marker.exec(lines[from]!.text)!
  const items: ListItem[] = []
  let end = from

  for (let next = from; next < lines.length; next = skipBlank(lines, end)) {
    const {text} = lines[next]!
    const match = marker.exec(text)
    if (!match && !mayBeBlock.test(text) && skipSpace(text) === 0) break
    if (!match && endsParagraph(text)) break
    if (match?.[1] !== indent || match[2] !== bullet) return undefined
    const [own, after] = linesOfItem(lines, next, match[0].length) ?? []
    const children: BodyContent[] = []
    if (!own || readPlainBlocks(own, 0, children, depth + 1) < own.length)
      return undefined
    // In an item, HTML takes the line break after it.
    if (children.some(({type}) => type === 'html')) return undefined
    end = after!
    endBreaksAtMargin(children, lines)
    const position = spanOf(drop(lines[next]!, indent.length), lines[end - 1]!)
    items.push({
      type: 'listItem',
      spread: hasGap(children),
      checked: null,
      children,
      position
    })
  }

  const position = {
    start: items[0]!.position!.start,
    end: items.at(-1)!.position!.end
  }
  const start = number ? Number(number) : null
  return [
    {
      type: 'list',
      ordered: !bullet,
      start,
      spread: hasGap(items),
      children: items,
      position
    },
    end
  ]
}

function readBlock(lines: Line[], from: number, depth: number): Read {
  const {text} = lines[from]!
  if (text.startsWith('    ')) return readIndentedCode(lines, from)
  if (!mayBeBlock.test(text)) return readProse(lines, from)
  if (fence.test(text)) return readFence(lines, from)
  if (heading.test(text)) return readHeading(lines, from)
  if (html.test(text)) return readHtml(lines, from)
  return marker.test(text) && depth < mostDepth
    ? readList(lines, from, depth)
    : undefined
}

function skipBlank(lines: Line[], index: number): number {
  while (index < lines.length && isBlank(lines[index]!.text)) index++
  return index
}

/**
 * @param blocks - Gains those that the lines have from `from` on.
 * @returns The index at which micromark has to go on, which is after a blank line.
 */
export function readPlainBlocks(
  lines: Line[],
  from: number,
  blocks: BodyContent[],
  depth = 0
): number {
  let count = blocks.length
  let end = -1

  for (let index = skipBlank(lines, from); index < lines.length;) {
    if (index > end) {
      from = index
      count = blocks.length
    }

    const read = readBlock(lines, index, depth)

    if (!read) {
      blocks.length = count
      return from
    }

    blocks.push(read[0])
    end = read[1]
    index = skipBlank(lines, end)
  }

  return lines.length
}

/** These go on past a blank line, whatever follows that. */
const spansBlankLines = anyOf(
  [fenceMark, /<(?:pre|script|style|textarea|[!?])/],
  'i'
)

/** The index after the lines from `from` on that micromark has to read together. */
export function endOfHardBlocks(lines: Line[], from: number): number {
  for (let index = from; index < lines.length; index++) {
    const {text} = lines[index]!
    if (spansBlankLines.test(text)) break
    if (text !== '' || isBlank(lines[index - 1]!.text)) continue
    if (/^(?:[A-Za-z]|#+ |```)/.test(lines[index + 1]?.text ?? ''))
      return index + 1
  }

  return lines.length
}
