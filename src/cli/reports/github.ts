// Workflow commands, which GitHub Actions shows beside the lines of a pull request.
import path from 'node:path'
import {isWithin, relativePath} from '../../config/paths.js'
import type {Result} from '../work/job.js'
import {byPlace, isSummedUp, placeOf, type Finding} from './findings.js'
import {printable} from './printable.js'

const commands = {error: 'error', warning: 'warning', info: 'notice'}

const escapeData = (text: string): string =>
  printable(text.replace(/[%\r\n]/g, encodeURIComponent))

const escapeProperty = (text: string): string =>
  escapeData(text).replace(/[:,]/g, encodeURIComponent)

/** GitHub knows files from the root of its checkout, and a step may run in a folder below. */
export function pathInCheckout(file: string): string {
  const root = process.env.GITHUB_WORKSPACE
  const absolute = path.resolve(file)
  return root && isWithin(root, absolute) ? relativePath(root, absolute) : file
}

function toAnnotation(file: string, finding: Finding): string {
  const {severity, ruleId, line, column, endLine, endColumn} = finding
  // GitHub takes columns only within one line.
  const isOneLine = (endLine ?? line) === line
  const properties = Object.entries({
    title: ruleId ? `recomment (${ruleId})` : 'recomment',
    file: pathInCheckout(file),
    line,
    endLine,
    ...(isOneLine && {col: column, endColumn})
  }).flatMap(([key, value]) =>
    value ? `${key}=${escapeProperty(String(value))}` : []
  )
  // The log shows only this text, so it names the place again.
  const text = escapeData(`${placeOf(file, finding)}: ${finding.message}`)
  return `::${commands[severity]} ${properties.join(',')}::${text}\n`
}

/** A migration's routine notes are left out, since GitHub shows only a few annotations. */
export const annotationsOf = (
  {path, findings, changes = []}: Result,
  isQuiet: boolean
): string =>
  [...findings, ...changes]
    .filter((finding) =>
      isQuiet
        ? finding.severity === 'error'
        : finding.severity !== 'info' || !isSummedUp(finding)
    )
    .sort(byPlace)
    .map((finding) => toAnnotation(path, finding))
    .join('')
