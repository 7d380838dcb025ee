import type {VFileMessage} from 'vfile-message'

/** A vfile message as plain data. */
export interface Finding {
  severity: 'error' | 'warning' | 'info'
  message: string
  line?: number | undefined
  column?: number | undefined
  source?: string | undefined
  ruleId?: string | undefined
  /** The original text that it is about. */
  actual?: string | undefined
  /** A plugin's own remedy for messages of this kind. */
  note?: string | undefined
  /** It is about the whole run. */
  once?: boolean | undefined
}

export function toFinding({
  fatal,
  reason,
  line,
  column,
  source,
  ruleId,
  actual,
  note,
  once
}: VFileMessage): Finding {
  const severity = fatal ? 'error' : fatal === false ? 'warning' : 'info'
  return {
    severity,
    message: reason,
    line,
    column,
    source,
    ruleId,
    actual,
    note,
    once
  }
}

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
  const {severity, message, ruleId} = finding
  return `${placeOf(path, finding)}: ${severity}: ${message}${ruleId ? ` [${ruleId}]` : ''}`
}
