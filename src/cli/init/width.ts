import {
  evidenceFor,
  shownWidth,
  type WidthEvidence
} from '../../pipeline/wrap/shown-width.js'
import type {Flags} from '../flags.js'
import {count} from '../reports/summary.js'
import type {Job} from '../work/job.js'
import {configOf} from '../work/setup.js'
import {share, type Convention} from './conventions.js'
import {globsOf} from './globs.js'
import {leastExamples, type Prose, type Survey} from './survey.js'

export const defaultWidth = 80
const customaryWidths = [80, 90, 100, 110, 120, 130, 140, 150, 160]

/** Short lines may be chance, so this width takes more evidence. */
const narrow = {width: 72, leastWrapped: 20}

/** So many long lines of tags, if they outnumber the wrapped ones, are a habit. */
const leastLongTags = 10

const paragraphsOf = (prose: Prose[]): Prose['description'] =>
  prose.flatMap(({description, blockTag}) => [...description, ...blockTag])

/** The width that the authors wrap to, if they wrap. */
export function widthShownBy(prose: Prose[]): WidthEvidence | undefined {
  const paragraphs = paragraphsOf(prose)
  const atNarrow = evidenceFor(paragraphs, narrow.width)
  if (atNarrow.overlong === 0 && atNarrow.wrapped >= narrow.leastWrapped)
    return atNarrow
  const shown = shownWidth(paragraphs, customaryWidths, leastExamples)
  if (!shown) return undefined
  // Where descriptions are wrapped and tags are not, wrapping would change mostly tags.
  const tags = prose.flatMap(({blockTag}) => blockTag)
  const {wrapped, overlong} = evidenceFor(tags, shown.width)
  return overlong >= leastLongTags && overlong > wrapped ? undefined : shown
}

/** Whether the paragraphs that reach a width mostly run past it. */
export function runsPast(prose: Prose[], width: number): boolean {
  const {wrapped, overlong} = evidenceFor(paragraphsOf(prose), width)
  return overlong >= leastExamples && overlong > wrapped
}

const describe = ({width, wrapped, overlong}: WidthEvidence): string =>
  `${width} (${share(wrapped, wrapped + overlong)} long paragraphs)`

/** A width in the config would overrule a formatter's, so it is only for files with none. */
export async function chooseWidth(
  survey: Survey,
  jobs: Job[],
  flags: Flags,
  given: number
): Promise<Convention> {
  const name = 'Width'
  if (given)
    return {name, found: `${given}, as given`, settings: {printWidth: given}}
  const bound: string[] = []
  const free: string[] = []
  let overlong = 0
  const proseOf = (files: string[]): Prose[] =>
    files.flatMap((file) => survey.prose.get(file) ?? [])

  for (const {file} of jobs) {
    const {printWidth} = (await configOf(file, flags)).prettier
    const list = printWidth === undefined ? free : bound
    list.push(file)
    const width = Number(printWidth ?? defaultWidth)
    overlong += evidenceFor(paragraphsOf(proseOf([file])), width).overlong
  }

  const shown = widthShownBy(proseOf(free))
  const shownIfBound = widthShownBy(proseOf(bound))

  // A formatter's width is for code, and says nothing of whether prose is wrapped.
  if (!shown && !shownIfBound && overlong >= leastExamples) {
    return {
      name,
      found: `none, so nothing is wrapped (${count(overlong, 'long paragraph')} and no common width)`,
      plugins: [['wrap', false]]
    }
  }

  if (!shown) {
    const seen = shownIfBound
      ? `; the comments show ${describe(shownIfBound)}`
      : ''
    return {
      name,
      found:
        bound.length > 0
          ? `as your formatter config or .editorconfig has it${seen}`
          : `${defaultWidth}, since the comments show none`
    }
  }

  const found = describe(shown)
  const settings = shown.width !== defaultWidth && {printWidth: shown.width}
  if (bound.length === 0) return {name, found, settings}

  return {
    name,
    found: `${found}, where no formatter config has one`,
    overridden: new Set(free),
    override: settings && {
      files: '**',
      excludeFiles: globsOf(bound, free),
      settings
    }
  }
}
