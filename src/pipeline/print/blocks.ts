import type {Code, List, ListItem} from 'mdast'
import {textOf} from '../parse/lines.js'
import {fitsIn, indentOf, isBlank, trimEnd, trimStart} from '../text.js'
import type {AnyNode, WrapLayout} from '../tree.js'
import {proseOfHtml} from '../wrap/html.js'
import {wrapProse} from '../wrap/index.js'
import {outdent, type Prose} from '../wrap/prose.js'
import type {Columns} from '../wrap/ruler.js'
import {printCode} from './code.js'
import {sameFields, sameNode} from './compare.js'
import {holdsFootnoteBlocks} from './footnotes.js'
import {
  hasOnlyRemark,
  isFlushItem,
  isFlushList,
  startOfRemark
} from './lazy-lines.js'
import {
  bulletOf,
  copyBlock,
  lastLineOf,
  linesOf,
  type Origin
} from './origins.js'
import {printPhrasing} from './phrasing.js'
import type {Margin, Printer} from './printer.js'
import {serialize} from './serialize.js'

export const sameLines = (
  a: readonly string[],
  b: readonly string[]
): boolean =>
  a.length === b.length && a.every((line, index) => line === b[index])

type PrintOne = (
  node: AnyNode,
  origin: Origin | undefined,
  margin: Margin,
  index: number
) => string[]

/** Prints blocks in turn. Old neighbours keep the blank lines between them. */
function printSiblings(
  parent: AnyNode,
  margin: Margin,
  printer: Printer,
  blankLines: number,
  printOne: PrintOne
): string[] {
  const lines: string[] = []
  let previous: Origin | undefined
  let listAbove: string | undefined

  for (let index = 0; index < parent.children!.length; index++) {
    const node = parent.children![index]!
    const origin = printer.findOrigin(node)
    const isFirst = lines.length === 0
    const own = printOne(
      node,
      origin,
      isFirst
        ? margin
        : {
            first: margin.rest,
            rest: margin.rest,
            gutter: margin.gutter,
            inset: margin.inset,
            spare: margin.spare,
            listAbove
          },
      index
    )
    if (own.length === 0) continue

    if (!isFirst) {
      let gap = blankLines

      if (origin && previous && origin.previous === previous) {
        gap = origin.position.start.line - lastLineOf(previous) - 1
      }

      if (parent.data?.blankLines !== undefined) {
        while (lines.length > 0 && isBlank(lines.at(-1)!)) lines.pop()
        gap = parent.data.blankLines
      }

      // Indented code cannot interrupt a paragraph.
      if (node.data?.marker === ' ') gap = Math.max(gap, 1)
      for (; gap > 0; gap--) lines.push('')
    }

    for (const line of own) lines.push(line)
    previous = origin
    listAbove =
      node.type === 'list' ? bulletOf(own[0]!).trim().at(-1) : undefined
  }

  return lines
}

export function printBlocks(
  parent: AnyNode,
  margin: Margin,
  printer: Printer,
  blankLines = 1
): string[] {
  const printOne: PrintOne = (node, origin, margin) =>
    printBlock(
      node,
      origin,
      margin,
      margin.keepFirstBlock ? {...printer, wrap: undefined} : printer
    )
  const children = parent.children!

  return children.length === 1
    ? printOne(children[0]!, printer.findOrigin(children[0]!), margin, 0)
    : printSiblings(parent, margin, printer, blankLines, printOne)
}

function printBlock(
  node: AnyNode,
  origin: Origin | undefined,
  margin: Margin,
  printer: Printer
): string[] {
  const copy =
    origin && sameNode(node, origin.node) ? copyBlock(origin) : undefined
  if (copy && !mayRewrap(copy, margin, printer)) return copy

  switch (node.type) {
    case 'paragraph':
      return printParagraph(node, origin, margin, printer)
    case 'list':
      return printList(node as List, origin, margin, printer)
    case 'blockquote':
      return printQuote(node, origin, margin, printer)
    case 'code':
      return copy ?? printCode(node as Code, origin)
    case 'html':
      return printHtml(
        copy ?? serialize(node, printer.dialect).split('\n'),
        margin,
        printer
      )
    case 'heading':
    case 'table':
      return copy ?? printPhrasing(node, printer).text.split('\n')
    default:
      return copy ?? serialize(node, printer.dialect).split('\n')
  }
}

export function mayRewrap(
  lines: string[],
  margin: Margin,
  {wrap, dialect}: Printer
): boolean {
  if (!wrap) return false
  if (margin.movedBy) return true

  // Filling changes a lone line that fits only if it has spare spaces.
  if (
    wrap.style === 'fill' &&
    (lines.length > 1 || /^ |\t| {2}| $/.test(lines[0]!))
  )
    return true

  for (let index = 0; index < lines.length; index++) {
    const start = index === 0 ? margin.first : margin.rest
    if (!fitsIn(wrap.printWidth, start, lines[index]!, dialect.tabWidth))
      return true
  }

  return false
}

