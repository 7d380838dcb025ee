import {endOf, startOf, type EstreeNode} from './estree.js'

/** The fields of ESTree and TS-ESTree nodes that declarations are read from. */
export interface Syntax extends EstreeNode {
  name?: string
  kind?: string
  operator?: string
  accessibility?: string | null
  computed?: boolean
  optional?: boolean
  static?: boolean
  readonly?: boolean
  declare?: boolean
  async?: boolean
  generator?: boolean
  id?: Syntax | null
  key?: Syntax
  /**
   * For a property or a method this is a node, and for a literal it is the
   * value itself.
   */
  value?: Syntax | string | number | boolean | null
  init?: Syntax | null
  left?: Syntax
  right?: Syntax
  local?: Syntax
  exported?: Syntax | null
  source?: Syntax | null
  argument?: Syntax
  parameter?: Syntax
  expression?: Syntax
  declaration?: Syntax | null
  typeAnnotation?: Syntax | null
  typeParameters?: Syntax | null
  returnType?: Syntax | null
  callee?: Syntax
  object?: Syntax
  constraint?: Syntax | null
  default?: Syntax | null
  body?: Syntax | Syntax[] | null
  params?: Syntax[]
  arguments?: Syntax[]
  elements?: Array<Syntax | null>
  types?: Syntax[]
  properties?: Syntax[]
  specifiers?: Syntax[]
  decorators?: Syntax[]
  declarations?: Syntax[]
}

export const sourceOf = (text: string, node: EstreeNode): string =>
  text.slice(startOf(node), endOf(node))

export const isSyntax = (value: unknown): value is Syntax =>
  typeof value === 'object' &&
  value !== null &&
  typeof (value as Syntax).type === 'string'

/** Keys that lead away from a node's own children in some trees. */
const foreignKeys = new Set([
  'parent',
  'comments',
  'tokens',
  'leadingComments',
  'trailingComments',
  'innerComments'
])

export function childrenOf(node: Syntax): Syntax[] {
  const children: Syntax[] = []

  for (const key in node) {
    const value: unknown = node[key as keyof Syntax]
    if (typeof value !== 'object' || !value || foreignKeys.has(key)) continue

    if (Array.isArray(value)) {
      for (const item of value) if (isSyntax(item)) children.push(item)
    } else if (isSyntax(value)) {
      children.push(value)
    }
  }

  return children
}

/** The names that a declaration or a pattern binds. */
export function boundNames(node: Syntax | null | undefined): string[] {
  if (!node) return []
  if (node.type === 'Identifier') return [node.name!]
  const parts = node.declarations ??
    node.properties ??
    node.elements ?? [node.id ?? node.left ?? node.argument ?? node.value]
  return parts.flatMap((part) => (isSyntax(part) ? boundNames(part) : []))
}

/** Where a node begins for a reader: decorators can precede its range. */
export function outerStart(node: Syntax): number {
  const decorator = (node.decorators ?? node.declaration?.decorators)?.[0]
  return decorator ? Math.min(startOf(node), startOf(decorator)) : startOf(node)
}
