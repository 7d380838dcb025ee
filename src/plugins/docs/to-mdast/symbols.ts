// What a document asks of the project index.
import {
  hasTrait,
  type ProjectIndex,
  type ProjectSymbol,
  type TagTable
} from '../../../pipeline/kit.js'
import {internalMarker} from '../../shared/private-text.js'
import {hides} from './documentation.js'
import {keyOf, lastOf, ownersOf, type Entry} from './model.js'

/** Where a name is used: a file, and the name of a symbol in it. */
export interface Scope {
  file: string
  name: string
}

/** Whether a symbol or one of its owners is kept out of the documentation. */
export function isHiddenSymbol(
  index: ProjectIndex,
  table: TagTable,
  symbol: ProjectSymbol
): boolean {
  const {file, name, tags = []} = symbol
  const named = tags.find((tag) => hasTrait(table, tag, 'namesOwner'))?.value
  const owners = [...ownersOf(name), ...(named ? [named] : [])]

  return [
    symbol,
    ...owners.flatMap((owner) => index.resolve(owner, file))
  ].some(
    ({modifiers = [], tags = [], comment = ''}) =>
      modifiers.includes('private') ||
      tags.some((tag) => hides(table, tag)) ||
      internalMarker.test(comment) ||
      /@api[ \t]+private\b/.test(comment)
  )
}

/** All that a symbol extends or implements, the nearest first. */
function ancestorsOf(
  index: ProjectIndex,
  own: ProjectSymbol[]
): ProjectSymbol[] {
  const all = new Set(own)
  for (const one of all) for (const base of index.basesOf(one)) all.add(base)
  return [...all].slice(own.length)
}

/** What a member overrides, or what a class extends, the nearest first. */
export function overriddenBy(
  index: ProjectIndex,
  {file, name}: Scope
): ProjectSymbol[] {
  const owner = ownersOf(name).at(-1)
  const bases = ancestorsOf(index, index.declaredIn(file, name))
  if (owner === undefined || bases.length > 0) return bases
  const member = name.slice(owner.length).replace(/^\./, '')
  return ancestorsOf(index, index.resolve(owner, file)).flatMap((base) =>
    index.findMember(base, member)
  )
}

/** The keys of the entries that a link may lead to. An override with no comment has no entry, so its bases follow it. */
export const keysOfTarget = (
  index: ProjectIndex,
  target: string,
  scope: Scope
): string[] =>
  index
    .resolveTarget(target, scope.file, scope.name)
    .flatMap((symbol) =>
      symbol.name.includes('#')
        ? [symbol, ...overriddenBy(index, symbol)]
        : symbol
    )
    .map(keyOf)

/** The documented members that an entry inherits and does not override. */
export function inheritedBy(
  index: ProjectIndex,
  table: TagTable,
  {scope, members}: Entry,
  file: string
): Entry['inherited'] {
  const taken = new Set([
    'constructor',
    ...members.map(({name}) => lastOf(name))
  ])

  return ancestorsOf(index, index.declaredIn(file, scope)).flatMap((base) => {
    const found = index.membersOf(base).flatMap((member) => {
      const name = member.name.slice(base.name.length + 1)
      if (!member.comment || taken.has(name)) return []
      if (isHiddenSymbol(index, table, member)) return []
      taken.add(name)
      return {name, symbols: [keyOf(member)]}
    })
    const from = {name: base.name, symbols: [keyOf(base)]}
    return found.length > 0 ? {from, members: found} : []
  })
}
