// The names that a link may use from anywhere in a project.
import type {ProjectIndex, ProjectSymbol} from '../../../pipeline/kit.js'
import {setOf} from '../../../patterns.js'
import {findGlobal} from '../../shared/global-names.js'

/** The language's own words, which no file of declarations has. */
const keywords = setOf(`any bigint boolean never null number object string
  symbol unknown void true false this super`)

export const isGlobal = (name: string): boolean =>
  keywords.has(name) || findGlobal(name) !== undefined

export const partsOf = (name: string): string[] => name.split(/[.#~]/)

export interface ProjectNames {
  /** What files declare at their top or export, and classes inside namespaces. */
  tops: Map<string, ProjectSymbol[]>
  /** The names of members from all files, by their owner's last name: `Map` has `get` for `ol.Map#get`. */
  members: Map<string, Set<string>>
  /** What some file imports from outside the project, or uses as a type that none declares. */
  foreign: Set<string>
  /** The modules by their `module:` names. */
  modules: Map<string, ProjectSymbol>
}

export const moduleSymbol = (file: string): ProjectSymbol => ({
  name: '',
  kind: 'module',
  line: 1,
  file
})

function addFile(names: ProjectNames, index: ProjectIndex, file: string): void {
  const {tops, members, foreign, modules} = names
  const {imports, exports, provides} = index.summaryOf(file)!

  function addTop(name: string, symbols: ProjectSymbol[]): void {
    if (!tops.has(name)) tops.set(name, [])
    tops.get(name)!.push(...symbols)
  }

  function addMembers(parts: string[]): void {
    for (const [at, part] of parts.slice(1).entries())
      members.set(parts[at]!, (members.get(parts[at]!) ?? new Set()).add(part))
  }

  for (const symbol of index.declaredIn(file)) {
    const parts = partsOf(symbol.name)
    addMembers(parts)
    const isType = symbol.kind !== 'value' && symbol.kind !== 'function'
    if (parts.length === 1 || isType) addTop(parts.at(-1)!, [symbol])
  }

  for (const [name] of exports) {
    const symbols = index.findMember(moduleSymbol(file), name)
    if (symbols.length > 0) addTop(name, symbols)
    else foreign.add(name)
  }

  for (const [name] of imports)
    if (index.resolve(name, file).length === 0) foreign.add(name)

  for (const name of provides) {
    if (name.startsWith('module:')) modules.set(name, moduleSymbol(file))
    else addMembers(partsOf(name))
  }
}

/** The first names of the types in tags, and those of `@external`. */
const typesInTags = (index: ProjectIndex): string[] =>
  index.files
    .flatMap((file) => index.summaryOf(file)!.symbols)
    .flatMap(({tags = []}) => tags)
    .flatMap(
      ({tag, typeExpression, value}) =>
        (tag === 'external' ? value : typeExpression)?.match(
          /(?<![\w$.])[A-Z][\w$]*/g
        ) ?? []
    )

const known = new WeakMap<ProjectIndex, ProjectNames>()

export function namesOf(index: ProjectIndex): ProjectNames {
  let names = known.get(index)
  if (names) return names
  names = {
    tops: new Map(),
    members: new Map(),
    foreign: new Set(),
    modules: new Map()
  }
  for (const file of index.files) addFile(names, index, file)
  for (const name of typesInTags(index))
    if (!names.tops.has(name) && !names.members.has(name))
      names.foreign.add(name)
  known.set(index, names)
  return names
}
