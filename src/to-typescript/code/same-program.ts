// The check that a converted file, with its types erased, is the program that it was.
import type {Node} from './tree.js'

type Fields = Record<string, unknown>

/** The fields that tell a place, or that only TypeScript fills. */
const ignored = new Set(
  `start end range loc parent comments tokens sourceType hashbang importKind exportKind
  typeAnnotation returnType typeParameters superTypeArguments implements
  accessibility readonly override abstract`.split(/\s+/)
)

const typeOnly = /^TS(?:TypeAliasDeclaration|DeclareFunction)$/

const isErased = (node: Node): boolean =>
  typeOnly.test(node.type) ||
  Boolean((node as unknown as Fields).declare) ||
  node.importKind === 'type' ||
  (node.type === 'Identifier' && node.name === 'this') ||
  (node.type === 'MethodDefinition' && !node.value!.body) ||
  (node.type === 'ExportNamedDeclaration' &&
    Boolean(node.declaration && isErased(node.declaration)))

const withoutCasts = (node: Node): Node =>
  /^TS(?:As|Satisfies)Expression$/.test(node.type)
    ? withoutCasts(node.expression!)
    : node

const isNode = (value: unknown): value is Node =>
  typeof (value as Node | undefined)?.type === 'string'

/** Parsers differ in whether they leave such a field out. */
const isUnset = (value: unknown): boolean =>
  value === undefined ||
  value === null ||
  value === false ||
  (Array.isArray(value) && value.length === 0)

/** The first node of a program that the typed one has otherwise, if there is one. */
export function findDifference(plain: Node, typed: Node): Node | undefined {
  const pending: Array<[unknown, unknown, Node]> = [[plain, typed, plain]]

  while (pending.length > 0) {
    const [before, given, outer] = pending.pop()!
    const after = Array.isArray(given)
      ? given.filter((item) => !isNode(item) || !isErased(item))
      : isNode(given)
        ? withoutCasts(given)
        : given
    if (before === after || (isUnset(before) && isUnset(after))) continue
    const place = isNode(before) ? before : outer
    if (!before || !after) return place
    if (typeof before !== 'object' || typeof after !== 'object') return place
    // On anything else, `optional` is the `?` of a parameter.
    const isChain = /^(?:Member|Call)Expression$/.test(place.type)

    const keys = Object.keys(before)
    for (const key in after) if (!(key in before)) keys.push(key)

    for (const key of keys.reverse()) {
      if (ignored.has(key) || (key === 'optional' && !isChain)) continue
      const ours = (before as Fields)[key]
      const theirs = (after as Fields)[key]
      if (ours !== theirs) pending.push([ours, theirs, place])
    }
  }

  return undefined
}
