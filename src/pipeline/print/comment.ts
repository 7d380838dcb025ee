import {textOf} from '../parse/lines.js'
import type {Original} from '../parse/original.js'
import {keepsTidy} from '../parse/tidy.js'
import type {Dialect} from '../settings.js'
import {advance, fitsIn} from '../text.js'
import type {DocComment, Layout} from '../tree.js'
import {sameLines} from './blocks.js'
import {sameNodes} from './compare.js'
import {
  crowdsFrame,
  frameAsBefore,
  frameOnOneLine,
  frameOnOwnLines,
  gutterOf,
  isStarless,
  takesWideGutter,
  wouldMoveTags
} from './frame.js'
import {withoutSharedMargin} from './margin.js'
import {hasDoubleCloser} from './habits.js'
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
  /**
   * When a comment that has no stars stays without them: `always`, `never`, or
   * only while it has `indented` text, which stars would turn into code.
   */
  starless: 'always' | 'indented' | 'never'
  lineEnding: () => string
}

export type Outcome = {text: string} | {fault: string}

type FilePrinter = Pick<
  Printer,
  'dialect' | 'findOrigin' | 'habits' | 'unwrapped'
>

/** Prints a comment, or copies it if neither plugins nor layout change it. */
export function printComment(job: Job, file: FilePrinter): Outcome {
  const {node, layout, original} = job
  const outcome = print(job, file)
  if (!original || !layout.wrap || textIn(outcome) === original.text)
    return outcome
  const stays = file.dialect
    .wrapStrategyOf?.(layout.wrap)
    ?.keepsComment?.(
      {node, before: original.text, after: textIn(outcome)},
      (unwrapped) => textIn(print(job, {...file, unwrapped}))
    )
  return stays ? {text: original.text} : outcome
}

const textIn = (outcome: Outcome): string | undefined =>
  'text' in outcome ? outcome.text : undefined

/** What is decided about a comment before any of its text is printed. */
interface Plan {
  job: Job
  file: FilePrinter
  /** The job's layout, or none for a comment that must keep its lines. */
  layout: Layout
  wrap: Layout['wrap']
  /** The original, if no plugin changed what it says. */
  unchanged: Original | undefined
  staysStarless: boolean
  /** What precedes the text on each line, such as `   * `. */
  gutter: string
  /** The column at which the text starts. */
  column: number
}

/** The text of a comment without its frame. */
interface Draft {
  lines: string[]
  /** `lines` without the spaces that all of them start with. */
  outdented: string[]
}

function print(job: Job, file: FilePrinter): Outcome {
  const {node, original} = job
  const layout = node.verbatim ? {} : job.layout
  const unchanged =
    original && sameNodes(node.children, original.sections)
      ? original
      : undefined
  if (unchanged && needsNoLayout(unchanged, job, layout, file.dialect))
    return {text: unchanged.text}

  const plan = planOf(job, file, layout, unchanged)
  let fault: string | undefined

  // Each round escapes more, until the text reads back as the tree.
  for (const escaping of escapings) {
    const draft = draftOf(plan, escaping)
    if (needsStars(draft, plan)) return print({...job, starless: 'never'}, file)

    if (job.fixedLines && original && wouldMoveTags(draft.lines, original))
      return {fault: 'it has no stars, and its margin would move'}

    const framed = frame(trimLineEnds(draft.outdented), plan)
    if (!framed)
      return {
        fault: 'it must keep its number of lines, since code depends on that'
      }

    const text = joinFramed(framed, draft.lines, job)
    if (unchanged && (text === unchanged.text || mayStay(draft, framed, plan)))
      return {text: unchanged.text}

    fault = findFault(text, node.children, original, file.dialect)
    if (!fault) return {text}
  }

  return {fault: fault!}
}

/** Whether a layout has no work in a comment that no plugin changed. */
function needsNoLayout(
  {frame, fit}: Original,
  {fixedLines}: Job,
  layout: Layout,
  dialect: Dialect
): boolean {
  const wrap = fixedLines ? undefined : layout.wrap
  const hasLayout = wrap ?? layout.tidyGutter ?? layout.lines

  return (
    !hasLayout ||
    frame.lines.length === 0 ||
    (fixedLines && frame.breaks > 0) ||
    (fit === 'tidy' && keepsTidy(layout, dialect))
  )
}

