import type {VFile} from 'vfile'
import {walk} from '../helpers/walk.js'
import {meaningOf} from '../print/compare.js'
import {applyEdits, type Edit} from '../print/edits.js'
import {originFinderOf, type FindOrigin} from '../print/origins.js'
import type {Printer} from '../print/printer.js'
import type {Dialect} from '../settings.js'
import {canEncode} from '../source/encoding.js'
import {createLocator} from '../source/locator.js'
import {createLineEndings} from '../source/placement.js'
import type {AnyNode, Encoding, WrapLayout} from '../tree.js'
import {createNameTest} from '../wrap/sentences.js'
import {changesOf, type Change} from './changes.js'
import type {Range} from './ignores.js'
import {createProseTests, type ProseTests} from './prose.js'
import type {Document, ReadDocument} from './read.js'
import {soundDrafts, type Draft} from './verify.js'
import {wrappingOf, type Wrapping} from './wrapping.js'

/** A file to print, and all that decides how. */
export interface Job {
  document: Document
  encoding: Encoding
  ignored: Range[]
  dialect: Dialect
  read: ReadDocument
  wrap: WrapLayout | undefined
  keepsOwnStyle: boolean
}

function createPrinter(
  {document: {text}, dialect}: Job,
  findOrigin: FindOrigin,
  wrap: WrapLayout | undefined
): Printer {
  return {
    dialect,
    findOrigin,
    habits: {
      hangs: () => [],
      isName: createNameTest(text),
      hasWideGutter: () => false,
      doublesCloser: () => false,
      omitsStars: () => false
    },
    wrap,
    // In a document, HTML is the layout of the page, not prose.
    unwrapped: ['html'],
    escaping: 'least',
    rewrapped: 0
  }
}

/**
 * Takes back the emphasis markers that must not cause an edit. Plugins set
 * `data.marker` on all emphasis, since remark-stringify needs it. It is dropped
 * where the file has that marker already, in a link such as `[*a*]` whose text
 * is also its label, and in text that a site generator reads.
 */
function dropIdleMarkers(
  tree: AnyNode,
  {text}: Document,
  {isForeign}: ProseTests
): void {
  function drop({type, data}: AnyNode): void {
    if (data && (type === 'emphasis' || type === 'strong')) delete data.marker
  }

  walk(tree, (node) => {
    if (node.type === 'linkReference' && node.referenceType !== 'full')
      walk(node, drop)
    if (/^(?:paragraph|heading|tableCell)$/.test(node.type) && isForeign(node))
      walk(node, drop)
    const {data, position} = node as AnyNode
    if (data?.marker === text[position?.start.offset ?? -1]) drop(node)
  })
}

function surveyOf(
  document: Document,
  {wrap, dialect, keepsOwnStyle}: Job
): {findOrigin: FindOrigin; tests: ProseTests; wrapping: Wrapping | undefined} {
  const {root, lines, text} = document
  const findOrigin = originFinderOf([
    {start: 0, end: text.length, sections: [root], bodies: [lines]}
  ])
  const tests = createProseTests(document, findOrigin)
  const wrapping = wrappingOf(document, tests, wrap, dialect, keepsOwnStyle)
  return {findOrigin, tests, wrapping}
}

/**
 * Whether the edits would change the wrapping that the file seems to have. In a
 * file with paragraphs of two widths they can, and a second run would then wrap
 * more.
 */
function tipsWidth(
  wrapping: Wrapping | undefined,
  edits: Edit[],
  job: Job
): boolean {
  if (wrapping?.exceeded === undefined || edits.length === 0) return false
  const next = surveyOf(
    job.read(applyEdits(job.document.text, edits)),
    job
  ).wrapping
  return (
    next?.exceeded !== undefined &&
    (next.exceeded < wrapping.exceeded ||
      next.layout.printWidth !== wrapping.layout.printWidth)
  )
}

/**
 * Whether a change alters what blocks say, and not only their layout. It may be
 * one half of a move, so making it without the other changes could lose text.
 */
const changesContent = ({before, after, index}: Change): boolean =>
  (index !== undefined || after[0]!.type !== 'code') &&
  meaningOf(before) !== meaningOf(after)

/** The edits that turn a file into its tree, and the number of its blocks. */
export interface Printed {
  blocks: number
  edits: Edit[]
}

export function editsOf(tree: AnyNode, job: Job, file: VFile): Printed {
  const {document, encoding, ignored, dialect, read} = job
  const {text} = document
  const {findOrigin, tests, wrapping} = surveyOf(document, job)
  const printer = createPrinter(job, findOrigin, wrapping?.layout)
  const lineEnding = createLineEndings(text, dialect.endOfLine)
  const faults = new Map<Change, string>()

  function print(
    change: Change,
    escaping: Printer['escaping']
  ): Edit | undefined {
    const edit = change.print({...printer, escaping})
    if (!edit) return undefined
    const old = text.slice(edit.start, edit.end)
    if (edit.text === old.replace(/\r\n?/g, '\n')) return undefined
    return {...edit, text: edit.text.replaceAll('\n', lineEnding(edit.start))}
  }

  function faultOf({start, end, text: fresh}: Edit): string | undefined {
    if (!canEncode(fresh, text.slice(start, end), encoding))
      return 'characters outside ASCII would change, in a file that is not Unicode'
    const harms = ([from, to]: Range): boolean =>
      from < end && start < to && !fresh.includes(text.slice(from, to))
    return ignored.some(harms) ? 'an ignored part would change' : undefined
  }

  function isIgnored({before: [first], index}: Change, edit: Edit): boolean {
    const start =
      index === undefined ? first!.position!.start.offset! : edit.start
    const end = index === undefined ? first!.position!.end.offset! : edit.end
    return ignored.some(([from, to]) => from <= start && end <= to)
  }

  dropIdleMarkers(tree, document, tests)
  const changes = changesOf(
    tree,
    document,
    findOrigin,
    (node) => node.type !== 'paragraph' || Boolean(wrapping?.mayWrap(node))
  )
  const drafts = changes.flatMap((change): Draft[] => {
    const edit = print(change, 'least')
    return edit && !isIgnored(change, edit) ? [{change, edit}] : []
  })

  function keepSound(): Draft[] {
    const open = drafts.filter(({change}) => !faults.has(change))
    const sound = soundDrafts(open, {document, read, print})
    const kept = new Set(sound.map(({change}) => change))
    for (const {change} of open)
      if (!kept.has(change))
        faults.set(change, 'it would read back differently')
    return sound
  }

  for (const {change, edit} of drafts) {
    const fault = faultOf(edit)
    if (fault) faults.set(change, fault)
  }

  let sound = keepSound()

  if ([...faults.keys()].some(changesContent)) {
    for (const {change} of sound)
      if (changesContent(change))
        faults.set(change, 'its change may belong with one that was not made')
    sound = keepSound()
  }

  const edits = sound.map(({edit}) => edit)
  if (tipsWidth(wrapping, edits, job))
    return editsOf(tree, {...job, wrap: undefined}, file)
  const locate = createLocator(text)

  for (const {change, edit} of drafts) {
    if (!faults.has(change)) continue
    const [first] = change.before
    file.message(
      `${first ? 'Left this block as it was' : 'Could not add a block'}: ${faults.get(change)}`,
      {
        place: first?.position ?? locate(edit.start),
        source: 'recomment',
        ruleId: 'unprintable'
      }
    )
  }

  return {blocks: changes.length, edits}
}
