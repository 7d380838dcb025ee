import {isMarkdown} from '../../pipeline/markdown/path.js'
import type {Coverage} from '../../plugins/lint/check-coverage.js'
import {causeOf, manyWarnings, type Cause} from './causes.js'
import {drawExcerpt} from './excerpt.js'
import {
  describeFinding,
  isFailure,
  isSarifReport,
  isSummedUp,
  placeOf,
  type Finding
} from './findings.js'
import type {Flags} from '../flags.js'
import type {Result} from '../work/job.js'

export interface Totals {
  files: number
  changedFiles: number
  comments: number
  changedComments: number
  errors: number
  warnings: number
  /** With `checkCoverage`. */
  coverage?: Coverage
}

interface Kind {
  count: number
  first: Finding
  path: string
}

/** Counts a run, and words what goes to standard error. */
export interface Summary {
  totals: Totals
  /** Whether the work on any file failed. */
  hasFailures(): boolean
  /** The tsdoc.json that defines the custom tags that were met, if any were. */
  tsdocConfig(): object | undefined
  /** Returns the lines to show for a file at once. */
  add(result: Result): string
  /** Returns the closing lines. */
  close(): string
}

export const isJsonReport = (file: string): boolean => /\.json$/i.test(file)

/** `toLocaleString` would load the locale data, which takes longer than a file. */
export const grouped = (number: number): string =>
  String(number).replace(/\B(?=(?:\d{3})+$)/g, ',')

export const count = (number: number, noun: string): string =>
  `${grouped(number)} ${noun}${number === 1 ? '' : 's'}`

function pointersTo(reports: string[] | undefined): string[] {
  return (
    reports?.map((file) =>
      isJsonReport(file) || isSarifReport(file)
        ? `All messages are in ${file}.`
        : `The to-do list is in ${file}.`
    ) ?? [
      'Add --report FILE.md for a to-do list, or FILE.json for all messages.'
    ]
  )
}

function addCoverage(totals: Totals, {documented, total}: Coverage): void {
  const sum = (totals.coverage ??= {documented: 0, total: 0})
  sum.documented += documented
  sum.total += total
}

/** Rounded down, so that 100% means all. */
function describeCoverage({documented, total}: Coverage): string {
  const share =
    total > 0 ? ` (${Math.floor((documented * 1000) / total) / 10}%)` : ''
  return `Documented ${grouped(documented)} of ${count(total, 'export')}${share}.`
}

function describeCheck({files, comments, errors, warnings}: Totals): string {
  const failures = errors > 0 ? `${count(errors, 'error')} and ` : ''
  return `Found ${failures}${count(warnings, 'warning')} in ${count(comments, 'comment')} of ${count(files, 'file')}.`
}

/**
 * @param isLint - The files are run only for their messages.
 * @param showsExcerpts - Each finding comes with its line.
 */
