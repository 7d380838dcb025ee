// The names that need no import. scripts/global-names.js writes their table in the build.
import onDemand from '../../platform/on-demand.cjs'

export interface GlobalName {
  /** TypeScript's standard libraries declare a type or a namespace of this name. */
  isType?: boolean
  /** They also declare a value, as for `Map` but not `Iterable`. */
  isClass?: boolean
  /** How many type arguments have no default, if the type is generic. */
  typeArguments?: number
}

interface Table {
  names: Record<string, GlobalName>
  /** The members of all of them, with spaces between. */
  members: string
}

let table: Table | undefined
let typeNames: string[] | undefined
let members: Set<string> | undefined

const load = (): Table => (table ??= onDemand.globalNames() as Table)

export function findGlobal(name: string): GlobalName | undefined {
  const {names} = load()
  return Object.hasOwn(names, name) ? names[name] : undefined
}

/** The names that start with a capital and are types. */
export const globalTypeNames = (): readonly string[] =>
  (typeNames ??= Object.keys(load().names).filter(
    (name) => findGlobal(name)!.isType
  ))

/** Whether any global of TypeScript's standard libraries has a member of this name. */
export const isGlobalMember = (name: string): boolean =>
  (members ??= new Set(load().members.split(' '))).has(name)
