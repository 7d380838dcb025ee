import {indentMeansCode} from '../parse/tag.js'
import {advance, commonIndent, trimEnd, trimStart} from '../text.js'
import type {BlockTag, Section} from '../tree.js'
import {mayRewrap, printBlocks} from './blocks.js'
import {sameNode} from './compare.js'
import {
  columnOf,
  hangsOfComment,
  isShallow,
  ownHang,
  shiftOf,
  type Hang
} from './hangs.js'
import {printHead} from './head.js'
import {copyBlock} from './origins.js'
import type {Printer} from './printer.js'

const defaultHang = 2
const plainHang = ' '.repeat(defaultHang)
const codeIndent = /(?: {4}|\t)$/

/** The spaces or line breaks between a tag's head and its body. */
function gapOf(tag: BlockTag, printer: Printer): string {
  const given = tag.spacing?.beforeBody
  const [first] = tag.children
  if (given?.includes('\n')) return given

  if (first && first.type !== 'paragraph') {
    const origin = first.data?.marker ? undefined : printer.findOrigin(first)
    const wasHere = origin?.position.start.line === origin?.lines[0]?.line
    if (given === undefined || !origin || !wasHere) return '\n'
  }

  const mayTouch = tag.value !== undefined || printHead(tag).endsWith('}')
  return given === '' && mayTouch ? '' : given || ' '
}

/** The indentation that all lines below a tag share. The parser would add it to the hang, unless it makes code. */
function spareIndent(below: string[]): number {
  const indent = commonIndent(below)
  return codeIndent.test(indent) && indentMeansCode(below) ? 0 : indent.length
}

/** Where a tag is printed. */
export interface Place {
  /** The column at which the comment's lines start. */
  gutter: number
  /** What precedes the tag on its first line. */
  lead: string
  /** The sections of its comment. */
  siblings: Section[]
}

/** A tag whose head is printed. */
interface Headed {
  tag: BlockTag
  gutter: number
  /** The lines of the head before its last. */
  above: string[]
  /** The head's last line, with the spaces that follow it. */
  last: string
  /** The line breaks before a body that starts below the head. */
  breaks: string
}

function printBlocksOf(
  {tag, gutter, last, breaks}: Headed,
  rest: number,
  {movedBy, spare}: {movedBy: number; spare: number},
  printer: Printer
): string[] {
  if (breaks)
    return printBlocks(tag, {first: rest, rest, gutter, spare}, printer)
  const {tabWidth, tags} = printer.dialect

  return printBlocks(
    tag,
    {
      first: advance(gutter, last, tabWidth),
      rest,
      gutter,
      movedBy,
      spare,
      isOnTagLine: true,
      afterHyphen: Boolean(tag.hyphen),
      hangs: tag.children.length === 1,
      mayStartBelow:
        tag.name !== undefined ||
        tag.typeExpression !== undefined ||
        printer.wrap?.keepBreaks === false,
      keepFirstBlock:
        tags.get(tag.tag)?.body === 'example' ||
        !/^(?:paragraph|html)$/.test(tag.children[0]!.type)
    },
    printer
  )
}

/** @param spare - Spaces that the body's own lines share, and that count as hang. */
function printWithHang(
  headed: Headed,
  hang: string,
  printer: Printer,
  {movedBy = 0, spare = 0} = {}
): string[] {
  const {tag, gutter, above, last, breaks} = headed
  const rest = advance(gutter, hang, printer.dialect.tabWidth) - spare
  const body =
    tag.value?.split(/\r\n?|\n/) ??
    printBlocksOf(headed, rest, {movedBy, spare}, printer)
  const all = breaks ? [...breaks.split('\n').slice(1), ...body] : body
  const opening = all[0] ?? ''
  const following = all.slice(1)
  const first =
    tag.children[0]?.type === 'paragraph' ? trimStart(opening) : opening
  const shared = tag.value === undefined ? spareIndent(following) : 0
  if (shared > 0 && spare === 0)
    return printWithHang(headed, hang, printer, {movedBy, spare: shared})
  const below =
    shared > 0 ? following.map((line) => line.slice(shared)) : following
  const isAligned =
    hang.length > 4 && hang.length === last.length && first !== ''

  if (tag.value === undefined && !isAligned && wouldMakeCode(hang, below))
    return printWithHang(atMargin(headed), plainHang, printer)

  return above.concat(
    first ? last + first : trimEnd(last),
    below.map((line) => line && hang + line)
  )
}

/** A tag without its indentation, which it cannot keep if its lines stand left of it. */
function atMargin(headed: Headed): Headed {
  const [first, ...others] = headed.above
  if (!headed.tag.spacing?.indent) return headed
  return first === undefined
    ? {...headed, last: trimStart(headed.last)}
    : {...headed, above: [trimStart(first), ...others]}
}

/** Whether a hang of four spaces would turn a paragraph after a blank line into code. */
const wouldMakeCode = (hang: string, below: string[]): boolean =>
  codeIndent.test(hang) &&
  indentMeansCode(below) &&
  !/^(?: {4}|\t)/.test(below.find(Boolean) ?? '')

/** A tag as it was read, if its lines still hang as they did. */
function asWritten(section: Section, printer: Printer): BlockTag | undefined {
  if (section.type !== 'blockTag' || !section.spacing?.hang) return undefined
  const old = printer.findOrigin(section)?.node as BlockTag | undefined
  return old?.spacing?.hang === section.spacing.hang ? old : undefined
}

