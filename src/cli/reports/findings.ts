import type {VFileMessage} from 'vfile-message'
import type {Fix} from '../../pipeline/fixes.js'
import type {Edit} from '../../pipeline/print/edits.js'
import {createLocator} from '../../pipeline/source/locator.js'
import type {Flags} from '../flags.js'
import {excerptOf, type Excerpt} from './excerpt.js'

/** A vfile message as plain data. */
export interface Finding {
  severity: 'error' | 'warning' | 'info'
  message: string
  line?: number | undefined
  column?: number | undefined
  endLine?: number | undefined
  /** The column after its last character. */
  endColumn?: number | undefined
  source?: string | undefined
  ruleId?: string | undefined
  /** The original text that it is about. */
  actual?: string | undefined
  /** A plugin's own remedy for messages of this kind. */
  note?: string | undefined
  /** It is about the whole run. */
  once?: boolean | undefined
  /** It is an error only by its rule's severity. */
  raised?: boolean | undefined
  fix?: Fix | undefined
  /** For the terminal. */
  excerpt?: Excerpt | undefined
  /** The declaration that it is about. */
  member?: string | undefined
  /** Where that declaration, or else its own place, is in the file that the run wrote. */
  writtenLine?: number | undefined
  /** What it has in common with many others. */
  cause?: string | undefined
}

export function toFinding({
  fatal,
  reason,
  line,
  column,
  place,
  source,
  ruleId,
  actual,
  note,
  once,
  raised,
  fix,
  subject,
  because,
  writtenLine
}: VFileMessage): Finding {
  const severity = fatal ? 'error' : fatal === false ? 'warning' : 'info'
  const end = place && 'end' in place ? place.end : undefined
  return {
    severity,
    message: reason,
    line,
    column,
    endLine: end?.line,
    endColumn: end?.column,
    source,
    ruleId,
    actual,
    note,
    once,
    raised,
    // A plugin's object may hold more than a thread can send.
    fix: fix && {start: fix.start, end: fix.end, text: fix.text},
    member: subject?.name,
    cause: because,
    writtenLine
  }
}

/** @param textOf - Gives the text that the messages are about. */
export function toFindings(
  messages: VFileMessage[],
  textOf: () => string
): Finding[] {
  let lines: string[] | undefined

  return messages.map(toFinding).map((finding) => {
    if (!finding.line || finding.once || isSummedUp(finding)) return finding
    lines ??= textOf().split(/\r\n?|\n/)
    finding.excerpt = excerptOf(lines, finding)
    return finding
  })
}

export const isSarifReport = (file: string): boolean => /\.sarif$/i.test(file)

/** Whether a report wants the place of each comment that would change. */
export const placesChanges = (flags: Flags): boolean =>
  flags.reporter === 'github' || Boolean(flags.report?.some(isSarifReport))

/** A finding for each edit that formatting would make. */
export function changesIn(text: string, edits: readonly Edit[]): Finding[] {
  const locate = createLocator(text)

  return edits.map((edit) => {
    const {line, column} = locate(edit.start)
    const end = locate(edit.end)
    return {
      severity: 'error',
      message: 'Not formatted. `recomment --write` would change this',
      line,
      column,
      endLine: end.line,
      endColumn: end.column,
      source: 'recomment',
      ruleId: 'unformatted'
    }
  })
}

/** The work on its file failed, as opposed to finding a fault in it. */
export const isFailure = ({severity, raised}: Finding): boolean =>
  severity === 'error' && !raised

/** A migration says something of most comments, which only a report has room for. */
export const isSummedUp = ({source, actual, once}: Finding): boolean =>
  source === 'recomment' && actual !== undefined && !once

/**
 * Makes the test that passes a finding about the whole run only the first time.
 * Threads and the cache keep every one, since any file may come first.
 */
export function createOnceTest(): (finding: Finding) => boolean {
  const given = new Set<string>()

  return function ({once, source, ruleId, message}) {
    if (!once) return true
    const key = [source, ruleId, message].join('\0')
    return !given.has(key) && Boolean(given.add(key))
  }
}

export const byPlace = (a: Finding, b: Finding): number =>
  (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)

/** `file:line:column`, which terminals and editors make a link of. */
export const placeOf = (path: string, {line, column}: Finding): string =>
  [path, line, line && column].filter(Boolean).join(':')

export function describeFinding(path: string, finding: Finding): string {
  const {severity, ruleId} = finding
  // A line of a comment must not pass for a line of ours. A failure may have a stack.
  const message = isFailure(finding)
    ? finding.message
    : finding.message.replace(/\s*\n\s*/g, ' ')
  return `${placeOf(path, finding)}: ${severity}: ${message}${ruleId ? ` [${ruleId}]` : ''}`
}
