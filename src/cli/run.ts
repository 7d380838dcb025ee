import {readFileSync} from 'node:fs'
import type {Processor} from 'unified'
import {causeOf, UsageError} from '../config/errors.js'
import {createOptionWarner} from '../config/prettier-config.js'
import type {Resolved} from '../config/resolve.js'
import {knownRules} from '../pipeline/rules.js'
import {openCache} from './cache/index.js'
import {byPlace, createOnceTest} from './reports/findings.js'
import {isBuiltIn} from './cache/fingerprint.js'
import type {Flags} from './flags.js'
import {prepareAdvice} from './init/advice.js'
import {planJobs} from './files/plan.js'
import {runJobs} from './threads/pool.js'
import {annotationsOf} from './reports/github.js'
import {openReport} from './reports/report.js'
import {count, createSummary, grouped, type Summary} from './reports/summary.js'
import {displayPath, type Job, type Result} from './work/job.js'
import {configOf, onlyReports, processorOf} from './work/setup.js'
import type {Terminal} from './terminal.js'
import {writeOutput} from './files/write-file.js'

/** How many files a preview names. */
const previewLength = 20

function hasTooManyWarnings(
  {totals}: Summary,
  flags: Flags,
  terminal: Terminal
): boolean {
  const most = Number(flags['max-warnings'] ?? Infinity)
  if (totals.warnings <= most) return false
  // Even with --quiet, since nothing else would explain the exit code.
  terminal.report(
    `recomment: ${count(totals.warnings, 'warning')}, and --max-warnings allows ${most}.\n`
  )
  return true
}

/** Annotations go to standard output, where they would be mixed with a source or a document. */
function checkReporter(flags: Flags, isLint: boolean): void {
  const isFree = flags['stdin-filepath']
    ? flags.check || flags.diff
    : isLint ||
      flags.check ||
      flags.write ||
      flags.diff ||
      flags.fix ||
      flags['out-dir'] ||
      flags.inject
  if (flags.reporter !== 'github' || isFree) return
  throw new UsageError(
    '`--reporter github` needs standard output for itself. Add `--check`.'
  )
}

/** Processes the files that the flags name, and resolves to the exit code. */
export async function run(flags: Flags, terminal: Terminal): Promise<number> {
  const {jobs, copies, errors} = await planJobs(flags)
  const configs = new Map<Job, Resolved>()
  const asking: Job[] = []
  const processors = new Set<Processor>()
  let keepsNoState = true
  let isLint = jobs.length > 0

  const warn = createOptionWarner((text) =>
    terminal.report(`recomment: ${text}\n`)
  )

  // A mistake in any config stops the run before it writes anything.
  for (const job of jobs) {
    const processor = await processorOf(job.file, flags)
    processors.add(processor)
    if (processor.data('usesProject')) asking.push(job)
    isLint &&= await onlyReports(job.file, flags)
    const config = await configOf(job.file, flags)
    keepsNoState &&= isBuiltIn(config)
    configs.set(job, config)
  }

  if (jobs.length > 0) checkReporter(flags, isLint && !flags.to)
  const cache = openCache(flags, [...new Set(configs.values())], isLint)
  const projects =
    asking.length > 0
      ? await (
          await import('./project/index.js')
        ).readProjects(asking, flags, terminal, cache?.summaries())
      : undefined
  const writer = flags.to ? await import('./documents/index.js') : undefined
  const host = flags.inject ? writer?.openHost(flags.inject) : undefined
  const borrowed = writer && projects ? writer.borrowedJobs(jobs, projects) : []
  for (const {file} of borrowed) await processorOf(file, flags)
  jobs.push(...borrowed)

  // Nothing is printed before this, since loading a config may start the command again.
  for (const [{file}, {prettier}] of configs) warn(file, prettier)
  const summary = createSummary(
    // With --inject, the modes are about its file and not about the comments.
    host ? {...flags, write: false, check: false, diff: false} : flags,
    isLint && !host,
    terminal.isWatched
  )
  const reports = (flags.report ?? []).map((file) =>
    openReport(
      file,
      new Map([...processors].flatMap((one) => [...knownRules(one)]))
    )
  )
  const isFirst = createOnceTest()
  const results = cache?.results(projects)
  const cached = jobs.map((job) => results?.get(job, configs.get(job)!))
  for (const job of jobs) job.isKept = Boolean(results)
  const documents: Array<[Job, Result]> = []
  const adviceFor = await prepareAdvice(jobs, flags)

  for (const {file, target, input} of copies) {
    try {
      if (target) writeOutput(target, readFileSync(file), file)
      else if (!flags.check && !flags.diff && !flags.to) terminal.result(input!)
    } catch (error) {
      errors.push(`Cannot copy \`${displayPath(file)}\`: ${causeOf(error)}.`)
    }
  }

  for (const error of errors) terminal.report(`recomment: ${error}\n`)

  function show(whole: Result): void {
    const result = {...whole, findings: whole.findings.filter(isFirst)}
    // A change that was made is no fault.
    if (!flags.check && !flags.diff) result.changes = undefined
    // Each check has gone through the file in turn.
    if (isLint) result.findings.sort(byPlace)
    const {output, changedComments, path} = result
    if (output && flags.diff) terminal.diff(output as Uint8Array)
    else if (output) terminal.result(output)
    else if (
      changedComments > 0 &&
      (flags.check || flags.write || flags.fix) &&
      flags.reporter !== 'github' &&
      !flags.quiet &&
      !(flags.preview && summary.totals.changedFiles >= previewLength)
    )
      terminal.result(`${path}\n`)
    if (flags.reporter === 'github')
      terminal.result(annotationsOf(result, Boolean(flags.quiet)))
    terminal.report(summary.add(result))
    for (const report of reports) report.add(result)
    terminal.progress(summary.totals.files, jobs.length)
  }

  function showCached(): void {
    while (cached[summary.totals.files]) show(cached[summary.totals.files]!)
  }

  showCached()

  await runJobs(
    jobs.filter((_, index) => !cached[index]),
    flags,
    (job, result) => {
      results?.set(job, configs.get(job)!, result)
      if (writer) {
        // They are shown once it is known what the whole document lacks.
        terminal.progress(documents.push([job, result]), jobs.length)
        return
      }

      show(result)
      showCached()
    },
    {projects, keepsNoState}
  )

  writer?.reportGaps(documents)
  for (const [, result] of documents) show(result)
  const hasFailed = errors.length > 0 || summary.hasFailures()
  let isStale = summary.totals.changedFiles > 0

  if (writer) {
    const text = await writer.writeDocuments(documents, flags, host)
    if (!host) terminal.result(text)
    // The section would lose the entries of a source that failed.
    else if (!hasFailed)
      isStale = await writer.inject(host, text, flags, terminal)
  }

  const unnamed = summary.totals.changedFiles - previewLength
  if (flags.preview && !flags.quiet && unnamed > 0)
    terminal.result(`and ${grouped(unnamed)} more, which --check lists\n`)
  cache?.save()
  for (const report of reports) report.close(summary, hasFailed)
  terminal.report(await adviceFor(summary.totals))
  terminal.report(summary.close())
  if (hasFailed) return 2
  if (hasTooManyWarnings(summary, flags, terminal)) return 1
  if (summary.totals.errors > 0) return 1
  return Number(Boolean(flags.check) && !flags.preview && isStale)
}
