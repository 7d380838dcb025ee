// The grammar of TSDoc's declaration references.
import {setOf} from '../../patterns.js'

const identifier = String.raw`[A-Za-z_$][\w$]*`
/** `"side-door"` */
const quoted = String.raw`"(?:[^"\\]|\\["\\])+"`
/** `[Symbol.iterator]` */
const symbol = String.raw`\[(?:[\w@/-]+#)?${identifier}(?:\.${identifier})*\]`
const name = `(?:${identifier}|${quoted}|${symbol})`
/** `(open:instance)`, `(open:2)`, `(open:WITH_KEY)` */
const selected = String.raw`\(${name}:\w+\)`
const member = `(?:${name}|${selected})`

/** `@scope/name#`. Without a slash, `A#b` is JSDoc's way to name a member. */
const packagePath = /^@?[\w.-]+\/[\w./-]+#/
const memberPath = new RegExp(`^[.#~]*${member}(?:[.#~]+${member})*[.#~]*$`)
const eachMember = new RegExp(member, 'g')

/** As the name of a member, these need quotes. */
const selectors = setOf(`instance static constructor class enum function
  interface namespace type variable`)

/** A link's target as TSDoc writes it, if it can. */
export function toReference(target: string): string | undefined {
  const from = packagePath.exec(target)?.[0] ?? ''
  if (from === target) return target
  const path = target
    .slice(from.length)
    // The arguments of `open(key)`, not the selector of `Van.(open:2)`.
    .replace(/(?<=[\w$])\([^"]*\)$/, '')
    .replace('.prototype.', '.')
  if (!memberPath.test(path)) return undefined
  const members = path
    .match(eachMember)!
    .map((part) => (selectors.has(part) ? `"${part}"` : part))
  return from + members.join('.')
}

/** TypeDoc also reads `module!Name`, `Name:class` and names outside ASCII. */
export const isTypeDocReference = (target: string): boolean =>
  !/^(?:module|event|external|mailto):|^[./]/.test(target) &&
  /^(?:[\w@/.-]+!)?[\p{ID_Continue}$.#~]+(?::\w+)?$/u.test(target)
