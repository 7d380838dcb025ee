import {closeSync, mkdirSync, openSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {causeOf, UsageError} from '../../config/errors.js'
import type {RuleDefinition} from '../../pipeline/rules.js'
import {isSarifReport} from './findings.js'
import {toSarif} from './sarif.js'
import {kindsOf, type Located} from './kinds.js'
import {toMarkdown} from './markdown-report.js'
import {isJsonReport, type Summary} from './summary.js'
import type {Result} from '../work/job.js'

/** Raise this, and document the change, if a field changes its meaning. */
const version = 1

export interface Report {
  add(result: Result): void
  close(summary: Summary, hasFailed: boolean): void
}

/** Opens the report before any source is written, so that no finding is left without a home. */
export function openReport(
  file: string,
  rules: ReadonlyMap<string, RuleDefinition>
): Report {
  let descriptor: number

  try {
    mkdirSync(path.dirname(path.resolve(file)), {recursive: true})
    descriptor = openSync(file, 'w')
  } catch (error) {
    throw new UsageError(`Cannot write \`${file}\`: ${causeOf(error)}.`)
  }

  const changed: string[] = []
  const messages: Located[] = []

  function finish(text: string): void {
    writeFileSync(descriptor, `${text}\n`)
    closeSync(descriptor)
  }

  return {
    add({path, findings, changes = [], changedComments}) {
      if (changedComments > 0) changed.push(path)
      for (const finding of isSarifReport(file)
        ? [...findings, ...changes]
        : findings)
        messages.push({file: path, ...finding, excerpt: undefined})
    },
    close(summary, hasFailed) {
      if (isSarifReport(file))
        return finish(
          JSON.stringify(toSarif(messages, rules, hasFailed), null, 2)
        )
      const tsdocConfig = summary.tsdocConfig()
      const found = kindsOf(messages)
      const kinds = found.map(({messages, ...kind}) => ({
        ...kind,
        count: messages.length
      }))
      const {totals} = summary
      const text = isJsonReport(file)
        ? JSON.stringify(
            {version, totals, changed, kinds, messages, tsdocConfig},
            null,
            2
          )
        : toMarkdown(found, tsdocConfig)
      finish(text)
    }
  }
}
