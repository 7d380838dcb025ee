import path from 'node:path'
import {UsageError} from '../../config/errors.js'
import {createIgnoreTest} from '../../config/ignore.js'
import {withModules} from '../../config/modules.js'
import {isWithin} from '../../config/paths.js'
import {isMarkdown} from '../../pipeline/markdown/path.js'
import {isConvertible, typeScriptPathOf} from '../../to-typescript/paths.js'
import {findFiles, realPathOf} from './find-files.js'
import type {Flags} from '../flags.js'
import {readInput} from '../standard-input.js'
import {displayPath, type Job} from '../work/job.js'
import {namedConfigOf} from '../work/setup.js'

export interface Plan {
  jobs: Job[]
  /** Files that go to the output as they are. */
  copies: Job[]
  errors: string[]
}

function commonFolder(folders: string[]): string {
  let common = folders[0] ?? process.cwd()
  while (
    !folders.every((folder) => isWithin(common, folder)) &&
    path.dirname(common) !== common
  )
    common = path.dirname(common)
  return common
}

/** `--to` and `--init` read doc comments. A glob may still match Markdown beside source. */
function withoutMarkdown(plan: Plan, flags: Flags): Plan {
  const jobs = plan.jobs.filter(({file}) => !isMarkdown(file))
  const named = new Set(flags.paths.map((name) => path.resolve(name)))
  const refused = plan.jobs
    .filter(({file}) => isMarkdown(file) && (named.has(file) || !jobs[0]))
    .map(
      ({file}) =>
        `Cannot use \`${flags.to ? '--to' : '--init'}\` on \`${displayPath(file)}\`: a Markdown file has no doc comments.`
    )
  return {...plan, jobs, errors: [...plan.errors, ...refused]}
}

/** `--to typescript` converts JavaScript, and copies the rest. */
function forTypeScript({jobs, copies, errors}: Plan): Plan {
  const owners = new Map(
    [...jobs, ...copies].map(({file, target = file}) => [target, file])
  )
  const plan: Plan = {jobs: [], copies: [...copies], errors: [...errors]}

  for (const job of jobs) {
    const {file, target = file} = job
    const taken = [false, true]
      .map((hasJsx) => owners.get(typeScriptPathOf(target, hasJsx)))
      .find((other) => other !== undefined && other !== file)

    if (taken) {
      plan.errors.push(
        `Cannot convert \`${displayPath(file)}\`: \`${displayPath(taken)}\` has the name that it would get.`
      )
    }

    if (taken ?? !isConvertible(file)) plan.copies.push(job)
    else plan.jobs.push(job)
    if (!taken) owners.set(typeScriptPathOf(target), file)
  }

  return plan
}

/** Says which files to process, and where each goes. */
export async function planJobs(flags: Flags): Promise<Plan> {
  const plan = await planAll(flags)
  if (flags.toTypeScript) return forTypeScript(plan)
  if (flags.to || flags.init) return withoutMarkdown(plan, flags)
  if (!flags.since) return plan
  const {addHistory} = await import('../since/history.js')
  addHistory(plan.jobs, flags.since)
  // Standard output gets every file, changed or not.
  if (!flags.write && !flags.check && !flags.diff) return plan
  return {...plan, jobs: plan.jobs.filter(({previous}) => previous !== 'same')}
}

async function planAll(flags: Flags): Promise<Plan> {
  const isIgnored = createIgnoreTest(await namedConfigOf(flags))

  if (flags['stdin-filepath']) {
    const job = {
      file: path.resolve(flags['stdin-filepath']),
      input: await readInput()
    }
    const isSkipped = await withModules(() => isIgnored(job.file))
    return {
      jobs: isSkipped ? [] : [job],
      copies: isSkipped ? [job] : [],
      errors: []
    }
  }

  const outDir = flags['out-dir'] && path.resolve(flags['out-dir'])

  const {files, others, roots, errors} = await withModules(() =>
    findFiles(flags.paths, isIgnored, outDir || undefined)
  )

  if (!outDir) return {jobs: files.map((file) => ({file})), copies: [], errors}
  const base = commonFolder(roots)
  const place = (file: string): Job => ({
    file,
    target: path.join(outDir, path.relative(base, file))
  })
  const sources = new Set([...files, ...others].map(realPathOf))
  const jobs = files.map(place)
  const copies = flags.to ? [] : others.map(place)
  const clash = flags.to
    ? undefined
    : [...jobs, ...copies].find(({target}) => sources.has(realPathOf(target!)))

  if (
    clash ||
    roots.some((root) => realPathOf(root) === realPathOf(outDir) && !flags.to)
  ) {
    throw new UsageError(
      `Cannot write to \`${flags['out-dir']}\`: that would overwrite the source \`${displayPath(clash?.target ?? outDir)}\`.`
    )
  }

  return {jobs, copies, errors}
}
