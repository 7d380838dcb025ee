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
}

export function toFinding({
  fatal,
  reason,
  line,
  column,
  source,
  ruleId,
  actual
}: VFileMessage): Finding {
  const severity = fatal ? 'error' : fatal === false ? 'warning' : 'info'
  return {severity, message: reason, line, column, source, ruleId, actual}
}

/** `file:line:column`, which terminals and editors make a link of. */
export const placeOf = (path: string, {line, column}: Finding): string =>
  [path, line, line && column].filter(Boolean).join(':')

export function describeFinding(path: string, finding: Finding): string {
  const {severity, message, ruleId} = finding
  return `${placeOf(path, finding)}: ${severity}: ${message}${ruleId ? ` [${ruleId}]` : ''}`
}
