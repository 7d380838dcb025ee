import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import type {Settings} from 'unified'
import {VFile} from 'vfile'
import {findConfig} from '../../config/config-file.js'
import {causeOf, UsageError} from '../../config/errors.js'
import {withModules} from '../../config/modules.js'
import {merge} from '../../config/merge.js'
import {isMarkdown} from '../../pipeline/markdown/path.js'
import type {Config, Layer, Override} from '../../config/types.js'
import type {PresetName} from '../../preset-names.js'
import type {Flags} from '../flags.js'
import {planJobs} from '../files/plan.js'
import {runJobs} from '../threads/pool.js'
import {count, createSummary, grouped, type Totals} from '../reports/summary.js'
import {displayPath, type Job} from '../work/job.js'
import {configOf, processorOf} from '../work/setup.js'
import type {Terminal} from '../terminal.js'
import {conventionsOf, share, type Convention} from './conventions.js'
import {withoutGenerated} from './generated.js'
import {createSurvey, leastExamples, surveyFile, type Survey} from './survey.js'
import {chooseWidth} from './width.js'

const configName = 'recomment.config.json'
const schema = './node_modules/recomment/schema.json'

/** A config further up counts too, since a new one would hide it. */
async function refuseIfConfigured(): Promise<void> {
  const found = await withModules(() => findConfig(process.cwd()))
  if (!found) return
  throw new UsageError(
    `\`${displayPath(found.file)}\` already configures this folder, and \`--init\` never replaces a config.`
  )
}

/** The files that the new config will apply to. */
async function findJobs(flags: Flags): Promise<Job[]> {
  const {jobs, errors} = await planJobs(flags)
  if (errors.length > 0) throw new UsageError(errors.join(' '))
  const own: Job[] = []

  for (const job of jobs) {
    if (displayPath(job.file).startsWith('../')) {
      throw new UsageError(
        `Cannot measure \`${displayPath(job.file)}\`: a config in this folder would not apply to it.`
      )
    }

    if (!(await configOf(job.file, flags)).configFile) own.push(job)
  }

  if (own.length > 0) return own
  throw new UsageError(
    'Nothing to measure: each file is ignored or has a config already.'
  )
}

async function surveyJobs(jobs: Job[], flags: Flags): Promise<Survey> {
  const survey = createSurvey()

  for (const {file} of jobs) {
    const processor = await processorOf(file, flags)

    try {
      const value = readFileSync(file)
      surveyFile(survey, processor, new VFile({path: file, value}))
    } catch {
      // Counting the changes meets the same error, and words it.
    }
  }

  return survey
}

/** A width that was measured on comments is not that of a README. */
const markdownOverride: Override = {
  files: '*.{md,markdown}',
  settings: {printWidth: null}
}

function toConfig(conventions: Convention[], {preset}: Flags): Config {
  const plugins = conventions.flatMap(({plugins}) => plugins || [])
  const settings = conventions.flatMap(({settings}) => settings || [])
  const overrides = conventions.flatMap(({override}) => override || [])
  const ignorePatterns = conventions.flatMap(({ignored}) => ignored ?? [])
  const hasWidth = [...settings, ...overrides.map((one) => one.settings)].some(
    (one) => one?.printWidth
  )
  if (hasWidth && readdirSync('.').some(isMarkdown))
    overrides.push(markdownOverride)

  return {
    ...(preset && preset !== 'recommended' && {preset: preset as PresetName}),
    ...(plugins.length > 0 && {plugins}),
    ...(settings.length > 0 && {
      settings: settings.reduce<Settings>(merge, {})
    }),
    ...(ignorePatterns.length > 0 && {ignorePatterns}),
    ...(overrides.length > 0 && {overrides})
  }
}

