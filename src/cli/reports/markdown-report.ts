// The report for a person: what is left to do, and only a count of the rest.
import {causeOf, manyWarnings} from './causes.js'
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
  const lines = [
    ...new Set(
      items.flatMap(({line, writtenLine}) => writtenLine ?? line ?? [])
    )
  ]
  if (lines.length === 0) return ''
  return `line${lines.length === 1 ? '' : 's'} ${lines.sort((a, b) => a - b).join(', ')}`
}

/** Such as "`Van#open` (line 3), `Van#shut` (line 9)". */
const placesOf = (items: Located[]): string =>
  Array.from(
    groupBy(items, ({member = ''}) => member),
    ([member, same]) =>
      member ? `${codeSpan(member)} (${linesOf(same)})` : linesOf(same)
  )
    .filter(Boolean)
    .join(', ')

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
        joined(placesOf(same), text)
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

const filesIn = (messages: Located[]): Map<string, Located[]> =>
  groupBy(messages, ({file}) => file)

const mostRows = 10

/** What causes the most warnings, first. A warning with no known cause counts under its kind. */
function causesTable(tasks: Kind[]): string {
  const rows = tasks.flatMap((kind) =>
    kind.messages.map((message) => ({
      message,
      ...(causeOf(message) ?? {
        title: nameOf(kind),
        remedy: kind.remedy ?? kind.messages[0]!.message
      })
    }))
  )
  const groups = [...groupBy(rows, ({title}) => title).values()]

  return [
    row('Cause', 'Count', 'Files', 'Remedy'),
    row('---', '--:', '--:', '---'),
    ...groups
      .sort((a, b) => b.length - a.length)
      .slice(0, mostRows)
      .map((group) =>
        row(
          group[0]!.title,
          grouped(group.length),
          grouped(filesIn(group.map(({message}) => message)).size),
          group[0]!.remedy
        )
      )
  ].join('\n')
}

/**
 * The warnings that one remedy removes, for each cause that has many. What was
 * dropped is not among them, since the list is all that is left of it.
 */
function findBulk(tasks: Kind[]): Located[][] {
  const lasting = tasks
    .flatMap(({messages}) => messages)
    .filter(
      (one) => causeOf(one)?.isLasting && !one.ruleId?.startsWith('dropped-')
    )
  return [...groupBy(lasting, ({cause}) => cause!).values()]
    .filter(({length}) => length >= manyWarnings)
    .sort((a, b) => b.length - a.length)
}

function bulkSection(messages: Located[]): string[] {
  const {title, remedy} = causeOf(messages[0]!)!
  const files = [...filesIn(messages)].sort((a, b) => b[1].length - a[1].length)
  const items = files
    .slice(0, mostRows)
    .map(
      ([file, all]) =>
        `- [ ] ${codeSpan(file)}: ${count(all.length, 'warning')}, the first at ${placesOf(all.slice(0, 1))}`
    )
  if (files.length > mostRows)
    items.push(`- [ ] ${count(files.length - mostRows, 'more file')}`)

  return [
    `### ${title}: ${count(messages.length, 'warning')} in ${count(files.length, 'file')}`,
    `${remedy} A \`.json\` report lists each warning.`,
    items.join('\n')
  ]
}

function toDoList(tasks: Kind[]): string[] {
  const all = tasks.flatMap(({messages}) => messages)
  const bulk = findBulk(tasks)
  const inBulk = new Set(bulk.flat())
  const isError = ({severity}: Kind): boolean => severity === 'error'

  function rest(kind: Kind): string[] {
    const messages = kind.messages.filter((one) => !inBulk.has(one))
    if (messages.length === 0) return []
    return section({...kind, messages, files: filesIn(messages).size}, '- [ ]')
  }

  return [
    ...(all.length >= manyWarnings ? ['## Causes', causesTable(tasks)] : []),
    '## To do',
    all.some(({writtenLine}) => writtenLine)
      ? 'Lines are those of the files as this run wrote them.'
      : 'Lines are those of the files before this run.',
    ...tasks.filter(isError).flatMap(rest),
    ...bulk.flatMap(bulkSection),
    ...tasks.filter((kind) => !isError(kind)).flatMap(rest)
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
  const blocks = [
    '# recomment report',
    ...(tasks.length > 0
      ? toDoList(tasks)
      : ['## To do', 'Nothing needs a human.'])
  ]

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
