import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import type {Original} from '../parse/original.js'
import {commentsToPrint} from '../parse/unread.js'
import {dialectOf, type Dialect} from '../settings.js'
import {isComponent} from '../source/components.js'
import {canEncode, encode} from '../source/encoding.js'
import {createLocator} from '../source/locator.js'
import {createLineEndings, placeForNew} from '../source/placement.js'
import type {DocComment, Root} from '../tree.js'
import type {Outcome} from './comment.js'
import {applyEdits, insertion, removal, type Edit} from './edits.js'
import {createPrint} from './in-file.js'
import {checkRedactions} from './redactions.js'
import {isEdit, settle, type Piece} from './settle.js'
import {offerSourceMap} from './source-map.js'

declare module 'vfile' {
  interface DataMap {
    /** What the compiler did: the comments it saw, and its edits in order. */
    recomment: {comments: number; edits: Edit[]}
    /** Start offsets of comments. If one cannot be rewritten, no other in the file is. */
    essential: number[]
  }
}

/** Writes the comments that changed back between the untouched code. */
export const recommentStringify: Plugin<[], Root, string> = function () {
  const processor = this as Processor

  processor.compiler = function (tree, file) {
    const root = tree as Root

    if (typeof root.source?.text !== 'string') {
      throw new TypeError(
        'Cannot write a root without its `source`. Keep the fields of the root that `recommentParse` made.'
      )
    }

    const edits = editsOf(root, file, dialectOf(processor))
    checkRedactions(root, file, edits)
    file.data.recomment = {comments: root.source.comments.length, edits}
    offerSourceMap(file, root.source.text, edits)
    return encode(applyEdits(root.source.text, edits), root.source.encoding)
  }
}

/** Pairs each comment with its original. A new one in the place of a removed one gets that one's. */
function match(
  nodes: DocComment[],
  originals: Original[]
): Map<DocComment, Original> {
  const indexes = new Map(originals.map(({start}, index) => [start, index]))
  const kept = new Set(nodes.map(({position}) => position?.start.offset))
  const taken = new Set<Original>()
  const pairs = new Map<DocComment, Original>()
  let next = 0

  for (const node of nodes) {
    if (node.insertAt !== undefined) continue
    const index = indexes.get(node.position?.start.offset ?? -1)
    const original = originals[index ?? next]
    if (!original || taken.has(original)) continue
    if (index === undefined && kept.has(original.start)) continue
    pairs.set(node, original)
    taken.add(original)
    next = (index ?? next) + 1
  }

  return pairs
}

/** Why new text for a comment cannot go into its file, if it cannot. */
function faultInFile(
  text: string,
  old: string,
  {source}: Root,
  file: VFile
): string | undefined {
  if (/<\/script/i.test(text) && isComponent(file.path))
    return 'it would contain `</script`'
  return canEncode(text, old, source.encoding)
    ? undefined
    : 'characters outside ASCII would change, in a file that is not Unicode'
}

function faultLabel(
  original: Original | undefined,
  isEssential: boolean
): string {
  if (isEssential)
    return 'Left the whole file as it was, since this comment cannot be rewritten'
  return original ? 'Left this comment as it was' : 'Could not add a comment'
}

function editsOf(root: Root, file: VFile, dialect: Dialect): Edit[] {
  const source = root.source.text
  const locate = createLocator(source)
  const lineEnding = createLineEndings(source, dialect.endOfLine)
  const pieces: Piece[] = []
  const {nodes, originals} = commentsToPrint(root, dialect)
  const print = createPrint(root, originals, dialect)
  const pairs = match(nodes, originals)

  function outcomeOf(
    node: DocComment,
    original: Original | undefined,
    at: number | undefined
  ): Outcome {
    if (at === undefined) return {fault: 'it is new and has no `insertAt`'}
    const outcome = print(node, original, at)
    if (!('text' in outcome) || outcome.text === original?.text) return outcome
    const fault = faultInFile(outcome.text, original?.text ?? '', root, file)
    return fault ? {fault} : outcome
  }

  let isBlocked = false

  for (const node of nodes) {
    const original = pairs.get(node)
    if (original?.node.verbatim === 'ignored') continue
    const at = original?.start ?? node.insertAt
    const outcome = outcomeOf(node, original, at)

    if ('fault' in outcome) {
      const isEssential = Boolean(
        original && file.data.essential?.includes(original.start)
      )
      isBlocked ||= isEssential
      file.message(`${faultLabel(original, isEssential)}: ${outcome.fault}`, {
        place:
          original?.node.position ??
          (at === undefined ? undefined : locate(at)),
        source: 'recomment',
        ruleId: 'unprintable'
      })
    } else if (!original) {
      const place = placeForNew(source, at!)
      const edit = insertion(source, place, outcome.text, lineEnding(at!))
      pieces.push({...edit, node})
    } else {
      const {start, end} = original
      pieces.push({start, end, text: outcome.text, node, original})
    }
  }

  if (isBlocked) return []
  const remaining = new Set(pairs.values())

  for (const original of originals) {
    if (!remaining.has(original) && original.node.verbatim !== 'ignored')
      pieces.push({...removal(source, original), original})
  }

  pieces.sort((a, b) => a.start - b.start || a.end - b.end)
  settle(root, pieces, dialect)
  return pieces.filter(isEdit).map(({start, end, text}) => ({start, end, text}))
}
