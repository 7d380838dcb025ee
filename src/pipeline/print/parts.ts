// Prints a comment of which only some sections were read, to the same text as
// `printComment` would. Whatever is in doubt is left to that.
import {anyOf} from '../../patterns.js'
import {
  entangling,
  readPart,
  sectionOf,
  textsOf,
  type Part,
  type Parted,
  type ReadPart
} from '../parse/parts.js'
import {advance} from '../text.js'
import type {BlockTag, Layout, Section} from '../tree.js'
import {mayRewrap, printBlocks} from './blocks.js'
import {sameNode} from './compare.js'
import {crowdsFrame, frameOnOneLine} from './frame.js'
import type {Habits} from './habits.js'
import {createOwnFinder} from './origins.js'
import type {Margin, Printer} from './printer.js'
import {printTag, type Place} from './tag.js'
import {isOnlyRewrapped, readsBackAs} from './verify.js'

/** Printed lines with any of these change the frame, or the sections around them. */
const spillsOver = anyOf([
  /\*\/|\r/,
  /^(?:[ \t\n]|$)/, // No text at the start of the first line,
  /[ \t](?:\n|$)|\n$/, // or at the end of any.
  /\n@/
])

const hasMoved = ({spacing}: BlockTag, {breaks}: Part): boolean =>
  Boolean(spacing?.indent) || (breaks > 0 && spacing?.linesBefore !== breaks)

/** The lines of a section that a plugin or wrapping has work in, or `'same'`. */
function printPart(
  part: Part,
  comment: Parted,
  margin: Margin,
  printer: Printer
): string[] | 'same' | undefined {
  const isChanged =
    part.node !== undefined && !sameNode(part.node, part.read!.sections[0]!)
  const old = textsOf(part, comment)
  if (!isChanged && !mayRewrap(old, margin, printer)) return 'same'
  const read = readPart(part, comment)
  const node = isChanged ? part.node! : read.sections[0]!
  if (!isChanged && node.children.length === 0) return 'same'
  if (isChanged && node.type === 'blockTag' && hasMoved(node, part))
    return undefined

  const lines = printSection(node, read, comment, margin, printer)
  const text = lines?.join('\n') ?? ''
  if (!lines || spillsOver.test(text) || entangling.test(text)) return undefined

  return (!isChanged && isOnlyRewrapped(node, old.join('\n'), text)) ||
    readsBackAs(lines, node, printer.dialect)
    ? lines
    : undefined
}

/** Gives nothing if the section has nodes from elsewhere. */
function printSection(
  node: Section,
  read: ReadPart,
  comment: Parted,
  margin: Margin,
  printer: Printer
): string[] | undefined {
  let isMixed = false
  printer.findOrigin = createOwnFinder(read, () => (isMixed = true))

  const siblings: Place['siblings'] = (wanted) =>
    comment.parts
      .filter(
        ({node, source}) =>
          node ??
          (source[0] === '@' && (wanted === 'tags' || source.includes('\n')))
      )
      .map((other) => sectionOf(other, comment))

  const lines =
    node.type === 'blockTag'
      ? printTag(node, {gutter: margin.gutter, lead: '', siblings}, printer)
      : printBlocks(node, margin, printer)
  return isMixed ? undefined : lines
}

const framed = (lines: string[], star: string): string =>
  lines.reduce((text, line) => (line ? `${text}${star} ${line}` : text + star))

/** A comment of one line, which may get lines of its own. */
function printSingle(
  comment: Parted,
  star: string,
  margin: Margin,
  printer: Printer
): string | undefined {
  const {wrap, dialect, habits} = printer
  const part = comment.parts[0]!
  const printed = printPart(part, comment, margin, printer)
  if (!printed) return undefined
  const lines = printed === 'same' ? [part.source] : printed
  const end = advance(margin.gutter, lines[0]!, dialect.tabWidth)
  const mayGrow =
    lines.length > 1 ||
    (wrap &&
      crowdsFrame(end, wrap.printWidth) &&
      sectionOf(part, comment).children.length > 0)

  if (!mayGrow) return printed === 'same' ? comment.text : frameOnOneLine(lines)
  if (!wrap || habits.hasWideGutter()) return undefined
  // Two more lines are worth it only if the text then fits.
  return lines.length === 1 && end > wrap.printWidth
    ? frameOnOneLine(lines)
    : `/**${star} ${framed(lines, star)}${star}/`
}

const isEdited = ({node}: Part): boolean => node !== undefined
const noOrigin = (): undefined => undefined

/** The text of a comment, or nothing if it has to be printed whole. */
export function printParts(
  comment: Parted,
  layout: Layout,
  lineEnding: string,
  habits: Habits
): string | undefined {
  const {text, indent, fixedLines, parts, dialect} = comment
  if (fixedLines && !parts.some(isEdited)) return text
  const wrap = fixedLines ? undefined : layout.wrap
  const star = `${lineEnding}${indent} *`
  if (wrap && dialect.wrapStrategyOf?.(wrap)?.keepsComment) return undefined
  if (comment.star && (fixedLines || comment.star !== star)) return undefined

  const gutter = advance(0, `${indent} * `, dialect.tabWidth)
  const margin = {first: gutter, rest: gutter, gutter}
  const printer: Printer = {
    dialect,
    habits,
    findOrigin: noOrigin,
    wrap,
    escaping: 'least',
    rewrapped: 0
  }
  if (!comment.star) return printSingle(comment, star, margin, printer)
  let result = ''
  let copied = 0

  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]!
    const lines = printPart(part, comment, margin, printer)
    if (!lines) return undefined
    if (lines === 'same') continue
    result += text.slice(copied, part.from) + framed(lines, star)
    copied = part.from + part.source.length
  }

  return result + text.slice(copied)
}