function printParagraph(
  node: AnyNode,
  origin: Origin | undefined,
  margin: Margin,
  printer: Printer
): string[] {
  const {text, mask} = printPhrasing(node, printer)
  const start = text.search(/[^ \t\n]/)
  if (start === -1) return []
  const end = text.endsWith('\n') ? -1 : undefined
  const keepsIndent =
    !margin.isOnTagLine && !margin.opensItem && margin.first === margin.rest
  const indent = origin && keepsIndent ? indentOf(linesOf(origin)[0]!.text) : ''
  let prose = {
    text: indent + text.slice(start, end),
    mask: indent + mask.slice(start, end)
  }
  if (margin.inset) prose = outdent(prose, margin.inset)
  const {spare, first, rest, isOnTagLine} = margin
  if (!spare) return layOutProse(prose, margin, printer)

  // Wrapping depends on indentation. The spare spaces will be gone in the next
  // run, so they come off first, or that run would wrap differently.
  return layOutProse(
    outdent(prose, spare),
    {...margin, first: isOnTagLine ? first : first + spare, rest: rest + spare},
    printer
  ).map((line, index) =>
    isOnTagLine && index === 0 ? line : ' '.repeat(spare) + line
  )
}

function layOutProse(prose: Prose, margin: Margin, printer: Printer): string[] {
  const lines = prose.text.split('\n')
  if (
    printer.unwrapped?.includes('paragraph') ||
    !mayRewrap(lines, margin, printer) ||
    holdsFootnoteBlocks(lines)
  )
    return lines
  const wrap = printer.wrap!
  const strategy = printer.dialect.wrapStrategyOf?.(wrap)
  // The spaces at the end of a paragraph will be gone in the next run.
  const settle = (rows: string[]): string[] | undefined =>
    strategy
      ?.settledLines?.(rows.with(-1, trimEnd(rows.at(-1)!)), {
        ...margin,
        printWidth: wrap.printWidth
      })
      ?.slice()
  const settled = settle(lines)
  if (settled) return settled

  const first = margin.isOnTagLine
    ? undefined
    : strategy?.firstColumn?.(margin.first, margin.gutter)
  const columns = first === undefined ? margin : {...margin, first}
  const wrapped = rewrap(prose, columns, wrap, printer)
  if (!margin.isOnTagLine) return wrapped
  // The strategy has the last word on whether text starts below its tag, as in the next run.
  return settle(wrapped[0] === '' ? wrapped.slice(1) : wrapped) ?? wrapped
}

/** The lines of HTML may be its layout, so they are never filled. */
function printHtml(
  lines: string[],
  margin: Margin,
  printer: Printer
): string[] {
  const prose =
    printer.wrap &&
    !printer.unwrapped?.includes('html') &&
    proseOfHtml(lines.join('\n'))
  if (!prose) return lines
  const {printWidth, hangingIndent} = printer.wrap!
  const layout = {printWidth, hangingIndent, keepBreaks: true}
  const {first, rest} = margin
  return rewrap(prose, {first, rest}, {...layout, style: 'overflow'}, printer)
}

function rewrap(
  prose: Prose,
  columns: Columns,
  layout: WrapLayout,
  printer: Printer
): string[] {
  const wrapped = wrapProse(prose, columns, layout, {
    tabWidth: printer.dialect.tabWidth,
    isName: printer.habits.isName,
    strategy: printer.dialect.wrapStrategyOf?.(layout)
  })
  if (wrapped.join('\n') !== prose.text) printer.rewrapped++
  return wrapped
}

const indented = ({first, rest, gutter}: Margin, width: number): Margin => ({
  gutter,
  first: first + width,
  rest: rest + width
})

/** Whether a container's content came out as it went in, lazy lines and all. */
const keepsContent = (
  lines: string[],
  origin: Origin | undefined
): origin is Origin =>
  origin !== undefined && sameLines(lines, origin.inner.map(textOf))

const opensWithTab = (line: string): boolean => /^ {0,3}\t/.test(line)

function printQuote(
  node: AnyNode,
  origin: Origin | undefined,
  margin: Margin,
  printer: Printer
): string[] {
  // Beside a bullet, the first line loses its indentation, so the others do too.
  const isIndented = origin && !margin.opensItem
  const marker = (isIndented ? indentOf(copyBlock(origin)[0]!) : '') + '>'
  // A line without a marker still has the spare spaces, which the next run will not see.
  const inner = {...indented(margin, marker.length + 1), inset: margin.spare}
  const lines = printBlocks(node, inner, printer)
  if (keepsContent(lines, origin)) return copyBlock(origin)
  if (lines.length === 0) return [marker]
  // After a marker a tab is narrower, so a line that had none could open a block.
  const unmarked = new Set(origin && copyBlock(origin).filter(opensWithTab))
  const mark = (line: string): string =>
    `${marker} ${unmarked.has(line) ? line.replace(/^ *\t/, '    ') : line}`
  return lines.map((line) => (line ? mark(line) : marker))
}

