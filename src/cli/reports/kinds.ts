import type {Finding} from './findings.js'
import {remedyOf} from './remedies.js'

export type Located = Finding & {file: string}

/** The messages of one rule and severity. */
export interface Kind {
  severity: Finding['severity']
  source: string | undefined
  ruleId: string | undefined
  remedy: string | undefined
  files: number
  messages: Located[]
}

/** `Map.groupBy` needs Node 21. */
export function groupBy<Item>(
  items: Item[],
  keyOf: (item: Item) => string
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()

  for (const item of items) {
    const key = keyOf(item)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(item)
  }

  return groups
}

const rankOf = ({severity, messages}: Kind): number =>
  ['error', 'warning', 'info'].indexOf(severity) * 2 +
  Number(!messages[0]!.once)

/** The gravest first, then what is about the whole run, then the shortest. */
export function kindsOf(all: Located[]): Kind[] {
  const groups = groupBy(all, ({severity, source, ruleId}) =>
    [severity, source, ruleId].join('\0')
  )

  return Array.from(groups.values(), (messages): Kind => {
    const {severity, source, ruleId} = messages[0]!
    const remedy = remedyOf(messages[0]!)
    const files = new Set(messages.map(({file}) => file)).size
    return {severity, source, ruleId, remedy, files, messages}
  }).sort(
    (a, b) => rankOf(a) - rankOf(b) || a.messages.length - b.messages.length
  )
}
