// Prints a comment of which only some sections were read, to the same text as
// `printComment` would. Whatever is in doubt is left to that.
import {anyOf} from '../../patterns.js'
import {textOf} from '../parse/lines.js'
import {entangling, readPart, type Part, type Parted} from '../parse/parts.js'
import {advance} from '../text.js'
import type {BlockTag, Layout, Section} from '../tree.js'
import {mayRewrap, printBlocks, sameLines} from './blocks.js'
import {sameNode} from './compare.js'
import {crowdsFrame, frameOnOneLine} from './frame.js'
import {createOriginFinder, type FindOrigin} from './origins.js'
import type {Printer} from './printer.js'
import {printTag} from './tag.js'
import {readsBackAs} from './verify.js'

type FilePrinter = Pick<Printer, 'dialect' | 'habits'>

/** Printed lines with any of these change the frame, or the sections around them. */
const spillsOver = anyOf([
  /\*\/|\r/,
  /^(?:[ \t\n]|$)/, // No text at the start of the first line,
  /[ \t](?:\n|$)|\n$/, // or at the end of any.
  /\n@/
])

/** The lines of a section, which are its old ones unless a plugin or wrapping has work there. */
function printPart(
  part: Part,
  {parts}: Parted,
  gutter: number,
  printer: Printer
): string[] | undefined {
  const {dialect} = printer
  const old = part.lines.map(textOf)
  const margin = {first: gutter, rest: gutter, gutter}
  const isChanged =
    part.read && !sameNode(part.read.node, part.read.sections[0]!)
  if (!isChanged && !mayRewrap(old, margin, printer)) return old
  const read = readPart(part, dialect)
  const {node} = read
  if (!isChanged && node.children.length === 0) return old

  const findOwn = createOriginFinder([read])
  let isMixed = false
  const findOrigin: FindOrigin = (child) => {
    const origin = findOwn(child)
    isMixed ||= !origin && child.position !== undefined
    return origin
  }

  const siblings = (leastLines: number): Section[] =>
    parts
      .filter((other) => other.read ?? other.lines.length >= leastLines)
      .map((other) => readPart(other, dialect).node)

  const own = {...printer, findOrigin}
  if (node.type === 'blockTag' && hasMoved(node, part)) return undefined
  const lines =
    node.type === 'blockTag'
      ? printTag(node, {gutter, lead: '', siblings}, own)
      : printBlocks(node, margin, own)
  if (isMixed) return undefined
  if (!isChanged && sameLines(lines, old)) return old
  const text = lines.join('\n')

  return spillsOver.test(text) ||
    entangling.test(text) ||
    !readsBackAs(lines, node, dialect)
    ? undefined
    : lines
}

const hasMoved = ({spacing}: BlockTag, {breaks}: Part): boolean =>
  Boolean(spacing?.indent) || (breaks > 0 && spacing?.linesBefore !== breaks)

const isRead = ({read}: Part): boolean => read !== undefined

/** The text of a comment, or nothing if it has to be printed whole. */
export function printParts(
  comment: Parted,
  layout: Layout,
  lineEnding: string,
  file: FilePrinter
): string | undefined {
  const {text, indent, fixedLines, parts} = comment
  const {dialect, habits} = file
  if (fixedLines && !parts.some(isRead)) return text
  const wrap = fixedLines ? undefined : layout.wrap
  const isSingle = text[3] === ' '
  if (wrap && dialect.wrapStrategyOf?.(wrap)?.keepsComment) return undefined
  if (
    !isSingle &&
    (fixedLines || !text.startsWith(`${lineEnding}${indent} `, 3))
  )
    return undefined

  const star = `${lineEnding}${indent} *`
  const gutter = advance(0, `${indent} * `, dialect.tabWidth)
  const printer: Printer = {
    dialect,
    habits,
    findOrigin: () => undefined,
    wrap,
    escaping: 'least',
    rewrapped: 0
  }

  let result = '/**'

  for (const part of parts) {
    const lines = printPart(part, comment, gutter, printer)
    if (!lines) return undefined

    if (isSingle) {
      const end = advance(gutter, lines[0]!, dialect.tabWidth)
      const mayGrow =
        lines.length > 1 ||
        (wrap &&
          crowdsFrame(end, wrap.printWidth) &&
          readPart(part, dialect).node.children.length > 0)
      if (!mayGrow) return frameOnOneLine(lines)
      if (!wrap || habits.hasWideGutter()) return undefined
      // Two more lines are worth it only if the text then fits.
      if (lines.length === 1 && end > wrap.printWidth)
        return frameOnOneLine(lines)
    }

    if (part.breaks > 1) result += star.repeat(part.breaks - 1)
    for (const line of lines) result += line ? `${star} ${line}` : star
  }

  return `${result}${star}/`
}
