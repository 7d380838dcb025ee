// Follows the names after the first, as far as the index can prove anything.
import type {
  ProjectIndex,
  ProjectSymbol,
  ProjectView
} from '../../../pipeline/kit.js'
import {namesOf, partsOf} from './names.js'

/** The name at which a target leads nowhere, and those that could stand there. */
export interface DeadEnd {
  name: string
  owner?: string | undefined
  candidates: string[]
}

/** With these tags, a symbol has members that the index does not see. */
const lenders = /^(?:mixes|borrows|lends|inherits|appliesMixin|dict)$/

const lastOf = ({name}: ProjectSymbol): string => partsOf(name).at(-1)!

/** A tag may name a base that its file does not import. */
function baseOf(
  index: ProjectIndex,
  {file, name}: ProjectSymbol,
  base: string
): ProjectSymbol[] {
  const found = index.resolve(base, file, name)
  const isImported = index
    .summaryOf(file)!
    .imports.some(([own]) => own === base)
  if (found.length > 0 || isImported) return found
  return namesOf(index).tops.get(base) ?? []
}

/** Some symbols with all that they inherit from, and whether the index has it all. */
export function lineageOf(
  index: ProjectIndex,
  symbols: ProjectSymbol[]
): {all: ProjectSymbol[]; isWhole: boolean} {
  const all = new Set(symbols)
  let isWhole = true

  for (const symbol of all) {
    for (const base of symbol.bases ?? []) {
      const found = baseOf(index, symbol, base)
      if (found.length === 0) isWhole = false
      for (const one of found) all.add(one)
    }
  }

  return {all: [...all], isWhole}
}

/** Whether the index knows all that a module exports. */
export function listsExports(
  index: ProjectIndex,
  file: string | undefined,
  seen = new Set<string>()
): boolean {
  if (file === undefined) return false
  if (seen.has(file)) return true
  const {format, error, exportsAll} = index.summaryOf(file)!
  seen.add(file)
  return (
    format === 'esm' &&
    !error &&
    exportsAll.every((from) =>
      listsExports(index, index.resolveModule(from, file), seen)
    )
  )
}

/** Whether a symbol has no members of its own but those that the index knows. */
export function listsMembers(
  {index, isAlone}: ProjectView,
  symbol: ProjectSymbol
): boolean {
  const {kind, tags = [], keys, file} = symbol
  if (kind === 'module') return listsExports(index, file)
  if (symbol.takesAnyKey || tags.some(({tag}) => lenders.test(tag)))
    return false
  if (namesOf(index).extended.has(lastOf(symbol))) return false
  // `@class` on an instance or on the result of a call tells nothing of its members.
  if (symbol.codeKind === 'value' && kind === 'class') return false
  // Tags alone declare it, and the members may be in code that the index does not read.
  if (
    symbol.isVirtual &&
    index.membersOf(symbol).length === 0 &&
    !namesOf(index).members.has(lastOf(symbol))
  )
    return false
  // Other files may add to it.
  if (isAlone && (symbol.isGlobal || kind === 'namespace')) return false
  if (keys) return !tags.some(({tag}) => tag === 'type')
  if (kind === 'enum') return !tags.some(({tag}) => tag === 'enum')
  if (kind === 'type')
    return (
      tags.some(
        ({tag, typeExpression = ''}) =>
          tag === 'typedef' && /^object$/i.test(typeExpression)
      ) && index.membersOf(symbol).length > 0
    )
  return kind === 'class' || kind === 'interface' || kind === 'namespace'
}

/** The names of a symbol's members, with those that other files assign or merge into it. */
export function memberNames(
  index: ProjectIndex,
  owner: ProjectSymbol
): string[] {
  if (owner.kind !== 'module') {
    const added = namesOf(index).members.get(lastOf(owner))
    return [...(owner.keys ?? []), ...(added ?? [])]
  }

  // JSDoc also reaches what a module keeps to itself.
  return [
    ...index.exportsOf(owner.file).map(({name}) => name),
    ...index.declaredIn(owner.file).flatMap(({name}) => partsOf(name))
  ]
}

function memberOf(
  index: ProjectIndex,
  owner: ProjectSymbol,
  name: string
): ProjectSymbol[] {
  if (owner.kind !== 'module') return index.findMember(owner, `#${name}`)
  const exported = index.findMember(owner, name)
  return exported.length > 0 ? exported : index.declaredIn(owner.file, name)
}

export function followMembers(
  view: ProjectView,
  roots: ProjectSymbol[],
  [owner, name, ...rest]: string[]
): DeadEnd | undefined {
  const {index} = view
  if (name === undefined || roots.length === 0) return undefined
  const {all, isWhole} = lineageOf(index, roots)
  const found = all.flatMap((symbol) => memberOf(index, symbol, name))
  if (found.length > 0) return followMembers(view, found, [name, ...rest])
  if (!isWhole || !all.every((symbol) => listsMembers(view, symbol)))
    return undefined
  const candidates = all.flatMap((symbol) => memberNames(index, symbol))
  // `module:a/Box~Box` may be a default export that has no name.
  const isOwnName = roots[0]!.kind === 'module' && owner!.endsWith(`/${name}`)
  // The index lists `#key` among the members as `key`.
  return candidates.includes(name.replace(/^#/, '')) ||
    name in Object.prototype ||
    isOwnName
    ? undefined
    : {name, owner, candidates}
}
