// Tells someone with no config that the defaults go against their comments.
import {readFileSync} from 'node:fs'
import {VFile} from 'vfile'
import {candidateComments, settingsOf, type Root} from '../../pipeline/kit.js'
import {isMarkdown} from '../../pipeline/markdown/path.js'
import type {Flags} from '../flags.js'
import type {Totals} from '../reports/summary.js'
import type {Job} from '../work/job.js'
import {configOf, processorOf} from '../work/setup.js'
import {spellings} from './conventions.js'
import {createSurvey, leastExamples, surveyLayout} from './survey.js'
import {defaultWidth, runsPast, widthShownBy} from './width.js'

/** `--init` measures everything. This runs beside other work, so it takes a sample. */
const sample = {files: 16, comments: 160, bytes: 300_000}

/** If a smaller share of the comments changes, no habit of theirs is overturned. */
const leastChanged = 0.1

interface Source {
  file: string
  value: Uint8Array
}

/** Whether an item is among `most` that are evenly spread over a list. */
const isSampled = (index: number, length: number, most: number): boolean =>
  index % Math.ceil(length / most) === 0

async function sampleOf(jobs: Job[], flags: Flags): Promise<Source[]> {
  const code = jobs.filter(({file}) => !isMarkdown(file))
  const sources: Source[] = []

  for (const [index, {file}] of code.entries()) {
    if (!isSampled(index, code.length, sample.files)) continue
    const {configFile, preset} = await configOf(file, flags)
    if (configFile || preset !== 'recommended') continue

    try {
      const value = readFileSync(file)
      if (value.length <= sample.bytes) sources.push({file, value})
    } catch {
      // The run meets the same error, and words it.
    }
  }

  return sources
}

/** The habits that the defaults go against, in words. */
async function overturnedIn(
  sources: Source[],
  flags: Flags
): Promise<string[]> {
  const survey = createSurvey()
  const processor = await processorOf(sources[0]!.file, flags)
  let hasWidth = Boolean(flags['print-width'])

  for (const {file, value} of sources) {
    hasWidth ||= (await configOf(file, flags)).prettier.printWidth !== undefined

    try {
      const root = processor.parse(new VFile({path: file, value})) as Root
      const {text, comments} = root.source
      const most = sample.comments / sources.length
      let index = 0
      const some = candidateComments(root, () =>
        isSampled(index++, comments.length, most)
      )
      surveyLayout(survey, file, text, some, settingsOf(processor))
    } catch {
      // The run has named the file that does not parse.
    }
  }

  const prose = [...survey.prose.values()]
  const width = widthShownBy(prose)?.width
  const habits = spellings(survey, processor).flatMap(({differs}) =>
    differs ? `write \`@${differs}\`` : []
  )
  if (!hasWidth && runsPast(prose, defaultWidth))
    habits.unshift(
      width ? `wrap at ${width}` : `run past ${defaultWidth} columns`
    )
  return habits
}

/**
 * Reads a sample of the files before `--write` changes them, and returns the
 * function that gives the line of advice after the run, if there is any.
 */
export async function prepareAdvice(
  jobs: Job[],
  flags: Flags
): Promise<(totals: Totals) => Promise<string>> {
  const isAsked = flags.write || flags.check || flags.diff
  const isWanted = isAsked && !flags.quiet && !flags['stdin-filepath']
  const sources = isWanted ? await sampleOf(jobs, flags) : []

  return async function ({comments, changedComments}) {
    const least = Math.max(leastExamples, comments * leastChanged)
    if (sources.length === 0 || changedComments < least) return ''
    const habits = await overturnedIn(sources, flags)
    if (habits.length === 0) return ''
    const when = flags.write ? ', run on the files as they were,' : ''
    return `recomment: These comments mostly ${habits.join(' and ')}, unlike the defaults. \`recomment --init\`${when} writes a config that follows them.\n`
  }
}
