import {closeSync, mkdirSync, openSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {causeOf, UsageError} from '../../config/errors.js'
import {kindsOf, type Located} from './kinds.js'
import {toMarkdown} from './markdown-report.js'
import {isJsonReport, type Summary} from './summary.js'
import type {Result} from '../work/job.js'

/** Raise this, and document the change, if a field changes its meaning. */
const version = 1

export interface Report {
  add(result: Result): void
  close(summary: Summary): void
}

/** Opens the report before any source is written, so that no finding is left without a home. */
export function openReport(file: string): Report {
  let descriptor: number

  try {
    mkdirSync(path.dirname(path.resolve(file)), {recursive: true})
    descriptor = openSync(file, 'w')
  } catch (error) {
    throw new UsageError(`Cannot write \`${file}\`: ${causeOf(error)}.`)
  }

  const changed: string[] = []
  const messages: Located[] = []

  return {
    add({path, findings, changedComments}) {
      if (changedComments > 0) changed.push(path)
      for (const finding of findings) messages.push({file: path, ...finding})
    },
    close(summary) {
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
      writeFileSync(descriptor, `${text}\n`)
      closeSync(descriptor)
    }
  }
}