/** The hang that a tag has, moved with the brace or the name that it stood under. */
function keptHang(
  {tag, breaks}: Headed,
  siblings: Section[],
  printer: Printer
): Hang | undefined {
  const hang = breaks ? tag.spacing?.hang : ownHang(tag)
  if (typeof hang !== 'string') return hang
  const shift = shiftOf(tag, asWritten(tag, printer))
  if (shift === 0) return hang
  // If a tag that did not move has the same hang, the column is the comment's
  // habit, and stood under this tag's brace only by chance.
  const isShared = siblings.some(
    (other) =>
      other.type === 'blockTag' &&
      other.spacing?.hang === hang &&
      shiftOf(other, asWritten(other, printer)) === 0
  )
  return isShared ? hang : ' '.repeat(hang.length + shift)
}

/** The hangs that a tag without one could take, the best first. */
function usualHangs(
  {tag, gutter, breaks}: Headed,
  siblings: Section[],
  printer: Printer
): Hang[] {
  const {wrap, habits} = printer
  const {tags} = printer.dialect
  if (breaks || tag.value !== undefined || tags.get(tag.tag)?.body) return ['']
  const given = ' '.repeat(wrap?.hangingIndent ?? defaultHang)
  if (!wrap?.inferHang) return [given]
  // A deep hang is borrowed from the file only if every tag here has room for it.
  const isCramped = (other: Section): boolean =>
    other.type === 'blockTag' &&
    other.children.length > 0 &&
    wrap.printWidth - gutter - printHead(other).length <= ampleRoom
  const ofComment = hangsOfComment(
    siblings.map((other) => asWritten(other, printer) ?? other),
    tag,
    tags
  )
  if (ofComment.some(isShallow)) return ofComment
  const ofFile = habits
    .hangs()
    .filter((hang) => isShallow(hang) || !siblings.some(isCramped))
  return ofComment.concat(ofFile, given)
}

const ampleRoom = 40

/** How many lines wrapping may add under a deep hang before a shallow one reads better. */
function mostAddedLines(room: number): number {
  if (room >= ampleRoom) return Infinity
  return room < 20 ? 0 : room < 30 ? 1 : 2
}

/** Prints a tag's head, and its body beside or below that. */
export function printTag(
  tag: BlockTag,
  {gutter, lead, siblings}: Place,
  printer: Printer
): string[] {
  const head = (lead + printHead(tag)).split('\n')
  if (!tag.value && tag.children.length === 0) return head

  const headed = headedBy(head, tag, gutter, printer)
  const line = loneLineOf(headed, printer)
  if (line) return headed.above.concat(headed.last + line)

  const own = keptHang(headed, siblings, printer)
  const usual = (): Hang[] => usualHangs(headed, siblings, printer)
  const chosen = own ?? usual()[0]!
  const hang = spacesOf(chosen, headed)

  const {wrap, rewrapped} = printer
  const lines = printWithHang(headed, hang, printer)
  if (!wrap || printer.rewrapped === rewrapped) return lines

  // A paragraph that had no hang gets the configured one, now that it is rewrapped anyway.
  if (own === '' && !wrap.inferHang && tag.children.length === 1)
    return printWithHang(headed, spacesOf(usual()[0]!, headed), printer)

  if (isShallow(chosen) || !isRibbon(lines, headed, hang, printer)) return lines
  const shallow = spacesOf(usual().find(isShallow) ?? plainHang, headed)
  const movedBy = own === undefined ? 0 : hang.length - shallow.length
  return printWithHang(headed, shallow, printer, {movedBy})
}

/** The text of a tag, if that is one old line that fits. It needs no hang, which takes long to choose. */
function loneLineOf(
  {tag, gutter, last, breaks}: Headed,
  printer: Printer
): string | undefined {
  const node = tag.children[0]
  if (
    breaks ||
    node?.type !== 'paragraph' ||
    tag.children.length > 1 ||
    tag.value !== undefined
  )
    return undefined
  const origin = printer.findOrigin(node)
  if (origin?.position.start.line !== origin?.position.end.line)
    return undefined
  const lines = origin && sameNode(node, origin.node) ? copyBlock(origin) : []
  const first = advance(gutter, last, printer.dialect.tabWidth)

  return lines.length === 1 &&
    !mayRewrap(lines, {first, rest: gutter, gutter}, printer)
    ? trimStart(lines[0]!)
    : undefined
}

function headedBy(
  head: string[],
  tag: BlockTag,
  gutter: number,
  printer: Printer
): Headed {
  const gap = gapOf(tag, printer)
  const breaks = gap.includes('\n') ? gap : ''
  const last = head.at(-1)! + (breaks ? '' : gap)
  return {tag, gutter, above: head.slice(0, -1), last, breaks}
}

/** What precedes the lines below a tag that has this hang. */
function spacesOf(hang: Hang, {tag, last}: Headed): string {
  const indent = tag.spacing?.indent ?? ''
  if (typeof hang === 'string')
    return tag.spacing?.outdented ? hang : indent + hang
  // In mid-line, a tag's own columns line up with nothing.
  const column = tag.spacing?.linesBefore !== 0 && columnOf(hang, tag)
  return column ? indent + ' '.repeat(column) : ' '.repeat(last.length)
}

/** Whether wrapping under a deep hang left a few words on each of many lines. */
function isRibbon(
  lines: string[],
  headed: Headed,
  hang: string,
  printer: Printer
): boolean {
  const start = advance(headed.gutter, hang, printer.dialect.tabWidth)
  const room = printer.wrap!.printWidth - start
  const unwrapped = printWithHang(headed, hang, {...printer, wrap: undefined})
  return lines.length - unwrapped.length > mostAddedLines(room)
}
