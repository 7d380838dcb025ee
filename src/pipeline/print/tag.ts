import {indentMeansCode} from '../parse/tag.js'
import {advance, commonIndent, trimStart} from '../text.js'
import type {BlockTag} from '../tree.js'
import {printBlocks} from './blocks.js'
import type {Printer} from './printer.js'

const defaultHang = 2
const codeIndent = /(?: {4}|\t)$/

/** The tag, its type, its name and its hyphen. */
function printHead(tag: BlockTag): string {
  const spacing = tag.spacing ?? {}
  let type = ''
  let name = ''

  if (tag.typeExpression !== undefined) {
    type = `${spacing.beforeType ?? ' '}{${tag.typeExpression}}`
  }

  if (tag.name !== undefined) {
    const value =
      tag.default === undefined ? '' : (spacing.equals ?? '=') + tag.default
    const mayTouch = type !== '' && !spacing.typeLast
    const before =
      spacing.beforeName === '' && mayTouch ? '' : spacing.beforeName || ' '
    name = before + (tag.optional || value ? `[${tag.name}${value}]` : tag.name)
  }

  const hyphen = tag.hyphen ? `${spacing.beforeHyphen ?? ' '}-` : ''
  return `@${tag.tag}${spacing.typeLast ? name + type : type + name}${hyphen}`
}

/** What parts the body from the head: spaces, or line breaks. */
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

/** What all lines below a tag share would be read as a part of its hang, unless it makes code. */
function spareIndent(below: string[]): number {
  const indent = commonIndent(below)
  return codeIndent.test(indent) && indentMeansCode(below) ? 0 : indent.length
}

/**
 * @param gutter - The column at which the comment's lines start.
 * @param lead - What precedes the tag on its first line.
 */
export function printTag(
  tag: BlockTag,
  gutter: number,
  lead: string,
  printer: Printer
): string[] {
  const head = (lead + printHead(tag)).split('\n')
  if (!tag.value && tag.children.length === 0) return head

  const {tabWidth, tags} = printer.dialect
  const spacing = tag.spacing ?? {}
  const gap = gapOf(tag, printer)
  const isBelow = gap.includes('\n')
  const last = head.pop()! + (isBelow ? '' : gap)
  const start = advance(gutter, last, tabWidth)
  const kind = tags.get(tag.tag)?.body
  const hangs = tag.value === undefined && kind === undefined && !isBelow
  const usualHang = ' '.repeat(
    hangs ? (printer.wrap?.hangingIndent ?? defaultHang) : 0
  )
  const indent = spacing.indent ?? ''

  function printBody(hang: string, spare = 0): string[] {
    const rest = advance(gutter, hang, tabWidth) - spare
    const body =
      tag.value?.split(/\r\n?|\n/) ??
      printBlocks(
        tag,
        isBelow
          ? {first: rest, rest, gutter}
          : {
              first: start,
              gutter,
              isOnTagLine: true,
              hangs: tag.children.length === 1,
              rest,
              mayStartBelow:
                tag.name !== undefined ||
                tag.typeExpression !== undefined ||
                printer.wrap?.keepBreaks === false,
              keepFirstBlock:
                kind === 'example' || tag.children[0]?.type !== 'paragraph'
            },
        printer
      )
    const lines = isBelow ? [...gap.split('\n').slice(1), ...body] : body
    const [opening = '', ...following] = lines
    const first =
      tag.children[0]?.type === 'paragraph' ? trimStart(opening) : opening
    const shared = tag.value === undefined ? spareIndent(following) : 0
    if (shared > 0 && spare === 0) return printBody(hang, shared)
    const below =
      shared > 0 ? following.map((line) => line.slice(shared)) : following
    const isAligned =
      hang.length > 4 && hang.length === last.length && first !== ''

    if (
      tag.value === undefined &&
      codeIndent.test(hang) &&
      !isAligned &&
      indentMeansCode(below)
    ) {
      const opensWithCode = below.find(Boolean)?.startsWith('    ')
      if (!opensWithCode) return printBody(' '.repeat(defaultHang))
    }

    return [...head, last + first, ...below.map((line) => line && hang + line)]
  }

  if (spacing.aligned && !isBelow) {
    // Under a long head, alignment would leave room for a word a line.
    const isCramped = printer.wrap && printer.wrap.printWidth - start < 20
    const {rewrapped} = printer
    const lines = printBody(' '.repeat(last.length))
    return isCramped && printer.rewrapped > rewrapped
      ? printBody(indent + usualHang)
      : lines
  }

  const {rewrapped} = printer
  const lines = printBody(indent + (spacing.hang ?? usualHang))
  // A lone paragraph that is rewrapped anyway may as well hang.
  const gainsHang =
    hangs &&
    spacing.hang === '' &&
    tag.children.length === 1 &&
    printer.rewrapped > rewrapped
  return gainsHang ? printBody(indent + usualHang) : lines
}
