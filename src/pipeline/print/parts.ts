// Prints a comment of which only some sections were read, to the same text as
// `printComment` would. Whatever is in doubt is left to that.
import {anyOf} from '../../patterns.js'
import {textOf} from '../parse/lines.js'
import {
  entangling,
  readPart,
  sectionOf,
  type Part,
  type Parted
} from '../parse/parts.js'
import {advance} from '../text.js'
import type {BlockTag, Layout, Section} from '../tree.js'
import {mayRewrap, printBlocks} from './blocks.js'
import {sameNode} from './compare.js'
import {crowdsFrame, frameOnOneLine} from './frame.js'
import {createOwnFinder} from './origins.js'
import type {Margin, Printer} from './printer.js'
import {printTag} from './tag.js'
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

/** The lines of a section, which are its old ones unless a plugin or wrapping has work there. */
function printPart(
  part: Part,
  parts: Part[],
  margin: Margin,
  printer: Printer
): string[] | undefined {
  const old = part.lines.map(textOf)
  const isChanged =
    part.node !== undefined && !sameNode(part.node, part.read!.sections[0]!)
  return isChanged || mayRewrap(old, margin, printer)
    ? reprint(part, {parts, old, isChanged}, margin, printer)
    : old
}

function reprint(
  part: Part,
  {parts, old, isChanged}: {parts: Part[]; old: string[]; isChanged: boolean},
  margin: Margin,
  printer: Printer
): string[] | undefined {
  const {dialect} = printer
  const read = readPart(part, dialect)
  const node = isChanged ? part.node! : read.sections[0]!
  if (!isChanged && node.children.length === 0) return old
  if (isChanged && node.type === 'blockTag' && hasMoved(node, part))
    return undefined

  let isMixed = false
  printer.findOrigin = createOwnFinder(read, () => (isMixed = true))

  const siblings = (leastLines: number): Section[] =>
    parts
      .filter((other) => other.node ?? other.lines.length >= leastLines)
      .map((other) => sectionOf(other, dialect))

  const lines =
    node.type === 'blockTag'
      ? printTag(node, {gutter: margin.gutter, lead: '', siblings}, printer)
      : printBlocks(node, margin, printer)
  const text = lines.join('\n')
  if (isMixed || spillsOver.test(text) || entangling.test(text))
    return undefined

  return (!isChanged && isOnlyRewrapped(node, old.join('\n'), text)) ||
    readsBackAs(lines, node, dialect)
    ? lines
    : undefined
}

const isEdited = ({node}: Part): boolean => node !== undefined
const noOrigin = (): undefined => undefined

/** The text of a comment, or nothing if it has to be printed whole. */
export function printParts(
  {text, indent, fixedLines, parts}: Parted,
  layout: Layout,
  lineEnding: string,
  {dialect, habits}: Pick<Printer, 'dialect' | 'habits'>
): string | undefined {
  if (fixedLines && !parts.some(isEdited)) return text
  const wrap = fixedLines ? undefined : layout.wrap
  const isSingle = text[3] === ' '
  const star = `${lineEnding}${indent} *`
  if (wrap && dialect.wrapStrategyOf?.(wrap)?.keepsComment) return undefined
  if (!isSingle && (fixedLines || !text.startsWith(star, '/**'.length)))
    return undefined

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
  let result = '/**'

  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]!
    const lines = printPart(part, parts, margin, printer)
    if (!lines) return undefined

    if (isSingle) {
      const end = advance(gutter, lines[0]!, dialect.tabWidth)
      const mayGrow =
        lines.length > 1 ||
        (wrap &&
          crowdsFrame(end, wrap.printWidth) &&
          sectionOf(part, dialect).children.length > 0)
      if (!mayGrow) return frameOnOneLine(lines)
      if (!wrap || habits.hasWideGutter()) return undefined
      // Two more lines are worth it only if the text then fits.
      if (lines.length === 1 && end > wrap.printWidth)
        return frameOnOneLine(lines)
    }

    if (part.breaks > 1) result += star.repeat(part.breaks - 1)
    for (let row = 0; row < lines.length; row++)
      result += lines[row] ? `${star} ${lines[row]}` : star
  }

  return `${result}${star}/`
}