const keepsBreaks = ({wrap}: Printer): boolean => wrap?.keepBreaks ?? true

function printList(
  list: List,
  origin: Origin | undefined,
  margin: Margin,
  printer: Printer
): string[] {
  const model =
    origin && sameFields(list, origin.node)
      ? bulletOf(copyBlock(origin)[0]!)
      : undefined
  const indent = indentOf(model ?? '')
  const delimiter =
    model?.trim().at(-1) ??
    (list.ordered ? ['.', ')'] : ['-', '+']).find(
      (mark) => mark !== margin.listAbove
    )!

  function bullet(
    item: AnyNode,
    old: Origin | undefined,
    index: number
  ): string {
    if (item.data?.marker) return `${item.data.marker} `

    if (
      model &&
      old?.lines === origin!.lines &&
      (!list.ordered || list.children.length === origin!.node.children!.length)
    ) {
      return bulletOf(copyBlock(old)[0]!)
    }

    return `${indent}${list.ordered ? (list.start ?? 1) + index : ''}${delimiter} `
  }

  const isFlush = Boolean(
    model &&
    keepsBreaks(printer) &&
    isFlushList(
      list.children.flatMap((item) => {
        const old = printer.findOrigin(item)
        return old ? [copyBlock(old)] : []
      })
    )
  )

  return printSiblings(
    list,
    margin,
    printer,
    list.spread ? 1 : 0,
    (item, old, margin, index) =>
      printItem(
        item as ListItem,
        old,
        bullet(item, old, index),
        margin,
        printer,
        isFlush
      )
  )
}

/** Whether an item's lines stay under its bullet as written, whatever the other items do. */
const keepsFlush = (old: string[], margin: Margin, printer: Printer): boolean =>
  isFlushItem(old) &&
  !(hasOnlyRemark(old) && mayRewrap(old.slice(0, 1), margin, printer))

/** @param isFlush - The list's further lines start under its bullets. */
function printItem(
  item: ListItem,
  origin: Origin | undefined,
  bullet: string,
  margin: Margin,
  printer: Printer,
  isFlush: boolean
): string[] {
  const old = origin && copyBlock(origin)
  const keepsBullet = old && bulletOf(old[0]!) === bullet
  if (
    keepsBullet &&
    sameNode(item, origin.node) &&
    !mayRewrap(old, margin, printer)
  )
    return old

  const opener = /[ \t]$/.test(bullet) ? bullet : `${bullet} `
  const children: AnyNode[] = [...item.children]
  const [first] = item.children

  // With remark-gfm, a task's box is a field of the item, not text.
  if (typeof item.checked === 'boolean' && first?.type === 'paragraph') {
    const box = {type: 'html', value: item.checked ? '[x]' : '[ ]'}
    children[0] = {
      type: 'paragraph',
      children: [box, {type: 'text', value: ' '}, ...first.children]
    }
  }

  const inset = item.data?.inset ?? 0
  // In `- - a`, the inner item's lines have the inset of the outer item too.
  const outerInset =
    origin && origin.position.start.line === origin.lines[0]!.line
      ? (margin.inset ?? 0)
      : 0
  const inner = indented(margin, opener.length)
  const isAsWritten =
    keepsBullet &&
    keepsBreaks(printer) &&
    children.length === 1 &&
    first?.type === 'paragraph'
  const staysFlush =
    isAsWritten &&
    (isFlush || keepsFlush(old, margin, printer)) &&
    // Filling may join the lines that show the habit, and the next run would indent.
    printer.wrap?.style !== 'fill' &&
    !inset &&
    // Wrapped to the start of an unindented line, `2020.` would open an item.
    !/\s\d{3,}[.)](?:\s|$)/.test(old.join('\n'))
  const isTight =
    !item.spread && children.slice(1).every(({type}) => type === 'list')
  const lines = printBlocks(
    {...item, children},
    {
      ...inner,
      rest: staysFlush
        ? margin.rest + indentOf(bullet).length
        : inner.rest + inset,
      inset: inset + outerInset,
      opensItem: true
    },
    printer,
    isTight ? 0 : 1
  )
  if (keepsBullet && !inset && !margin.inset && keepsContent(lines, origin))
    return old
  const hang = opener.replace(/[^\t]/g, ' ') + ' '.repeat(inset)
  const remark = staysFlush
    ? 1
    : isAsWritten
      ? startOfRemark(old, lines)
      : lines.length
  return [
    // More spaces after the bullet would move the column of the item's content.
    opener +
      (first?.type !== 'code' && first?.type !== 'list'
        ? trimStart(lines[0] ?? '')
        : (lines[0] ?? '')),
    ...lines.slice(1, remark).map((line) => line && hang + line),
    ...lines.slice(remark).map((line) => indentOf(bullet) + line)
  ]
}