function planOf(
  job: Job,
  file: FilePrinter,
  layout: Layout,
  unchanged: Original | undefined
): Plan {
  const {original, indent, fixedLines, starless} = job
  const wrap = fixedLines ? undefined : layout.wrap
  const staysStarless =
    isStarless(original) &&
    (starless === 'always' || starless === original!.frame.gutter)
  const keepsGutter = fixedLines || staysStarless
  // ` *  Text`, in a file that has two spaces after its stars.
  const isWide =
    !keepsGutter &&
    !layout.addStars &&
    takesWideGutter(original) &&
    file.habits.hasWideGutter()
  const gutter = gutterOf(indent, original, keepsGutter) + (isWide ? ' ' : '')
  const column = advance(0, gutter, file.dialect.tabWidth)

  return {job, file, layout, wrap, unchanged, staysStarless, gutter, column}
}

function draftOf(plan: Plan, escaping: Printer['escaping']): Draft {
  const {job, file, wrap, column} = plan
  const kept = linesToKeep(plan)
  const printWith = (spare: number): string[] =>
    kept ??
    printSections(
      job.node.children,
      job.original,
      column,
      {
        dialect: file.dialect,
        findOrigin: file.findOrigin,
        habits: file.habits,
        unwrapped: file.unwrapped,
        wrap,
        escaping,
        rewrapped: 0
      },
      spare
    )
  const lines = printWith(0)

  return {
    lines,
    outdented: job.fixedLines ? lines : withoutSharedMargin(lines, printWith)
  }
}

/** The old lines, if neither a plugin nor wrapping has work in them. */
function linesToKeep({
  unchanged,
  wrap,
  column,
  file
}: Plan): string[] | undefined {
  const lines = unchanged?.frame.lines.map(textOf)
  if (!lines || !wrap) return lines
  const fits = (line: string): boolean =>
    fitsIn(wrap.printWidth, column, line, file.dialect.tabWidth)
  return wrap.style === 'overflow' && lines.every(fits) ? lines : undefined
}

/** A comment that went without stars for its indented text gets them once that is gone. */
const needsStars = ({outdented}: Draft, {job, staysStarless}: Plan): boolean =>
  staysStarless &&
  job.starless === 'indented' &&
  !hasIndentedDescription(outdented)

/** Without `tidyGutter`, a crooked frame around the same lines is no reason for an edit. */
function mayStay({lines}: Draft, framed: string[], plan: Plan): boolean {
  const old = plan.unchanged!.frame

  return (
    !plan.layout.tidyGutter &&
    (framed.length === 1) === (old.breaks === 0) &&
    sameLines(trimLineEnds(lines), trimLineEnds(old.lines.map(textOf)))
  )
}

/** A comment of fixed lines keeps its frame too, if its text is as before. */
function joinFramed(framed: string[], lines: string[], job: Job): string {
  if (framed.length === 1) return framed[0]!
  const old = job.fixedLines ? job.original : undefined
  if (old && sameLines(lines, old.frame.lines.map(textOf))) return old.text
  return framed.join(job.lineEnding())
}

/** Adds the opener, the gutter and the closer, unless the lines do not fit a fixed frame. */
function frame(lines: string[], plan: Plan): string[] | undefined {
  const {original, indent, fixedLines, starless} = plan.job
  if (fixedLines)
    return original ? frameAsBefore(lines, original) : [frameOnOneLine(lines)]

  return lines.length <= 1 && takesOneLine(lines[0] ?? '', plan)
    ? [frameOnOneLine(lines)]
    : frameOnOwnLines(
        lines,
        plan.gutter,
        indent,
        original,
        starless === 'always',
        keepsDoubleCloser(plan) ? '**/' : '*/'
      )
}

/** A closer with two stars stays if the file has others, unless the layout writes all frames anew. */
const keepsDoubleCloser = ({job, layout, file}: Plan): boolean =>
  !layout.addStars &&
  layout.lines !== 'single' &&
  hasDoubleCloser(job.original?.text ?? '') &&
  file.habits.doublesCloser()

function takesOneLine(
  line: string,
  {job, layout, file: {dialect}}: Plan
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
  const fits = !crowdsFrame(end, width)
  if (!job.original) return fits
  if (!wasSingle) return false
  // Moving the opener and the closer to their own lines is worth it only if the
  // comment has prose, and that prose then fits.
  const hasProse = job.node.children.some(({children}) => children.length > 0)
  return fits || !layout.wrap || !hasProse || end > width
}

/** Tools ignore the indentation of a line without a star, but would take it for code after one. */
function hasIndentedDescription(lines: string[]): boolean {
  const first = lines.find((line) => /^(?:[ \t]+\S|@)/.test(line))
  return first !== undefined && !/^[ \t]*@/.test(first)
}
