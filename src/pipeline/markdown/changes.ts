// Finds the smallest blocks that differ, and has the comment printer print them.
import {textOf, type Line} from '../parse/lines.js'
import {printBlocks, sameLines} from '../print/blocks.js'
import {sameFields} from '../print/compare.js'
import type {Edit} from '../print/edits.js'
import {lastLineOf, linesOf, type Origin} from '../print/origins.js'
import type {Printer} from '../print/printer.js'
import {advance, isBlank, skipSpace} from '../text.js'
import type {AnyNode} from '../tree.js'
import type {Document} from './read.js'
import {opensAsProse} from './prose.js'
import {tabStop} from './wrapping.js'

/** Blocks of a file, and those that take their place. */
export interface Change {
  before: AnyNode[]
  after: AnyNode[]
  /** For blocks that come or go: the index of `before` among the root's children. */
  index?: number
  /** Gives whole lines, joined by line feeds, or nothing if they stay. */
  print(printer: Printer): Edit | undefined
}

const containers = new Set([
  'blockquote',
  'list',
  'listItem',
  'footnoteDefinition'
])

const endOf = ({offset, text}: Line): number => offset + text.length

export function changesOf(
  tree: AnyNode,
  document: Document,
  findOrigin: Printer['findOrigin'],
  mayWrap: (node: AnyNode) => boolean
): Change[] {
  const old = document.root.children
  const indexes = new Map(old.map((node, index) => [node, index]))
  const changes: Change[] = []

  /**
   * Whether a list or a quote still has the same blocks in the same order, so
   * that each can be printed alone.
   */
  const keepsShape = (node: AnyNode, was: AnyNode): boolean =>
    containers.has(node.type) &&
    sameFields(node, was) &&
    node.children!.length === was.children!.length &&
    node.children!.every(
      (child, index) =>
        findOrigin(child)?.node === was.children![index] &&
        // An item cannot be printed without its list.
        (node.type !== 'list' || keepsShape(child, was.children![index]!))
    )

  /** @param labels - The first lines of the footnotes around the node, innermost first. */
  function visit(node: AnyNode, labels: Line[] = []): void {
    const origin = findOrigin(node)!

    if (keepsShape(node, origin.node)) {
      const isNote = node.type === 'footnoteDefinition'
      const inner = isNote ? [linesOf(origin)[0]!, ...labels] : labels
      return node.children!.forEach((child) => visit(child, inner))
    }

    changes.push({
      before: [origin.node],
      after: [node],
      print: (printer) =>
        printInPlace(
          node,
          origin,
          labels,
          document,
          mayWrap(node) ? printer : {...printer, wrap: undefined}
        )
    })
  }

  let next = 0
  let added: AnyNode[] = []

  function closeGap(end: number): void {
    const [index, after] = [next, added]
    if (index === end && after.length === 0) return
    const [above, below] = [old[index - 1], old[end]].map(
      (node) => node && findOrigin(node)
    )
    changes.push({
      before: old.slice(index, end),
      after,
      index,
      print: (printer) => printBetween(after, above, below, document, printer)
    })
  }

  for (const node of tree.children!) {
    const origin = findOrigin(node)
    const index = (origin && indexes.get(origin.node)) ?? -1

    if (index < next) {
      added.push(node)
    } else {
      closeGap(index)
      visit(node)
      ;[next, added] = [index + 1, []]
    }
  }

  closeGap(old.length)
  return changes
}

/** Prints blocks that are new at the top level, in place of all between two that stay. */
function printBetween(
  children: AnyNode[],
  above: Origin | undefined,
  below: Origin | undefined,
  {lines, text}: Document,
  printer: Printer
): Edit {
  const margin = {first: 0, rest: 0, gutter: 0}
  const own = printBlocks({type: 'root', children}, margin, printer).join('\n')
  const parts = [above && '', own || undefined, below && '']
  const joined = parts.filter((part) => part !== undefined).join('\n\n')

  return {
    start: above ? endOf(lines[lastLineOf(above) - 1]!) : 0,
    end: below ? lines[below.position.start.line - 1]!.offset : text.length,
    text: !below && (above ?? own) ? `${joined}\n` : joined
  }
}

/**
 * The prefix for the later lines of a block, given that of its first: `>   `
 * for `> - `.
 */
function hangOf(prefix: string, labels: Line[]): string {
  // A footnote's lines are indented by four, however far its label is.
  for (const {column, text} of labels)
    prefix =
      prefix.slice(0, column - 1) + prefix.slice(column - 1 + skipSpace(text))
  return prefix.replace(/\[\^[^\]]*\]:[ \t]*/g, '    ').replace(/[^>\t]/g, ' ')
}

/** Prints a block behind the markers of its containers, which are not touched. */
function printInPlace(
  node: AnyNode,
  origin: Origin,
  labels: Line[],
  {lines: whole, text}: Document,
  printer: Printer
): Edit | undefined {
  const old = linesOf(origin)
  const prefixOf = ({line, offset}: Line): string =>
    text.slice(whole[line - 1]!.offset, offset)
  const isParagraph = node.type === 'paragraph'
  const lead = text.slice(old[0]!.offset, origin.position.start.offset)
  const box = isParagraph && !isBlank(lead) ? lead : ''
  const first = prefixOf(old[0]!) + box
  // If a paragraph's later lines all leave out the `>` or the indentation of
  // its container, its new lines do too.
  const hangs = new Set(isParagraph ? old.slice(1).map(prefixOf) : [])
  const hang =
    hangs.size === 1
      ? [...hangs][0]!
      : hangOf(
          prefixOf(old[0]!),
          labels.filter(({line}) => line === old[0]!.line)
        )
  const rest = advance(0, hang, tabStop)
  const margin = {
    first: advance(0, first, tabStop),
    rest,
    gutter: 0,
    opensItem: box !== '' || /[^\s>]/.test(first)
  }
  const print = (wrap: Printer['wrap']): string[] =>
    printBlocks({type: 'root', children: [node]}, margin, {...printer, wrap})
  let printed = print(printer.wrap)
  // A break before the `%` of `5 % more` would make a comment of the line.
  if (isParagraph && printer.wrap && !printed.every(opensAsProse))
    printed = print(undefined)
  const olds = old.map(textOf)
  if (sameLines(printed, olds)) return undefined
  // A heading or a table is printed from its first `#` or `|`, so the spaces
  // before that are put back.
  if (/^(?:heading|table)$/.test(node.type)) printed[0] = lead + printed[0]
  let from = 1

  function withPrefix(line: string, index: number): string {
    if (index === 0) return first + line
    const same = olds.indexOf(line, from)
    if (same === -1 || !isParagraph) return line ? hang + line : hang.trimEnd()
    from = same + 1
    return prefixOf(old[same]!) + line
  }

  const isOneForOne = printed.length === old.length
  return {
    start: whole[old[0]!.line - 1]!.offset,
    end: endOf(old.at(-1)!),
    text: (printed.length > 0 ? printed : [''])
      .map((line, index) =>
        isOneForOne && index > 0 && line === olds[index]
          ? prefixOf(old[index]!) + line
          : withPrefix(line, index)
      )
      .join('\n')
  }
}
