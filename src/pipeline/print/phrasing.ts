import type {Table, Text} from 'mdast'
import type {Point} from 'unist'
import {printInlineTag} from '../parse/inline-tag.js'
import {displayWidth} from '../text.js'
import type {AnyNode, InlineTag} from '../tree.js'
import {concat, held, loose, whole, type Prose} from '../wrap/prose.js'
import {sameFields, sameNode} from './compare.js'
import {copyBetween, sourceOfNode, type Origin} from './origins.js'
import type {Printer} from './printer.js'
import {serialize, type Printed} from './serialize.js'
import {escapesIn, printText} from './spelling.js'

/** Nodes inside which a line may break. */
const breakable = new Set([
  'text',
  'break',
  'emphasis',
  'strong',
  'delete',
  'paragraph'
])

const mayBreak = (type: string, {wrap}: Pick<Printer, 'wrap'>): boolean =>
  breakable.has(type) || wrap?.keepWhole?.includes(type) === false

const defaultMarkers: Record<string, string | undefined> = {
  emphasis: '_',
  strong: '*'
}

/** A break or a single space in place of these would change what a code span holds. */
const codeSpaces = /(?<=[^ \t\n])(?: [ \t]+|\t[ \t]*)(?=[^ \t\n])/g

const looseCode = (text: string): Prose => ({
  text,
  mask: loose(text).mask.replace(codeSpaces, ({length}) => held.repeat(length))
})

/** Marks the text of a node that may break, and in it that of its children. */
function around(text: string, children: readonly Prose[]): Prose {
  const parts: Prose[] = []
  let from = 0

  for (const child of children) {
    const at = text.indexOf(child.text, from)
    if (at === -1) return whole(text)
    parts.push(loose(text.slice(from, at)), child)
    from = at + child.text.length
  }

  return concat([...parts, loose(text.slice(from))])
}

/** Copies an unchanged node, and marks the parts of it that must stay whole. */
export function copyProse(
  origin: Origin,
  printer: Pick<Printer, 'wrap'>
): Prose {
  const {children} = origin.node
  if (
    children?.length === 1 &&
    children[0]!.type === 'text' &&
    mayBreak(origin.node.type, printer)
  )
    return loose(sourceOfNode(origin))
  const parts: Prose[] = []
  let at = origin.position.start

  function take(end: Point, mark: (text: string) => Prose): void {
    parts.push(mark(copyBetween(origin, at, end)))
    at = end
  }

  function visit({type, children, position}: AnyNode): void {
    const breaks = mayBreak(type, printer)

    if (breaks && type !== 'inlineCode') {
      children?.forEach(visit)
    } else if (position) {
      take(position.start, loose)
      take(position.end, breaks ? looseCode : whole)
    }
  }

  visit(origin.node)
  take(origin.position.end, loose)
  return concat(parts)
}

/** Prints a paragraph, a heading or a table, or a node inside one. */
export function printPhrasing(
  node: AnyNode,
  printer: Printer,
  inherited?: ReadonlyMap<string, string>
): Prose {
  const origin = printer.findOrigin(node)
  // Old text too can turn into markup beside something new.
  const isSuspect =
    node.type === 'text' &&
    (printer.escaping !== 'least' || printer.alsoEscape !== undefined)
  if (origin && !isSuspect && sameNode(node, origin.node))
    return copyProse(origin, printer)
  let escapes = inherited ?? escapesIn(origin ? sourceOfNode(origin) : '')
  if (node.type === 'tableCell') escapes = new Map([...escapes, ['|', '\\|']])

  if (node.type === 'text')
    return loose(printText(node as Text, origin, escapes, printer))
  if (node.type === 'inlineTag') return whole(printInlineTag(node as InlineTag))

  // A lone backtick would pair up with that of a new code span.
  if (
    node.children?.some(
      (child) => child.type === 'inlineCode' && !child.position
    )
  )
    printer = {...printer, alsoEscape: '`'}
  const children = node.children?.map((child) =>
    printPhrasing(child, printer, escapes)
  )
  if (node.type === 'paragraph')
    return concat(withIndents(node, children ?? [], printer))

  if (defaultMarkers[node.type]) {
    // Only stars make emphasis inside a word, so they are the fallback.
    const fallback =
      printer.escaping === 'least' ? defaultMarkers[node.type]! : '*'
    const marker =
      node.data?.marker ?? (origin ? sourceOfNode(origin)[0]! : fallback)
    const fence = loose(marker.repeat(node.type === 'strong' ? 2 : 1))
    return concat([fence, ...(children ?? []), fence])
  }

  // Its lines may break, as they would in the next run.
  if (node.type === 'delete') {
    const fence = loose(origin ? /^~*/.exec(sourceOfNode(origin))![0] : '~~')
    return concat([fence, ...(children ?? []), fence])
  }

  const texts = children?.map(({text}) => text)
  const text =
    (origin && texts && splice(node, origin, texts)) ??
    serializeWith(node, texts, printer, escapes)
  if (!mayBreak(node.type, printer)) return whole(text)
  return node.type === 'inlineCode'
    ? looseCode(text)
    : around(text, children ?? [])
}

