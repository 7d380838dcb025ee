// Which name paths TSDoc and TypeDoc can read, and how TSDoc writes them.
import {setOf} from '../../patterns.js'
import {parseNamePath} from '../../syntax/name-paths.js'

const identifier = String.raw`[A-Za-z_$][\w$]*`
/** `"side-door"` */
const quoted = String.raw`"(?:[^"\\]|\\["\\])+"`
/** `[Symbol.iterator]` */
const symbol = String.raw`\[(?:[\w@/-]+#)?${identifier}(?:\.${identifier})*\]`
const name = `(?:${identifier}|${quoted}|${symbol})`
/** `(open:instance)`, `(open:2)`, `(open:WITH_KEY)` */
const selected = String.raw`\(${name}:\w+\)`
const member = new RegExp(`^(?:${name}|${selected})$`)

/** As the name of a member, these need quotes. */
const selectors = setOf(`instance static constructor class enum function
  interface namespace type variable`)

/** A link's target as TSDoc writes it, if it can. */
export function toReference(target: string): string | undefined {
  const {prefix, steps, suffix} = parseNamePath(target)
  // TSDoc's only prefix is a package's, as in `@fleet/vans#Van`.
  if (prefix && !prefix.endsWith('#')) return undefined
  if (prefix === target) return target
  // The arguments of `open(key)` may go, but those of `Box<T>` would be missed.
  if (suffix && !suffix.startsWith('(')) return undefined
  const members = steps.map(({raw}) => raw.replace(/^#/, ''))
  if (members.length === 0 || !members.every((one) => member.test(one)))
    return undefined
  return (
    prefix +
    members.map((one) => (selectors.has(one) ? `"${one}"` : one)).join('.')
  )
}

/** TypeDoc also reads `module!`, `module!Name`, `Name:class` and names outside ASCII. */
export const isTypeDocReference = (target: string): boolean =>
  !/^(?:module|event|external|mailto):|^[./]/.test(target) &&
  /^(?:[\w@/.-]+!)?[\p{ID_Continue}$.#~]+(?::\w+)?$|^[\w@/.-]+!$/u.test(target)