export function createSummary(
  flags: Flags,
  isLint = false,
  showsExcerpts = false
): Summary {
  const totals: Totals = {
    files: 0,
    changedFiles: 0,
    comments: 0,
    changedComments: 0,
    errors: 0,
    warnings: 0
  }
  const kinds = new Map<string, Kind>()
  const causes = new Map<Cause, number>()
  // TSDoc ignores case, and rejects a tag that is defined twice.
  const tsdocTags = new Map<string, [tag: string, kind: string]>()

  let markdownFiles = 0
  let failures = 0
  let fixes = 0
  let fixable = 0

  /** What a Markdown file has in place of comments is blocks. */
  function countParts(): string {
    if (markdownFiles === 0) return count(totals.comments, 'comment')
    return markdownFiles === totals.files
      ? count(totals.comments, 'block')
      : `${grouped(totals.comments)} comments and blocks`
  }

  function add(result: Result): string {
    let text = ''
    totals.files++
    if (isMarkdown(result.path)) markdownFiles++
    totals.comments += result.comments
    totals.changedComments += result.changedComments
    if (result.changedComments > 0) totals.changedFiles++
    fixes += result.fixes ?? 0
    if (result.coverage) addCoverage(totals, result.coverage)

    for (const [tag, kind] of Object.entries(result.tsdocTags ?? {})) {
      const key = tag.toLowerCase()
      if (tsdocTags.get(key)?.[1] !== 'block') tsdocTags.set(key, [tag, kind])
    }

    for (const finding of result.findings) {
      if (finding.severity === 'error') totals.errors++
      if (finding.severity === 'warning') totals.warnings++
      if (isFailure(finding)) failures++
      if (finding.fix) fixable++
      const cause = causeOf(finding)
      if (cause) causes.set(cause, (causes.get(cause) ?? 0) + 1)

      if (isSummedUp(finding)) {
        const key = `${finding.severity} ${finding.ruleId}`
        if (!kinds.has(key))
          kinds.set(key, {count: 0, first: finding, path: result.path})
        kinds.get(key)!.count++
      } else if (
        flags.reporter !== 'github' &&
        (!flags.quiet || finding.severity === 'error')
      ) {
        text += `${describeFinding(result.path, finding)}\n`
        if (showsExcerpts && finding.excerpt)
          text += drawExcerpt(finding.line!, finding.excerpt)
      }
    }

    return text
  }

  function tsdocConfig(): object | undefined {
    if (tsdocTags.size === 0) return undefined

    return {
      $schema:
        'https://developer.microsoft.com/json-schemas/tsdoc/v0/tsdoc.schema.json',
      tagDefinitions: [...tsdocTags.values()]
        .sort()
        .map(([tagName, syntaxKind]) => ({
          tagName,
          syntaxKind,
          allowMultiple: true
        }))
    }
  }

  function close(): string {
    if (flags.quiet) return ''
    const rank = ({first}: Kind): number => Number(first.severity === 'info')
    const lines = [...kinds.values()]
      .sort((a, b) => rank(a) - rank(b) || b.count - a.count)
      .flatMap(({count, first, path}) => [
        `${String(count).padStart(6)} ${first.severity} ${first.ruleId}, as at ${placeOf(path, first)}`,
        `       ${first.message}`
      ])
    const [cause, caused = 0] = [...causes].sort((a, b) => b[1] - a[1])[0] ?? []
    if (cause && caused >= manyWarnings)
      lines.unshift(
        `${cause.title}: the cause of ${grouped(caused)} of ${count(totals.warnings, 'warning')}.`,
        `${cause.remedy}\n`
      )
    if (lines.length > 0) lines.push(...pointersTo(flags.report))
    const config = tsdocConfig()

    if (config) {
      const json = JSON.stringify(config, null, 2).replace(
        /\n {6}|\n {4}(?=\})/g,
        ' '
      )
      lines.push('', 'This tsdoc.json defines the tags that TSDoc lacks:', json)
    }

    if (totals.coverage) lines.push(describeCoverage(totals.coverage))

    const hasMode =
      flags.write ||
      flags.check ||
      flags.diff ||
      (flags['out-dir'] && !flags.to)

    if (flags.fix) {
      const verb = flags.diff ? 'Would fix' : 'Fixed'
      lines.push(
        `${verb} ${count(fixes, 'finding')} in ${count(totals.changedFiles, 'file')}.`,
        describeCheck(totals)
      )
    } else if (isLint && (totals.changedFiles === 0 || !hasMode)) {
      if (fixable > 0)
        lines.push(`Add --fix to mend ${count(fixable, 'finding')}.`)
      lines.push(describeCheck(totals))
    } else if (hasMode) {
      const verb = flags.write || flags['out-dir'] ? 'Changed' : 'Would change'
      const problems = [
        ...(totals.errors > 0 ? [count(totals.errors, 'error')] : []),
        ...(totals.warnings > 0 ? [count(totals.warnings, 'warning')] : [])
      ]
      const trouble =
        problems.length > 0 ? `, with ${problems.join(' and ')}` : ''
      const changes = flags.toTypeScript
        ? 'Converted'
        : `${verb} ${grouped(totals.changedComments)} of ${countParts()} in`
      lines.push(
        `${changes} ${grouped(totals.changedFiles)} of ${count(totals.files, 'file')}${trouble}.`
      )
    }

    if (flags.preview && totals.changedFiles > 0)
      lines.push(
        'Nothing was written. Add --diff to see the changes, or --write to make them.'
      )

    return lines.map((line) => `${line}\n`).join('')
  }

  return {totals, hasFailures: () => failures > 0, tsdocConfig, add, close}
}
