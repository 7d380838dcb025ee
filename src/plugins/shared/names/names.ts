// The names that a link may use from anywhere in a project.
import type {ProjectIndex, ProjectSymbol} from '../../../pipeline/kit.js'
import {setOf} from '../../../patterns.js'
import {findGlobal} from '../global-names.js'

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
  /** What comes from a package, a sibling workspace or an unreadable file, or is used as a type that no file declares. */
  foreign: Set<string>
  /** Every part of every name, key, parameter, import and export. */
  words: Set<string>
  /** What gets members at run time. */
  extended: Set<string>
  /** The modules by the names that TypeDoc gives them: `units` for `units.ts` and `units/index.ts`. */
  stems: Map<string, ProjectSymbol[]>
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
  const {tops, members, foreign, modules, words, extended, stems} = names
  const summary = index.summaryOf(file)!
  const {imports, exports, provides} = summary
  const stem = /([^/.]*)(?:\/index)?\.[^/]*$/.exec(file)?.[1] ?? ''
  stems.set(stem, [...(stems.get(stem) ?? []), moduleSymbol(file)])
  for (const name of summary.unreadNames ?? []) foreign.add(name)
  for (const [name] of [...imports, ...exports]) words.add(name)

  function addTop(name: string, symbols: ProjectSymbol[]): void {
    if (!tops.has(name)) tops.set(name, [])
    tops.get(name)!.push(...symbols)
  }

  function addMembers(parts: string[]): void {
    for (const [at, part] of parts.slice(1).entries())
      members.set(parts[at]!, (members.get(parts[at]!) ?? new Set()).add(part))
  }

  for (const name of summary.extendedNames ?? []) {
    if (name.includes('.'))
      addMembers(partsOf(name.replace('.prototype.', '.')))
    else extended.add(name)
  }

  for (const symbol of index.declaredIn(file)) {
    const parts = partsOf(symbol.name)
    addMembers(parts)
    const {keys = [], parameters = [], tags = []} = symbol
    const named = [...parameters, ...tags].flatMap(({name = ''}) =>
      partsOf(name)
    )
    for (const word of [...parts, ...keys, ...named]) words.add(word)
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
    foreign: new Set(index.outsideNames),
    words: new Set(),
    extended: new Set(),
    stems: new Map(),
    modules: new Map()
  }
  for (const file of index.files) addFile(names, index, file)
  for (const name of typesInTags(index))
    if (!names.tops.has(name) && !names.members.has(name))
      names.foreign.add(name)
  known.set(index, names)
  return names
}

const hasSiblings = new WeakMap<ProjectIndex, boolean>()

/**
 * Whether a file's comments may use names that the index lacks: it imports from
 * a folder that was not read, or its project from a sibling package that was not.
 */
export function hasUnreadParts(index: ProjectIndex, path: string): boolean {
  if (!hasSiblings.has(index))
    hasSiblings.set(
      index,
      index.outsideNames.length === 0 &&
        index.files.some((file) =>
          index.unresolvedImports(file).some(({isSibling}) => isSibling)
        )
    )

  return (
    hasSiblings.get(index)! ||
    index
      .unresolvedImports(path)
      .some(({specifier}) => specifier.startsWith('../'))
  )
}
