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
  /** Those of `tops` that are types. */
  types: Array<[string, ProjectSymbol[]]>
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

const isType = ({kind}: ProjectSymbol): boolean =>
  kind !== 'value' && kind !== 'function'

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

  function addWords({name = ''}: {name?: string | undefined}): void {
    if (/[.#~]/.test(name)) for (const word of partsOf(name)) words.add(word)
    else words.add(name)
  }

  function addMembers(parts: string[]): void {
    for (let at = 1; at < parts.length; at++) {
      const own = members.get(parts[at - 1]!)
      if (own) own.add(parts[at]!)
      else members.set(parts[at - 1]!, new Set<string>().add(parts[at]!))
    }
  }

  for (const name of summary.extendedNames ?? []) {
    if (name.includes('.'))
      addMembers(partsOf(name.replace('.prototype.', '.')))
    else extended.add(name)
  }

  for (const symbol of index.declaredIn(file)) {
    const parts = partsOf(symbol.name)
    addMembers(parts)
    for (const word of parts) words.add(word)
    symbol.keys?.forEach((key) => words.add(key))
    symbol.parameters?.forEach(addWords)
    symbol.tags?.forEach(addWords)
    if (parts.length === 1 || isType(symbol)) addTop(parts.at(-1)!, [symbol])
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
function typesInTags(index: ProjectIndex): string[] {
  const types = new Set<string | undefined>()

  for (const file of index.files) {
    for (const {tags = []} of index.summaryOf(file)!.symbols)
      for (const {tag, typeExpression, value} of tags)
        types.add(tag === 'external' ? value : typeExpression)
  }

  return [...types].join(' ').match(/(?<![\w$.])[A-Z][\w$]*/g) ?? []
}

const known = new WeakMap<ProjectIndex, ProjectNames>()

export function namesOf(index: ProjectIndex): ProjectNames {
  let names = known.get(index)
  if (names) return names
  names = {
    tops: new Map(),
    types: [],
    members: new Map(),
    foreign: new Set(index.outsideNames),
    words: new Set(),
    extended: new Set(),
    stems: new Map(),
    modules: new Map()
  }
  for (const file of index.files) addFile(names, index, file)
  for (const [name, symbols] of names.tops)
    if (symbols.some(isType)) names.types.push([name, symbols.filter(isType)])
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
