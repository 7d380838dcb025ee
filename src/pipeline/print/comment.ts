import {withoutMargin} from '../parse/gutter.js'
import {looseLines, textOf} from '../parse/lines.js'
import type {Original} from '../parse/original.js'
import {keepsTidy} from '../parse/tidy.js'
import type {Dialect} from '../settings.js'
import {advance} from '../text.js'
import type {DocComment, Layout} from '../tree.js'
import {sameLines} from './blocks.js'
import {sameNodes} from './compare.js'
import {
  frameAsBefore,
  frameOnOneLine,
  frameOnOwnLines,
  gutterOf,
  isStarless,
  takesWideGutter
} from './frame.js'
import {escapings, type Printer} from './printer.js'
import {printSections, trimLineEnds} from './sections.js'
import {findFault} from './verify.js'

/** A comment to print, and where it goes. */
export interface Job {
  node: DocComment
  /** Absent for a new comment. */
  original: Original | undefined
  indent: string
  fixedLines: boolean
  layout: Layout
  /** Whether a comment that has no stars goes without: where it must, or at all. */
  starless: 'always' | 'indented' | 'never'
  lineEnding: () => string
}

export type Outcome = {text: string} | {fault: string}

type FilePrinter = Pick<
  Printer,
  'dialect' | 'findOrigin' | 'habits' | 'keepsHtml'
>

/** Prints a comment, or copies it if neither plugins nor layout change it. */
export function printComment(job: Job, file: FilePrinter): Outcome {
  const {layout, original} = job

  // Formatters that refill all else leave HTML long, and that alone is not worth a diff.
  if (layout.wrap?.keepBreaks === false && original && hasHtml(job.node)) {
    const outcome = print(job, {...file, keepsHtml: true})
    if ('text' in outcome && outcome.text === original.text) return outcome
  }

  const outcome = print(job, file)
  const isSettled =
    layout.wrap?.settledLines &&
    original &&
    'text' in outcome &&
    outcome.text === withoutPadding(original.text)
  return isSettled ? {text: original.text} : outcome
}

/** Prettier takes the padding after the head of a tag for a hard break, and keeps two spaces of it. */
const withoutPadding = (text: string): string =>
  text.replace(/(?<=\S) {2}(?=[\r\n])/g, '')

const hasHtml = ({children}: DocComment): boolean =>
  children.some((section) => section.children.some(({type}) => type === 'html'))

function print(job: Job, file: FilePrinter): Outcome {
  const {dialect} = file
  const {node, original, indent, fixedLines} = job
  const layout = node.verbatim ? {} : job.layout
  const wrap = fixedLines ? undefined : layout.wrap
  const unchanged =
    original && sameNodes(node.children, original.sections)
      ? original
      : undefined

  if (unchanged) {
    const {breaks, lines} = unchanged.frame
    const hasLayout = wrap ?? layout.tidyGutter ?? layout.lines
    if (!hasLayout || lines.length === 0 || (fixedLines && breaks > 0))
      return {text: unchanged.text}
  }

  if (unchanged?.isTidy && keepsTidy(layout, dialect))
    return {text: unchanged.text}

  const staysStarless =
    isStarless(original) &&
    (job.starless === 'always' || job.starless === original!.frame.gutter)
  const keepsGutter = fixedLines || staysStarless
  const isWide =
    !keepsGutter &&
    !layout.addStars &&
    takesWideGutter(original) &&
    file.habits.hasWideGutter()
  const prefix = gutterOf(indent, original, keepsGutter) + (isWide ? ' ' : '')
  const gutter = advance(0, prefix, dialect.tabWidth)
  const oldLines = unchanged?.frame.lines.map(textOf)
  const isSettled =
    oldLines &&
    (!wrap ||
      (wrap.style === 'overflow' &&
        oldLines.every(
          (line) => advance(gutter, line, dialect.tabWidth) <= wrap.printWidth
        )))
  let fault: string | undefined

  for (const escaping of escapings) {
    const printFrom = (column: number): string[] =>
      isSettled
        ? oldLines
        : printSections(node.children, original, column, {
            ...file,
            wrap,
            escaping,
            rewrapped: 0
          })
    const lines = printFrom(gutter)

    // The text may now have a margin. A second run would take it off, and use the room.
    const margin =
      fixedLines || lines[0]?.[0] !== ' '
        ? 0
        : lines[0].length - outdent(lines)[0]!.length
    const outdented = margin > 0 ? outdent(printFrom(gutter - margin)) : lines

    if (
      staysStarless &&
      job.starless === 'indented' &&
      !hasIndentedDescription(outdented)
    ) {
      return print({...job, starless: 'never'}, file)
    }

    const framed = frame(trimLineEnds(outdented), prefix, job, layout, dialect)
    if (!framed)
      return {
        fault: 'it must keep its number of lines, since code depends on that'
      }

    if (
      unchanged &&
      !layout.tidyGutter &&
      sameLines(trimLineEnds(lines), trimLineEnds(oldLines!))
    ) {
      if ((framed.length === 1) === (unchanged.frame.breaks === 0))
        return {text: unchanged.text}
    }

    const text = joinFramed(framed, lines, job)
    if (unchanged && text === unchanged.text) return {text}
    fault = findFault(text, node.children, original, dialect)
    if (!fault) return {text}
  }

  return {fault: fault!}
}

/** A comment of fixed lines keeps its frame too, if its text is as before. */
function joinFramed(framed: string[], lines: string[], job: Job): string {
  if (framed.length === 1) return framed[0]!
  const old = job.fixedLines ? job.original : undefined
  if (old && sameLines(lines, old.frame.lines.map(textOf))) return old.text
  return framed.join(job.lineEnding())
}

const outdent = (lines: string[]): string[] =>
  withoutMargin(looseLines(lines.join('\n')), false).map(textOf)

function frame(
  lines: string[],
  gutter: string,
  job: Job,
  layout: Layout,
  dialect: Dialect
): string[] | undefined {
  const {original, indent} = job
  if (job.fixedLines)
    return original ? frameAsBefore(lines, original) : [frameOnOneLine(lines)]

  return lines.length <= 1 && takesOneLine(lines[0] ?? '', job, layout, dialect)
    ? [frameOnOneLine(lines)]
    : frameOnOwnLines(lines, gutter, indent, original)
}

function takesOneLine(
  line: string,
  job: Job,
  layout: Layout,
  dialect: Dialect
): boolean {
  // Beside the opener, indented code would be text.
  if (
    /^(?: {4}|\t)/.test(line) &&
    job.node.children[0]?.children[0]?.type === 'code'
  )
    return false
  const wasSingle = job.original?.frame.breaks === 0
  if (layout.lines)
    return layout.lines === 'single' || (layout.lines === 'keep' && wasSingle)
  const width = layout.wrap?.printWidth ?? dialect.printWidth
  const end = advance(0, `${job.indent} * ${line}`, dialect.tabWidth)
  const fits = end + '/ */'.length <= width
  if (!job.original) return fits
  if (!wasSingle) return false
  // Two more lines are worth it only if there is prose, and it then fits.
  const hasProse = job.node.children.some(({children}) => children.length > 0)
  return fits || !layout.wrap || !hasProse || end > width
}

/** Readers ignore the indentation of starless lines, and would see it after a star. */
function hasIndentedDescription(lines: string[]): boolean {
  const first = lines.find((line) => /^(?:[ \t]+\S|@)/.test(line))
  return first !== undefined && !/^[ \t]*@/.test(first)
}
