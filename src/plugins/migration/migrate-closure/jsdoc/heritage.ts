// `@extends`, `@implements` and `@override`, where TypeScript checks them against the code.
import type {
  BlockTag,
  Declaration,
  ProjectSymbol
} from '../../../../pipeline/kit.js'
import {dropTag} from '../context.js'
import {builtInOf} from './built-ins.js'
import type {JsdocMigration} from './context.js'
import {importOf, isClassLike, isRealClass, rootOf} from './definitions.js'
import type {FileScope, Resolved} from './scope.js'

const dottedName = /^[\w$]+(?:\.[\w$]+)*$/

export const baseNameOf = (type: string): string =>
  type.replace(/^[\s!?]+|\.?<[^]*$|\s+$/g, '')

/** The class of a name in the index, or else that of a declaration, which may have no name. */
export function classOf(
  {index, file}: FileScope,
  name: string | undefined,
  declaration: Declaration | null | undefined
): ProjectSymbol | undefined {
  const known =
    name === undefined
      ? undefined
      : index.declaredIn(file, name).find(isClassLike)
  if (known ?? !declaration) return known
  const {kind, signature, position} = declaration!
  const head = /(?:^|= *|default )class\b(?:.*?\bextends\b([^]*))?/.exec(
    signature
  )
  if (!head && kind !== 'class') return undefined
  const superclass = head?.[1]?.trim()
  const heritage = superclass ? {superclass, bases: [superclass]} : {}
  return {name: '', kind: 'class', file, line: position.start.line, ...heritage}
}

/** The class that a member belongs to, and its own name with its mark. */
export function splitMember(name: string): [string, string] | undefined {
  const [, owner, member] = /^([^[]*)([.#][^.#~]+|[.#]\[.*)$/.exec(name) ?? []
  return owner ? [owner, member!] : undefined
}

/**
 * Drops an `@extends` or `@implements` of a class if TypeScript rejects it.
 *
 * @param base - What the tag names, if that is known.
 */
export function checkHeritage(
  migration: JsdocMigration,
  tag: BlockTag,
  kind: string,
  base: Resolved | undefined
): void {
  const {scope, subject, comment} = migration
  const own = classOf(scope, subject, comment.documents)
  const name = baseNameOf(tag.typeExpression ?? '')
  const superclass = own?.superclass

  if (!own || !isRealClass(own) || (kind === 'extends' && !superclass)) {
    if (kind === 'extends' && own)
      migration.doubt(
        tag,
        'needs-code',
        'TypeScript reads `@extends` only on a class that extends another',
        isRealClass(own) ? undefined : 'constructor-function'
      )
    return
  }

  const isOther =
    kind === 'extends' && dottedName.test(superclass!) && name !== superclass
  if (!name || (!base?.fault && !isOther)) return
  // It only says what the code says.
  const isRepeat =
    kind === 'extends' && tag.typeExpression?.trim() === superclass
  migration[isRepeat ? 'note' : 'doubt'](
    tag,
    'dropped-heritage',
    `Dropped \`@${kind} {${tag.typeExpression}}\`, since ${
      isOther
        ? `the class extends \`${superclass}\``
        : 'TypeScript knows no such type'
    }`,
    base?.because
  )
  dropTag(migration, tag)
}

const objectMembers = new Set(
  Object.getOwnPropertyNames(Object.prototype).map((name) => `#${name}`)
)

/** Closure's externs declare these on `HTMLElement`, and TypeScript does not. */
const customElementHook =
  /^#(?:(?:connected|disconnected|adopted|attributeChanged|form[A-Z]\w+)Callback)$|^\.(?:observedAttributes|formAssociated)$/

/** TypeScript does not follow `goog.require`, or know the namespaces of `goog.provide`. */
function isReadable(
  {index}: FileScope,
  name: string,
  {file, name: within}: ProjectSymbol
): boolean {
  if (importOf(index, file, rootOf(name))?.isGlobal) return false
  return name
    .split('.')
    .every(
      (_, at, parts) =>
        index.resolve(parts.slice(0, at + 1).join('.'), file, within).length > 0
    )
}

/**
 * Whether TypeScript finds a member above a class. It is given the benefit of the
 * doubt for a base class outside the project, and not for one that is computed.
 *
 * @param isImplemented - An interface of the project explains the `@override`.
 */
export function seesBaseMember(
  scope: FileScope,
  start: ProjectSymbol,
  member: string,
  isImplemented: boolean
): boolean {
  const {index} = scope
  const chain = new Set([start])

  for (const own of chain) {
    const {superclass, file, name} = own
    if (
      own !== start &&
      index.membersOf(own).some((one) => one.name === name + member)
    )
      return true
    if (!superclass) return own !== start && objectMembers.has(member)
    if (!dottedName.test(superclass)) return false
    const found = scope.finder.find(superclass, file, name)

    if (found.is === 'symbol' && found.isInScope) {
      if (!isRealClass(found.symbol) || !isReadable(scope, superclass, own))
        return false
      chain.add(found.symbol)
    } else {
      const isOutside =
        (found.is === 'foreign' && found.isInScope) ||
        (found.is === 'built-in' && builtInOf(superclass)?.name === superclass)
      return (
        isOutside &&
        !isImplemented &&
        !(found.is === 'built-in' && customElementHook.test(member))
      )
    }
  }

  return false
}
