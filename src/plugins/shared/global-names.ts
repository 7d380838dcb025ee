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

let table: Record<string, GlobalName> | undefined

export function findGlobal(name: string): GlobalName | undefined {
  table ??= onDemand.globalNames() as Record<string, GlobalName>
  return Object.hasOwn(table, name) ? table[name] : undefined
}
