// The report for a person: what is left to do, and only a count of the rest.
import {isSummedUp} from './findings.js'
import {groupBy, type Kind, type Located} from './kinds.js'
import {count, grouped} from './summary.js'

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim()

function codeSpan(text: string): string {
  const flat = oneLine(text.replace(/\n[ \t]*\*?/g, ' '))
  const longest =
    flat.match(/`+/g)?.reduce((most, run) => Math.max(most, run.length), 0) ?? 0
  const fence = '`'.repeat(longest + 1)
  return longest > 0 ? `${fence} ${flat} ${fence}` : fence + flat + fence
}

const nameOf = ({ruleId, source}: Kind): string =>
  source === 'recomment' || !source || !ruleId
    ? (ruleId ?? source ?? 'other')
    : `${source}:${ruleId}`

const row = (...cells: string[]): string =>
  `| ${cells.map((cell) => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |`

function table(kinds: Kind[], heading: string): string {
  return [
    row('Kind', 'Count', 'Files', heading),
    row('---', '--:', '--:', '---'),
    ...kinds.map((kind) =>
      row(
        nameOf(kind),
        grouped(kind.messages.length),
        grouped(kind.files),
        kind.remedy ?? kind.messages[0]!.message
      )
    )
  ].join('\n')
}

function linesOf(items: Located[]): string {
  const lines = [...new Set(items.flatMap(({line}) => line ?? []))]
  if (lines.length === 0) return ''
  return `line${lines.length === 1 ? '' : 's'} ${lines.sort((a, b) => a - b).join(', ')}`
}

const joined = (...parts: Array<string | false | undefined>): string =>
  parts.filter(Boolean).join(': ')

/** One item for each file, in which places that read the same share a line. */
function listByFile(
  messages: Located[],
  marker: string,
  withMessage: boolean
): string {
  const textOf = ({message, actual}: Located): string =>
    joined(withMessage && oneLine(message), actual && codeSpan(actual))

  return Array.from(
    groupBy(messages, ({file}) => file),
    ([file, items]) => {
      const entries = Array.from(groupBy(items, textOf), ([text, same]) =>
        joined(linesOf(same), text)
      )
      const head = `${marker} ${codeSpan(file)}`
      return entries.length === 1
        ? [head, ...entries.filter(Boolean)].join(', ')
        : [head, ...entries].join('\n  - ')
    }
  ).join('\n')
}

function section(kind: Kind, marker: string): string[] {
  const {messages, severity, files, remedy} = kind
  const byText = groupBy(messages, ({message}) => oneLine(message))
  const noun = severity === 'info' ? 'note' : severity
  const extent = messages.every(({once}) => once)
    ? 'the whole run'
    : `${count(messages.length, noun)} in ${count(files, 'file')}`
  // Messages that name their subject all differ, and make poor headings.
  const repeats = byText.size === 1 || byText.size * 2 <= messages.length

  return [
    `### ${nameOf(kind)}: ${extent}`,
    ...(remedy ? [remedy] : []),
    ...(repeats
      ? [...byText].flatMap(([text, same]) => [
          `${text.replace(/[.:]$/, '')}${same[0]!.once ? '. First met in' : ''}:`,
          listByFile(same, marker, false)
        ])
      : [listByFile(messages, marker, true)])
  ]
}

export function toMarkdown(
  kinds: Kind[],
  tsdocConfig: object | undefined
): string {
  const tasks = kinds.filter(({severity}) => severity !== 'info')
  const infos = kinds.filter(({severity}) => severity === 'info')
  const routine = infos.filter(({messages}) => messages.every(isSummedUp))
  const notes = infos.filter((kind) => !routine.includes(kind))
  const blocks = ['# recomment report', '## To do']

  if (tasks.length === 0) {
    blocks.push('Nothing needs a human.')
  } else {
    blocks.push(
      'Lines are those of the files before this run.',
      ...tasks.flatMap((kind) => section(kind, '- [ ]'))
    )
  }

  if (notes.length > 0)
    blocks.push('## Notes', ...notes.flatMap((kind) => section(kind, '-')))

  if (routine.length > 0) {
    blocks.push(
      '## Routine changes',
      'These need no work. A `.json` report lists each, with its place and its original text.',
      table(routine.toReversed(), 'What')
    )
  }

  if (tsdocConfig) {
    blocks.push(
      '## tsdoc.json',
      'Save this beside your `tsconfig.json`.',
      `\`\`\`json\n${JSON.stringify(tsdocConfig, null, 2)}\n\`\`\``
    )
  }

  return blocks.join('\n\n')
}
