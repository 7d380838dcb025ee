import type {Type, TypeNode} from './parse.js'

export const named = (value: string): Type => ({type: 'JsdocTypeName', value})

export const nameOf = (node: TypeNode | undefined): string | undefined =>
  node?.type === 'JsdocTypeName' ? node.value : undefined

export const generic = (name: string, ...elements: Type[]): Type => ({
  type: 'JsdocTypeGeneric',
  left: named(name),
  elements,
  meta: {brackets: 'angle', dot: false}
})

export const parenthesized = (element: Type): Type => ({
  type: 'JsdocTypeParenthesis',
  element
})

export const bare = (type: Type): Type =>
  type.type === 'JsdocTypeParenthesis' ? bare(type.element) : type

const primaryTypes = new Set<TypeNode['type']>([
  'JsdocTypeName',
  'JsdocTypeNamePath',
  'JsdocTypeGeneric',
  'JsdocTypeStringValue',
  'JsdocTypeNumber',
  'JsdocTypeNull',
  'JsdocTypeUndefined',
  'JsdocTypeAny',
  'JsdocTypeObject',
  'JsdocTypeTuple',
  'JsdocTypeImport',
  'JsdocTypeParenthesis'
])

/** Types that take a suffix without parentheses. */
export const isPrimary = ({type}: TypeNode): boolean => primaryTypes.has(type)

export function arrayOf(type: Type): Type {
  const element = bare(type)

  return {
    type: 'JsdocTypeGeneric',
    left: named('Array'),
    elements: [isPrimary(element) ? element : parenthesized(element)],
    meta: {brackets: 'square', dot: false}
  }
}

export function membersOf(type: Type): Type[] {
  const inner = bare(type)
  return inner.type === 'JsdocTypeUnion'
    ? inner.elements.flatMap(membersOf)
    : [inner]
}

/** A flat union, with `null` and `undefined` once each. */
export function unionOf(...types: Type[]): Type {
  const elements = types
    .flatMap(membersOf)
    .filter(
      ({type}, index, all) =>
        !/Null$|Undefined$/.test(type) ||
        all.findLastIndex((other) => other.type === type) === index
    )
  if (elements.length === 1) return elements[0]!

  return {
    type: 'JsdocTypeUnion',
    elements: elements.map((type) =>
      /Function$|Conditional$/.test(type.type) ? parenthesized(type) : type
    )
  }
}

export const orNull = (type: Type): Type =>
  unionOf(type, {type: 'JsdocTypeNull'})

export const orUndefined = (type: Type): Type =>
  unionOf(type, {type: 'JsdocTypeUndefined'})
