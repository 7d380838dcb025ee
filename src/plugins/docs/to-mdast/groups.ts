// The groups that the entries of an API are in.
import {
  plainText,
  type BlockTag,
  type BodyContent
} from '../../../pipeline/kit.js'
import type {Entry} from './model.js'

/** An entry with its members, ready for its place in a document. */
export interface Section {
  name: string
  group: string
  /** The path of the first entry point that exports it. */
  entryPoint: string
  children: BodyContent[]
}

/** In the order of a document. */
const byKind = new Map([
  ['namespace', 'Namespaces'],
  ['class', 'Classes'],
  ['function', 'Functions'],
  ['method', 'Functions'],
  ['variable', 'Variables'],
  ['enum', 'Enums'],
  ['interface', 'Interfaces'],
  ['type', 'Types'],
  ['event', 'Events']
])

export const isGroupTag = ({tag}: BlockTag): boolean =>
  tag === 'category' || tag === 'group'

export function groupOf({kind, documentation}: Entry): string {
  const tags = documentation.flatMap(({tags}) => tags).filter(isGroupTag)
  const tag = tags.find(({tag}) => tag === 'category') ?? tags[0]
  const named = tag && (tag.value ?? plainText(tag)).split('\n')[0]!.trim()
  const isCalled = documentation.some(
    ({declaration}) => declaration?.parameters
  )
  const isValue = kind === 'variable' || !byKind.has(kind)
  return (
    named || byKind.get(isValue ? (isCalled ? 'function' : 'variable') : kind)!
  )
}

/** Not `localeCompare`, whose order depends on the machine. */
function byName(a: string, b: string): number {
  const [one, other] = [a.toLowerCase() + ' ' + a, b.toLowerCase() + ' ' + b]
  return Number(one > other) - Number(one < other)
}

/** The authors' categories by name, and then the kinds. */
export function inGroups(sections: Section[]): Map<string, Section[]> {
  const kinds = [...byKind.values()]
  const groups = new Map<string, Section[]>()
  const sorted = sections.toSorted(
    (a, b) =>
      kinds.indexOf(a.group) - kinds.indexOf(b.group) ||
      byName(a.group, b.group) ||
      byName(a.name, b.name)
  )

  for (const section of sorted) {
    if (!groups.has(section.group)) groups.set(section.group, [])
    groups.get(section.group)!.push(section)
  }

  return groups
}
