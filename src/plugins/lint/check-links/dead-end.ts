// Why a link that the resolver cannot follow is dead. Most of this file looks
// for a reason to doubt that, such as a base class that the index lacks.
import {isNodeModule} from '#platform'
import {
  findTags,
  resolveLink,
  symbolNameOf,
  type Declaration,
  type DocComment,
  type ProjectSymbol,
  type ProjectView
} from '../../../pipeline/kit.js'
import {
  followMembers,
  lineageOf,
  listsMembers,
  memberNames,
  type DeadEnd
} from '../../shared/names/members.js'
import {
  hasUnreadParts,
  isGlobal,
  moduleSymbol,
  namesOf,
  partsOf
} from '../../shared/names/names.js'
import {findGlobal, isGlobalMember} from '../../shared/global-names.js'
import {soleNearName} from '../../shared/slips.js'
import type {Target} from './targets.js'

export interface Place extends ProjectView {
  comment: DocComment
  /** Whether the file's code uses a name, as it does a local variable's. */
  isInCode(name: string): boolean
}

/** What a comment documents, and all that is around that. */
function surroundings({documents}: DocComment): Declaration[] {
  const all: Declaration[] = []
  for (let one = documents; one; one = one.parent) all.push(one)
  return all
}

/** Parameters and type parameters, from the code or from tags. */
const localNames = (comment: DocComment): string[] => [
  ...surroundings(comment)
    .flatMap(({parameters = [], typeParameters = []}) => [
      ...parameters,
      ...typeParameters
    ])
    .flatMap(({name}) => name ?? []),
  ...findTags(comment).flatMap(({name}) => name?.match(/[\w$]+/g) ?? [])
]

/** The classes and namespaces whose members a comment may name alone, as in `{@link open}`. */
export function ownersOf({index, path, comment}: Place): ProjectSymbol[] {
  const names = [
    ...surroundings(comment).map(symbolNameOf),
    ...findTags(comment, 'name', 'alias', 'method', 'function').map(
      ({value}) => value
    )
  ].flatMap((name) => (name ? [name, name.replace(/[.#~][^.#~]*$/, '')] : []))

  for (const {value} of findTags(comment, 'memberof', 'memberOf'))
    if (value) names.push(value.replace(/(?:\.prototype|[.#~])$/, ''))

  return [...new Set(names)].flatMap((name) => index.resolve(name, path))
}

function inModule(
  place: Place,
  module: string,
  names: string[]
): DeadEnd | undefined {
  const {index, isAlone} = place
  const {modules} = namesOf(index)
  const found = modules.get(module)
  if (found) return followMembers(place, [found], [module, ...names])
  const candidates = [...modules.keys()]
  const folder = module.replace(/[^/]*$/, '')
  // A module in an unknown folder may be another package's. And a bare `@module`
  // takes its name from its file, so a file with that path may be meant.
  const isOurs =
    !/^(?:module:@[^/]*\/)?$/.test(folder) &&
    candidates.some((name) => name.startsWith(folder)) &&
    !candidates.some((name) => name.startsWith(`${module}.`)) &&
    !index.files.some((file) =>
      file
        .replace(/(?:\/index)?\.\w+$/, '')
        .endsWith(`/${module.slice('module:'.length)}`)
    )
  return isOurs && !isAlone ? {name: module, candidates} : undefined
}

/** TSDoc names an export of another package as in `redux#Store`. */
const packageExport = /^[a-z][a-z\d-]*#/

function fromName(
  place: Place,
  {written, names, isMember}: Target
): DeadEnd | undefined {
  const {index, path, comment} = place
  const name = names[0]!
  const {tops, members, foreign, stems} = namesOf(index)
  const locals = localNames(comment)
  if (locals.includes(name)) return undefined
  const owners = lineageOf(index, ownersOf(place))
  const own = owners.all.flatMap((owner) => memberNames(index, owner))
  if (own.includes(name)) return undefined
  const inFile = isMember ? [] : index.resolve(name, path)
  // A global does not count: a script's `interface Window` only adds to the browser's.
  const isDeclared = inFile.some((symbol) => !symbol.isGlobal)
  if (isDeclared) return followMembers(place, inFile, names)
  if (foreign.has(name)) return undefined
  if (isGlobal(name)) return behindGlobal(place, names)
  if (inFile.length > 0) return followMembers(place, inFile, names)
  if (place.isAlone) return undefined
  if (tops.has(name)) return followMembers(place, tops.get(name)!, names)
  if (place.isInCode(name) || isNodeModule(name)) return undefined
  if (members.has(name)) return inNamespace(place, names)
  if (stems.has(name) && !isMember)
    return followMembers(place, stems.get(name)!, names)
  if (packageExport.test(written)) return undefined
  const hasUnseenMembers =
    !owners.isWhole ||
    owners.all.some(
      (owner) => owner.kind === 'class' && !listsMembers(place, owner)
    )
  if (hasUnseenMembers && (isMember || !/^\p{Lu}\p{Ll}/u.test(name)))
    return undefined
  // `#usage` may be a heading of the page.
  if (
    isMember &&
    owners.all.every(({kind}) => kind !== 'class' && kind !== 'interface')
  )
    return undefined
  const candidates = [...locals, ...own, ...(isMember ? [] : tops.keys())]
  // Where the name may be declared out of sight, only a misspelling is sure.
  const isUnsure =
    !isMember && hasUnreadParts(index, path) && !soleNearName(name, tops.keys())
  return isUnsure ? undefined : {name, candidates}
}

/** `Range.widen` is dead if neither the project's `Range` nor the browser's has it. */
function behindGlobal(place: Place, names: string[]): DeadEnd | undefined {
  const [name = '', member = ''] = names
  if (!findGlobal(name)?.isType || isGlobalMember(member)) return undefined
  const own = namesOf(place.index).tops.get(name) ?? []
  return own.some(({isGlobal}) => isGlobal)
    ? undefined
    : followMembers(place, own, names)
}

/** `a.b.C` may be declared though `a` and `a.b` are not. */
function inNamespace(place: Place, names: string[]): DeadEnd | undefined {
  for (let length = names.length; length > 1; length--) {
    const found = place.index.resolve(
      names.slice(0, length).join('.'),
      place.path
    )
    if (found.length > 0)
      return followMembers(place, found, names.slice(length - 1))
  }

  return undefined
}

/** Where a target leads nowhere. Nothing if it leads somewhere, or might. */
export function deadEndOf(place: Place, target: Target): DeadEnd | undefined {
  const {written, module, from, names} = target
  if (resolveLink(place, place.comment, written).length > 0) return undefined
  if (module) return inModule(place, module, names)
  if (from === undefined) return fromName(place, target)
  const file = place.index.resolveModule(from, place.path)
  return followMembers(place, file ? [moduleSymbol(file)] : [], [
    from,
    ...names
  ])
}

/** The member that a bare name may have meant, as `Owner.name`: one in the same file, or the project's only one. */
export function qualified(
  {index, path}: Place,
  name: string
): string | undefined {
  const near = index
    .declaredIn(path)
    .map((symbol) => partsOf(symbol.name).slice(-2))
    .find(([, last]) => last === name)
  if (near) return near.join('.')
  const owners = [...namesOf(index).members].filter(([, all]) => all.has(name))
  return owners.length === 1 ? `${owners[0]![0]}.${name}` : undefined
}
