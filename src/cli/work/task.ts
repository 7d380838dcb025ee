import {readFileSync} from 'node:fs'
import type {Root as MarkdownRoot} from 'mdast'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {causeOf} from '../../config/errors.js'
import {warnOfOxfmt} from '../../config/oxfmt-warning.js'
import {summarize} from '../../pipeline/project/summarize.js'
import {isMarkdown} from '../../pipeline/markdown/path.js'
import {sourceOfFile} from '../../pipeline/judge.js'
import {collectorOf} from '../../pipeline/memory.js'
import {decode} from '../../pipeline/source/encoding.js'
import type {Root} from '../../pipeline/tree.js'
import {collectGarbage} from './collect-garbage.js'
import {hashOf} from '../cache/hash.js'
import {diffOf} from '../files/diff.js'
import {changesIn, placesChanges, toFindings} from '../reports/findings.js'
import type {Flags} from '../flags.js'
import {changedComments, fixAll} from './fix.js'
import {supervised} from './supervise.js'
import {replaceFile, writeOutput} from '../files/write-file.js'
import {displayPath, emptyResult, type Job, type Result} from './job.js'
import {addWrittenLines} from './written-lines.js'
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

function createFile(job: Job, flags: Flags): VFile {
  const file = new VFile({path: displayPath(job.file)})
  if (job.project) file.data.project = indexOf(job.project, flags)
  if (job.borrowing) file.data.borrowing = job.borrowing
  collectorOf.set(file, collectGarbage)
  return file
}

function fill(file: VFile, content: Uint8Array): VFile {
  // unified decodes bytes once more, for nothing.
  const {text, encoding} = decode(content)
  file.value = encoding === 'utf8' ? text : content
  return file
}

/** Runs the plugins and the compiler on a file that holds `content`. */
async function format(
  job: Job,
  file: VFile,
  content: Uint8Array,
  flags: Flags
): Promise<VFile> {
  const processor = await processorOf(job.file, flags)
  await supervised(file, () => processor.process(file))
  if (!processor.data('settings')?.onlyReports)
    warnOfOxfmt(file, await configOf(job.file, flags))

  // Narrowing would bring back the private text of unchanged comments.
  if (job.previous && !processor.data('redacts')) {
    const {narrowToChanges} = await import('../since/narrow.js')
    const previous = job.previous === 'same' ? content : job.previous
    narrowToChanges(file, previous, content)
  }

  return file
}

/** Reads, formats and writes one file. What goes wrong with it is in its findings. */
export async function runJob(job: Job, flags: Flags): Promise<Result> {
  if (job.summarizes) return summarizeJob(job)
  const processor = await processorOf(job.file, flags)
  const result = emptyResult(job.file)
  let file = createFile(job, flags)
  const redacts = processor.data('redacts')
  let step = 'read'
  let before: Uint8Array | undefined

  try {
    before = job.input ?? readFileSync(job.file)
    fill(file, before)
    step = 'format'

    if (flags.to) {
      await supervised(file, () => extract(processor, file, flags, result))
    } else if (flags.fix) {
      step = 'fix'
      file = await fix(job, before, file, flags, result)
    } else {
      await format(job, file, before, flags)
      step = 'write'
      await deliver(job, before, file, flags, result)
      if (flags.report && (flags.write || job.target) && !flags.toTypeScript)
        addWrittenLines(file, decode(before).text)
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

  result.findings = toFindings(
    file.messages,
    () => sourceOfFile.get(file)?.text ?? decode(before ?? '').text
  )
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

/** Resolves to the file whose messages hold for what is now on the disk. */
async function fix(
  job: Job,
  before: Uint8Array,
  file: VFile,
  flags: Flags,
  result: Result
): Promise<VFile> {
  await format(job, file, before, flags)
  const fixed = await fixAll(before, file, (content) =>
    format(job, fill(createFile(job, flags), content), content, flags)
  )
  const changed = changedComments(file, fixed.file)

  if (flags.diff) {
    if (changed > 0)
      result.output = await diffOf(result.path, before, fixed.content)
  } else if (flags['stdin-filepath']) result.output = fixed.content
  else if (changed > 0) replaceFile(job.file, fixed.content, before)

  result.comments = file.data.recomment!.comments
  result.coverage = file.data.coverage
  result.changedComments = changed
  result.fixes = changed > 0 ? fixed.fixes : 0
  if (job.isKept) result.hash = hashOf(before)
  return flags.diff ? file : fixed.file
}

async function deliver(
  {file: source, target, isKept}: Job,
  before: Uint8Array,
  file: VFile,
  flags: Flags,
  result: Result
): Promise<void> {
  const {comments, edits} = file.data.recomment!
  const after = edits.length > 0 || flags.toTypeScript ? file.value : before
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

  if (target && flags.toTypeScript) {
    // Only now is it known whether the file has JSX.
    const written = target.replace(/\.\w+$/, file.extname!)
    writeOutput(written, file.value, source)
    result.path = displayPath(written)
  } else if (target && hasMap) {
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
  if (placesChanges(flags))
    result.changes = changesIn(decode(before).text, edits)
  if (isKept) result.hash = hashOf(before)
}