/** What `--check` would count. With a terminal, it also names the files that fail. */
async function countChanges(
  jobs: Job[],
  flags: Flags,
  terminal?: Terminal
): Promise<Totals> {
  const check = {...flags, check: true, quiet: true}
  const summary = createSummary(check)

  await runJobs(jobs, check, (_, result) => {
    const errors = summary.add(result)
    terminal?.report(errors)
  })

  return summary.totals
}

/** How many comments would change under a config that is not written yet. */
async function countWith(
  {overrides, ...layer}: Config,
  overridden: Set<string> | undefined,
  jobs: Job[],
  flags: Flags
): Promise<number> {
  const settings = merge(layer.settings, overrides?.[0]?.settings)
  const inside = await countChanges(
    jobs.filter(({file}) => overridden?.has(file)),
    {...flags, layer: {...layer, ...(settings && {settings})}}
  )
  const outside = await countChanges(
    jobs.filter(({file}) => !overridden?.has(file)),
    {...flags, layer}
  )
  return inside.changedComments + outside.changedComments
}

/** With this share of samples to lay out, the project does not keep them formatted. */
const mostUnformatted = 0.1

/** A formatter does not reach into comments, so its config says little about samples. */
async function sampleConventions(
  {samples}: Survey,
  jobs: Job[],
  flags: Flags
): Promise<Convention[]> {
  const isRecommended = (flags.preset ?? 'recommended') === 'recommended'
  if (samples < leastExamples || !isRecommended) return []
  const others = ['normalizeTags', 'normalizeEmphasis', 'tidyGutter', 'wrap']
  const layer: Layer = {plugins: others.map((name) => [name, false])}
  const {changedComments} = await countChanges(jobs, {...flags, layer})
  if (changedComments < Math.max(leastExamples, samples * mostUnformatted))
    return []
  const found = `not as a formatter has them (${share(changedComments, samples)})`
  return [{name: 'Samples', found, plugins: [['formatCode', false]]}]
}

function writeConfig(config: Config): void {
  const all = existsSync(schema) ? {$schema: schema, ...config} : config
  // A list of one goes on one line, as Prettier would have it.
  const text = JSON.stringify(all, null, 2).replace(/\[\s+(".*")\s+\]/g, '[$1]')

  try {
    writeFileSync(path.resolve(configName), `${text}\n`, {flag: 'wx'})
  } catch (error) {
    throw new UsageError(`Cannot write \`${configName}\`: ${causeOf(error)}.`)
  }
}

/** Writes the config that follows a project's comments, and says what it spares. */
export async function init(given: Flags, terminal: Terminal): Promise<void> {
  await refuseIfConfigured()
  // The width goes into the config, and so is no part of the count without it.
  const {'print-width': printWidth, ...flags} = given
  const all = await findJobs(flags)
  const {jobs, generated} = withoutGenerated(all)
  const survey = await surveyJobs(jobs, flags)
  const width = await chooseWidth(survey, jobs, flags, Number(printWidth ?? 0))
  const conventions = [
    width,
    ...conventionsOf(
      survey,
      await processorOf(jobs[0]!.file, flags),
      flags.preset
    ),
    ...(await sampleConventions(survey, jobs, flags)),
    ...generated
  ]
  const config = toConfig(conventions, flags)
  const isEmpty = Object.keys(config).length === 0
  const without = await countChanges(all, flags, terminal)
  const withIt = isEmpty
    ? without.changedComments
    : await countWith(config, width.overridden, jobs, flags)

  writeConfig(config)
  if (flags.quiet) return

  const lines = [
    `Measured ${count(without.comments, 'comment')} in ${count(without.files - without.errors, 'file')}.`,
    ...conventions.map(({name, found}) => `  ${name.padEnd(16)}${found}`),
    `Wrote ${configName}${isEmpty ? ', with no settings: the defaults fit' : ''}.`,
    `${count(withIt, 'comment')} would change with it, and ${grouped(without.changedComments)} without.`
  ]
  terminal.result(`${lines.join('\n')}\n`)
}
