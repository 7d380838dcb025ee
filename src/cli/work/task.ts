import {readFileSync} from 'node:fs'
import type {Root as MarkdownRoot} from 'mdast'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {causeOf} from '../../config/errors.js'
import {warnOfOxfmt} from '../../config/oxfmt-warning.js'
import {summarize} from '../../pipeline/project/summarize.js'
import {isMarkdown} from '../../pipeline/markdown/path.js'
import {collectorOf} from '../../pipeline/memory.js'
import {decode} from '../../pipeline/source/encoding.js'
import type {Root} from '../../pipeline/tree.js'
import {collectGarbage} from './collect-garbage.js'
import {hashOf} from '../cache/hash.js'
import {diffOf} from '../files/diff.js'
import {toFinding} from '../reports/findings.js'
import type {Flags} from '../flags.js'
import {supervised} from './supervise.js'
import {replaceFile, writeOutput} from '../files/write-file.js'
import {emptyResult, type Job, type Result} from './job.js'
import {configOf, indexOf, onlyReports, processorOf} from './setup.js'

function summarizeJob({file, input, isKept}: Job): Result {
  try {
    const value = input ?? readFileSync(file)
    const summary = summarize({path: file, value})
    return {...emptyResult(file), summary, ...(isKept && {hash: hashOf(value)})}
  } catch {
    // The index does without it. If the file is also formatted, that says what is wrong.
    return emptyResult(file)
  }
}

/** Reads, formats and writes one file. What goes wrong with it is in its findings. */
export async function runJob(job: Job, flags: Flags): Promise<Result> {
  if (job.summarizes) return summarizeJob(job)
  const processor = await processorOf(job.file, flags)
  const result = emptyResult(job.file)
  const file = new VFile({path: result.path})
  if (job.project) file.data.project = indexOf(job.project, flags)
  if (job.borrowing) file.data.borrowing = job.borrowing
  collectorOf.set(file, collectGarbage)
  const redacts = processor.data('redacts')
  let step = 'read'
  let before: Uint8Array | undefined

  try {
    before = job.input ?? readFileSync(job.file)
    // unified decodes bytes once more, for nothing.
    const {text, encoding} = decode(before)
    file.value = encoding === 'utf8' ? text : before
    step = 'format'

    if (flags.to) {
      await supervised(file, () => extract(processor, file, flags, result))
    } else {
      await supervised(file, () => processor.process(file))
      if (!processor.data('settings')?.onlyReports)
        warnOfOxfmt(file, await configOf(job.file, flags))

      // Narrowing would bring back the private text of unchanged comments.
      if (job.previous && !redacts) {
        const {narrowToChanges} = await import('../since/narrow.js')
        const previous = job.previous === 'same' ? before : job.previous
        narrowToChanges(file, previous, before)
      }

      step = 'write'
      await deliver(job, before, file, flags, result)
    }
  } catch (error) {
    if (!file.messages.some((message) => message === error)) {
      const cause =
        error instanceof RangeError && /call stack/.test(error.message)
          ? 'it is nested too deeply'
          : causeOf(error)
      file.message(`Cannot ${step} this file: ${cause}`, {
        source: 'recomment',
        ruleId: step
      }).fatal = true
    }

    // The processed tree stays whole, unless the source may have private text.
    if (job.target && before && step === 'format' && !flags.to && !redacts)
      writeOutput(job.target, before, job.file)
  }

  result.findings = file.messages.map(toFinding)
  return result
}

async function extract(
  processor: Processor,
  file: VFile,
  flags: Flags,
  result: Result
): Promise<void> {
  const root = processor.parse(file) as Root
  const tree = await processor.run(root, file)
  result.comments = root.source.comments.length

  if (root.source.encoding === 'windows-1252') {
    file.message(
      'Read this file as Windows-1252, since it is not Unicode. If that is wrong, save it as UTF-8',
      {source: 'recomment', ruleId: 'encoding'}
    )
  }

  if (flags.to === 'markdown') result.document = tree as MarkdownRoot
  else result.record = file.data.record
}

async function deliver(
  {file: source, target, isKept}: Job,
  before: Uint8Array,
  file: VFile,
  flags: Flags,
  result: Result
): Promise<void> {
  const {comments, edits} = file.data.recomment!
  const after = edits.length > 0 ? file.value : before
  result.comments = comments
  result.tsdocTags = file.data.tsdocTags
  result.coverage = file.data.coverage

  const hasMap = flags['source-map'] && !isMarkdown(source)

  if (flags['source-map'] && !hasMap) {
    file.info('Wrote no source map, since this is a Markdown file', {
      source: 'recomment',
      ruleId: 'source-map'
    })
  }

  if (target && hasMap) {
    const {writeWithMap} = await import('../files/source-maps.js')
    writeWithMap(source, target, after, file)
  } else if (target) {
    writeOutput(target, after, source)
  } else if (!flags.write && !flags.check && !flags.diff) {
    if (!(await onlyReports(source, flags))) result.output = after
  } else if (edits.length > 0) {
    if (flags.write) replaceFile(source, after, before)
    if (flags.diff) result.output = await diffOf(result.path, before, after)
  }

  result.changedComments = edits.length
  if (isKept) result.hash = hashOf(before)
}
