import {readFileSync} from 'node:fs'
import path from 'node:path'
import type {Root as MarkdownRoot} from 'mdast'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {loadConfig, type ConfigFile} from '../config/config-file.js'
import {causeOf} from '../config/errors.js'
import {withModules} from '../config/modules.js'
import {warnOfOxfmt} from '../config/oxfmt-warning.js'
import {createProcessor} from '../config/processor.js'
import {isSameThroughout, resolveProjectConfig} from '../config/project.js'
import type {Resolved} from '../config/resolve.js'
import type {Layer} from '../config/types.js'
import type {PresetName} from '../preset-names.js'
import {ProjectIndex} from '../pipeline/project/project-index.js'
import {summarize} from '../pipeline/project/summarize.js'
import type {FileSummary} from '../pipeline/project/types.js'
import {isMarkdown} from '../pipeline/markdown/path.js'
import {collectorOf} from '../pipeline/memory.js'
import {decode} from '../pipeline/source/encoding.js'
import type {Root} from '../pipeline/tree.js'
import type {Borrowing} from '../plugins/docs/to-mdast/contents.js'
import {recommentToMdast} from '../plugins/docs/to-mdast/index.js'
import type {Coverage} from '../plugins/lint/check-coverage.js'
import {collectGarbage} from './collect-garbage.js'
import {hashOf} from './hash.js'
import {diffOf} from './diff.js'
import {toFinding, type Finding} from './findings.js'
import type {Flags} from './flags.js'
import type {Projects} from './project.js'
import {collectRecord, type FileRecord} from './records.js'
import {supervise, supervised} from './supervise.js'
import {replaceFile, writeOutput} from './write-file.js'
import {relativePath} from '../config/paths.js'

/** One file to process. Paths are absolute. */
export interface Job {
  file: string
  /** Where it goes under `--out-dir`. */
  target?: string | undefined
  /** Its content, if that is at hand or comes from standard input. */
  input?: Uint8Array
  /** Under `--since`, its content at the ref. A new file has none. */
  previous?: Uint8Array | 'same' | undefined
  /** The folder of the project whose index its plugins ask. */
  project?: string
  /** Under `--to`, its part in documenting re-exports. */
  borrowing?: Borrowing
  /** It is only summarized, for an index. */
  summarizes?: boolean
}

/** What became of one file. Plain data, since it may come from a worker. */
export interface Result {
  /** Relative to the working folder, with forward slashes. */
  path: string
  comments: number
  changedComments: number
  findings: Finding[]
  /** The tags that a tsdoc.json has to define. */
  tsdocTags?: Record<string, string> | undefined
  /** From `checkCoverage`. */
  coverage?: Coverage | undefined
  /** What goes to standard output. */
  output?: string | Uint8Array
  /** For `--to markdown`. */
  document?: MarkdownRoot
  /** For `--to json`. */
  record?: FileRecord | undefined
  summary?: FileSummary
  /** For `--cache`: the hashes of what was read, and of what was written. */
  hashes?: [string, string?]
}

export const displayPath = (file: string): string => relativePath('', file)

export const emptyResult = (file: string): Result => ({
  path: displayPath(file),
  comments: 0,
  changedComments: 0,
  findings: []
})

interface Setups {
  /** By folder where its files cannot differ, and else by file. */
  configs: Map<string, Resolved>
  processors: Map<string, Processor>
  named?: ConfigFile
  indexes?: Map<string, ProjectIndex>
}

/** `--init` makes several runs, each with its own flags. */
const setups = new WeakMap<Flags, Setups>()

function setupsOf(flags: Flags): Setups {
  if (!setups.has(flags))
    setups.set(flags, {configs: new Map(), processors: new Map()})
  return setups.get(flags)!
}

/** The config that `--config` names. */
export async function namedConfigOf(
  flags: Flags
): Promise<ConfigFile | undefined> {
  const {config} = flags
  if (!config) return undefined
  return (setupsOf(flags).named ??= await withModules(() =>
    loadConfig(path.resolve(config))
  ))
}

export async function configOf(file: string, flags: Flags): Promise<Resolved> {
  const {configs} = setupsOf(flags)
  const folder = path.dirname(file)
  const known = configs.get(folder) ?? configs.get(file)
  if (known) return known
  const width = flags['print-width']
  const given: Layer = width
    ? {settings: {printWidth: Number(width)}}
    : {...flags.layer}
  if (flags.preset) given.preset = flags.preset as PresetName
  const named = await namedConfigOf(flags)
  const config = await resolveProjectConfig(
    file,
    given,
    flags.to ? 'docs' : 'recommended',
    named
  )
  configs.set(isSameThroughout(folder, named) ? folder : file, config)
  return config
}

export async function processorOf(
  file: string,
  flags: Flags
): Promise<Processor> {
  const config = await configOf(file, flags)
  const {processors} = setupsOf(flags)
  const key = isMarkdown(file) ? `${config.key}.md` : config.key

  if (!processors.has(key)) {
    const adapt = isMarkdown(file)
      ? (await import('../config/markdown.js')).forMarkdown
      : undefined
    processors.set(
      key,
      await withModules(() =>
        createProcessor(
          config,
          flags.to
            ? [flags.to === 'json' ? collectRecord : recommentToMdast]
            : [],
          supervise,
          adapt
        )
      )
    )
  }

  return processors.get(key)!
}

/** Whether a file is run only for its messages. An editor that pipes it in still gets it back. */
export async function onlyReports(
  file: string,
  flags: Flags
): Promise<boolean> {
  if (flags['stdin-filepath'] && !flags.check) return false
  return Boolean((await processorOf(file, flags)).data('settings')?.onlyReports)
}

/** Gives this thread the indexes that the jobs name. */
export function openProjects(projects: Projects, flags: Flags): void {
  setupsOf(flags).indexes = new Map(
    [...projects].map(([folder, files]) => [folder, new ProjectIndex(files)])
  )
}

function summarizeJob({file, input}: Job): Result {
  try {
    const summary = summarize({path: file, value: input ?? readFileSync(file)})
    return {...emptyResult(file), summary}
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
  if (job.project) file.data.project = setupsOf(flags).indexes!.get(job.project)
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
        const {narrowToChanges} = await import('./since/narrow.js')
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
  {file: source, target}: Job,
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
    const {writeWithMap} = await import('./source-maps.js')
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
  if (flags.cache)
    result.hashes =
      flags.write && edits.length > 0
        ? [hashOf(before), hashOf(after)]
        : [hashOf(before)]
}