/** The indentation before a node that opens a line belongs to no node. */
function withIndents(
  {children = []}: AnyNode,
  parts: Prose[],
  {findOrigin}: Printer
): Prose[] {
  return parts.flatMap((part, index) => {
    const isAfterBreak = parts[index - 1]?.text.endsWith('\n')
    const origin = isAfterBreak ? findOrigin(children[index]!) : undefined
    const {end} = origin?.previous?.position ?? {}
    if (!origin || end?.line !== origin.position.start.line) return part
    return [loose(copyBetween(origin, end, origin.position.start)), part]
  })
}

/** Puts new children between the old delimiters of an unchanged parent. */
function splice(
  node: AnyNode,
  origin: Origin,
  texts: string[]
): string | undefined {
  const old = origin.node.children!.map(({position}) => position)
  if (
    old.length === 0 ||
    old.includes(undefined) ||
    !sameFields(node, origin.node)
  )
    return
  const isOneForOne = old.length === texts.length
  if (!isOneForOne && /^table(?:Row)?$/.test(node.type)) return
  // The text of an autolink is its address.
  if (node.type === 'link' && !sourceOfNode(origin).startsWith('[')) return
  if (
    node.type === 'linkReference' &&
    !sourceOfNode(origin).match(/\]\[[^\]]+\]$/)
  )
    return

  const {start, end} = origin.position
  const gapAfter = (index: number): string =>
    isOneForOne && index < old.length - 1
      ? copyBetween(origin, old[index]!.end, old[index + 1]!.start)
      : ''

  return (
    copyBetween(origin, start, old[0]!.start) +
    texts.map((text, index) => text + gapAfter(index)).join('') +
    copyBetween(origin, old.at(-1)!.end, end)
  )
}

const printed = (value: string): Printed => ({type: 'printed', value})

function serializeWith(
  node: AnyNode,
  texts: string[] | undefined,
  printer: Printer,
  escapes: ReadonlyMap<string, string>
): string {
  // A table is laid out from its cells' contents.
  if (node.type === 'tableRow' || node.type === 'tableCell')
    return `| ${texts!.join('')} `
  const children =
    node.type === 'table'
      ? tableRows(node, printer, escapes)
      : texts?.map(printed)
  return serialize(children ? {...node, children} : node, printer.dialect)
}

function tableRows(
  table: AnyNode,
  printer: Printer,
  escapes: ReadonlyMap<string, string>
): AnyNode[] {
  const inCell = new Map([...escapes, ['|', '\\|']])
  const content = (node: AnyNode): string =>
    printPhrasing(node, printer, inCell).text.replace(/(?<!\\)\|/g, '\\|')

  return table.children!.map((row) => ({
    ...row,
    // Prettier and most people make a column three wide at least.
    children: row.children!.map((cell, column) => {
      const value = cell.children!.map(content).join('')
      const width = Math.max(0, 3 - displayWidth(value))
      const left = {right: width, center: width >> 1, left: 0}[
        (table as Table).align?.[column] ?? 'left'
      ]
      return {
        ...cell,
        children: [printed(' '.repeat(left) + value + ' '.repeat(width - left))]
      }
    })
  }))
}
