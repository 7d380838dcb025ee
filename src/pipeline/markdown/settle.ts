// Wrapping goes by the whole file, such as by which capitalized words stand in
// mid-line there. New lines change that, so the result is wrapped again until it
// stays the same.
import {VFile} from 'vfile'
import {applyEdits, mergeEdits, mostRounds} from '../print/edits.js'
import type {AnyNode} from '../tree.js'
import {ignoredIn} from './ignores.js'
import {editsOf, type Job, type Printed} from './print.js'
import type {Document, ReadDocument} from './read.js'

/** Several steps look at the same result, which takes long to parse. */
function keepingLast(read: ReadDocument): ReadDocument {
  let last: Document | undefined
  return (text) => (last = last?.text === text ? last : read(text))
}

/** As `editsOf`, but a second run finds nothing to wrap. */
export function settledEditsOf(
  tree: AnyNode,
  given: Job,
  file: VFile
): Printed {
  const job = {...given, read: keepingLast(given.read)}
  const printed = editsOf(tree, job, file)
  if (!job.wrap || printed.edits.length === 0) return printed
  let {edits} = printed

  for (let round = 0; round < mostRounds; round++) {
    const document = job.read(applyEdits(job.document.text, edits))
    const ignored = ignoredIn(document)
    if (ignored === 'file') break
    // What cannot be wrapped has been reported, at its place in the source.
    const more = editsOf(
      document.root,
      {...job, document, ignored},
      new VFile()
    )
    if (more.edits.length === 0) break
    edits = mergeEdits(job.document.text, edits, more.edits)
  }

  return {...printed, edits}
}
