import {closeSync, mkdirSync, openSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {causeOf, UsageError} from '../config/errors.js'
import {placeOf, type Finding} from './findings.js'
import type {Summary} from './summary.js'
import type {Result} from './task.js'

/** Raise this, and document the change, if a field changes its meaning. */
const version = 1

export interface Report {
  add(result: Result): void
  close(summary: Summary): void
}

type Located = Finding & {file: string}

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
      const text = /\.json$/i.test(file)
        ? JSON.stringify(
            {version, totals: summary.totals, changed, messages, tsdocConfig},
            null,
            2
          )
        : toMarkdown(messages, tsdocConfig)
      writeFileSync(descriptor, `${text}\n`)
      closeSync(descriptor)
    }
  }
}

function codeSpan(text: string): string {
  const flat = text
    .replace(/\n[ \t]*\*?/g, ' ')
    .replace(/\s+/g, ' ')
    .trim()
  const longest =
    flat.match(/`+/g)?.reduce((most, run) => Math.max(most, run.length), 0) ?? 0
  const fence = '`'.repeat(longest + 1)
  return longest > 0 ? `${fence} ${flat} ${fence}` : fence + flat + fence
}

const severities = ['error', 'warning', 'info']

function toMarkdown(
  messages: Located[],
  tsdocConfig: object | undefined
): string {
  const kinds = new Map<string, Located[]>()

  for (const message of messages.toSorted(
    (a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity)
  )) {
    const title = `${message.ruleId ?? 'other'} (${message.severity})`
    if (!kinds.has(title)) kinds.set(title, [])
    kinds.get(title)!.push(message)
  }

  const entry = (item: Located): string =>
    `- ${codeSpan(placeOf(item.file, item))} ${item.message}${item.actual ? `: ${codeSpan(item.actual)}` : ''}`

  return [
    '# recomment report',
    [
      '| Kind | Count |',
      '| --- | --: |',
      ...[...kinds].map(([title, {length}]) => `| ${title} | ${length} |`)
    ].join('\n'),
    ...(tsdocConfig
      ? [
          '## tsdoc.json',
          `\`\`\`json\n${JSON.stringify(tsdocConfig, null, 2)}\n\`\`\``
        ]
      : []),
    ...[...kinds].flatMap(([title, list]) => [
      `## ${title}`,
      list.map(entry).join('\n')
    ])
  ].join('\n\n')
}
