import {
  arrayOf,
  bare,
  generic,
  membersOf,
  named,
  nameOf,
  orNull,
  orUndefined,
  unionOf
} from '../../shared/types/build.js'
import {
  mapType,
  type ParsedType,
  type Type,
  type TypeNode
} from '../../shared/types/parse.js'

export type Note = (ruleId: keyof typeof typeNotes) => void

/** Where Closure Compiler and TypeScript read a type differently. */
export const typeNotes = {
  'all-type': 'Closure makes you narrow `*` before use, and `any` does not',
  'implicit-null':
    'Closure lets a class name without `!` be null, and TypeScript does not',
  'wrapper-type':
    'Closure reads `String`, `Number` and `Boolean` as objects; they are now primitives',
  'function-union':
    'Closure reads `function(): A|B` as a function or a `B`, and it is now written so',
  'record-key': 'This key type may not be one that `Record` allows'
}

const renamed = new Map([
  ['IArrayLike', 'ArrayLike'],
  ['IThenable', 'PromiseLike'],
  ['IIterableResult', 'IteratorResult'],
  ['IteratorIterable', 'IterableIterator']
])

/** Types that `strict` wants arguments for, and how many. */
const builtInArities = new Map([
  ...'Array ReadonlyArray ArrayLike Promise PromiseLike Set WeakSet Iterable Iterator IterableIterator IteratorResult'
    .split(' ')
    .map((name) => [name, 1] as const),
  ['Map', 2],
  ['WeakMap', 2]
])

const any = named('any')

export interface Translation {
  /** What `*` becomes. */
  allType: 'any' | 'unknown'
  /** Names that are type parameters, which Closure does not make nullable. */
  templates: ReadonlySet<string>
  /** How many type parameters the file's own classes and types have. */
  arities: ReadonlyMap<string, number>
  note: Note
}

/** Rewrites Closure syntax in TypeScript's. Returns the same type if there is none. */
export function translateType(
  {type, isClosure}: ParsedType,
  {allType, templates, arities, note}: Translation
): Type {
  let changed = false
  const explicit = new Set<TypeNode>()

  // Finds the names under `!` or `?`, and in unions that have `null`.
  mapType(type, (node, _, original) => {
    if (
      original.type === 'JsdocTypeNullable' ||
      original.type === 'JsdocTypeNotNullable' ||
      original.type === 'JsdocTypeTypeof'
    ) {
      for (const member of membersOf(original.element)) explicit.add(member)
    } else if (
      original.type === 'JsdocTypeUnion' &&
      original.elements.some(
        ({type}) => /Null(?:able)?$/.test(type) && !type.includes('Not')
      )
    ) {
      for (const member of membersOf(original)) explicit.add(member)
    }

    return node
  })

  function translate(
    node: TypeNode,
    parent: TypeNode | undefined,
    original: TypeNode
  ): TypeNode {
    const isPart =
      parent?.type === 'JsdocTypeNamePath' ||
      (parent?.type === 'JsdocTypeGeneric' && parent.left === original)
    const name = lastName(original)

    if (
      isClosure &&
      !isPart &&
      /^[A-Z]/.test(name) &&
      !templates.has(name) &&
      !explicit.has(original)
    ) {
      note('implicit-null')
    }

    const arity =
      isPart || parent?.type === 'JsdocTypeTypeof'
        ? 0
        : (arities.get(dottedName(node)) ?? 0)
    if (arity > 0) return withAnyArguments(dottedName(node), arity)

    switch (node.type) {
      case 'JsdocTypeAny':
        if (allType === 'any') note('all-type')
        return named(allType)
      case 'JsdocTypeUnknown':
        return any
      case 'JsdocTypeNotNullable':
        return node.element
      case 'JsdocTypeNullable':
        return nameOf(node.element) === 'any' ? any : orNull(node.element)
      case 'JsdocTypeName':
        return parent?.type === 'JsdocTypeNamePath' ||
          parent?.type === 'JsdocTypeTypeof'
          ? node
          : translateName(node, isPart, note)
      case 'JsdocTypeGeneric':
        return translateGeneric(node, note)
      case 'JsdocTypeFunction':
        return node.arrow ? node : translateFunction(node)
      case 'JsdocTypeUnion':
        if ((original as typeof node).elements.slice(0, -1).some(endsInResult))
          note('function-union')
        return changed ? translateUnion(node.elements) : node
      case 'JsdocTypeObjectField':
        return isClosure ? translateField(node) : node
      case 'JsdocTypeOptional':
        return parent?.type === 'JsdocTypeFunction' ||
          parent?.type === 'JsdocTypeUnion' ||
          parent?.type === 'JsdocTypeTuple'
          ? node
          : orUndefined(node.element)
      default:
        return node
    }
  }

  const result = mapType(type, (node, parent, original) => {
    const translated = translate(node, parent, original)
    changed ||= translated !== node
    return translated
  })

  return changed ? result : type
}

type Of<Kind extends TypeNode['type']> = Extract<TypeNode, {type: Kind}>

function lastName(node: TypeNode): string {
  if (node.type === 'JsdocTypeGeneric') return lastName(node.left)
  if (node.type === 'JsdocTypeNamePath')
    return 'value' in node.right ? node.right.value : ''
  return nameOf(node) ?? ''
}

const dottedName = (node: TypeNode): string =>
  node.type === 'JsdocTypeNamePath'
    ? `${dottedName(node.left)}.${lastName(node)}`
    : (nameOf(node) ?? '')

/** Closure lets a generic type go without its arguments, and `strict` does not. */
const withAnyArguments = (name: string, arity: number): Type =>
  generic(name, ...Array.from({length: arity}, () => any))

const endsInResult = (type: Type): boolean =>
  type.type === 'JsdocTypeFunction'
    ? !type.arrow && type.returnType !== undefined
    : /Nullable$/.test(type.type) &&
      endsInResult((type as Of<'JsdocTypeNullable'>).element)

function translateName(
  node: Of<'JsdocTypeName'>,
  hasArguments: boolean,
  note: Note
): Type {
  if (/^(?:String|Number|Boolean)$/.test(node.value)) {
    note('wrapper-type')
    return named(node.value.toLowerCase())
  }

  const name = renamed.get(node.value) ?? node.value
  const arity = hasArguments ? undefined : builtInArities.get(name)
  if (arity) return withAnyArguments(name, arity)
  return name === node.value ? node : named(name)
}

function translateGeneric(node: Of<'JsdocTypeGeneric'>, note: Note): Type {
  if (!/^I?Object$/.test(nameOf(node.left) ?? '')) {
    if (
      node.meta.brackets === 'square' &&
      node.elements[0]!.type === 'JsdocTypeUnion'
    )
      return arrayOf(node.elements[0]!)
    return node.meta.dot ? {...node, meta: {...node.meta, dot: false}} : node
  }

  const [key, value] =
    node.elements.length > 1
      ? node.elements
      : [named('string'), node.elements[0]]
  const keys = membersOf(key!).map(nameOf)
  if (!keys.every((name) => /^(?:string|number|symbol|any)$/.test(name ?? '')))
    note('record-key')
  return generic('Record', key!, value!)
}

/** The parser binds the `...` and `=` of a parameter to one member of its union. */
function translateUnion(members: Type[]): Type {
  const [first, last] = [members[0]!, members.at(-1)!]

  if (first.type === 'JsdocTypeVariadic') {
    return {
      ...first,
      element: unionOf(first.element ?? any, ...members.slice(1))
    }
  }

  return last.type === 'JsdocTypeOptional'
    ? {...last, element: unionOf(...members.slice(0, -1), last.element)}
    : unionOf(...members)
}

function translateField(field: Of<'JsdocTypeObjectField'>): TypeNode {
  if (!field.right) return {...field, right: any}
  const isOptional = membersOf(field.right).some(
    ({type}) => type === 'JsdocTypeUndefined'
  )
  return isOptional && !field.optional ? {...field, optional: true} : field
}

function translateFunction(node: Of<'JsdocTypeFunction'>): Type {
  if (!node.parenthesis) return named('Function')
  const isKey = (
    parameter: TypeNode,
    key: string
  ): parameter is Of<'JsdocTypeKeyValue'> =>
    parameter.type === 'JsdocTypeKeyValue' && parameter.key === key
  const created = node.parameters.find((parameter) => isKey(parameter, 'new'))
  let count = 0

  const parameters = node.parameters
    .filter((parameter) => parameter !== created)
    .map((given): Of<'JsdocTypeKeyValue'> => {
      if (given.type === 'JsdocTypeKeyValue') return given
      const inner = bare(given)
      const parameter =
        inner.type === 'JsdocTypeUnion' ? translateUnion(inner.elements) : inner
      const base = {
        type: 'JsdocTypeKeyValue',
        key: `arg${count++}`,
        optional: false,
        variadic: false
      } as const

      if (parameter.type === 'JsdocTypeVariadic') {
        return {
          ...base,
          key: 'args',
          variadic: true,
          right: arrayOf(parameter.element ?? any)
        }
      }

      return parameter.type === 'JsdocTypeOptional'
        ? {...base, optional: true, right: parameter.element}
        : {...base, right: parameter}
    })

  return {
    ...node,
    arrow: true,
    constructor: node.constructor || created !== undefined,
    parameters,
    returnType: created?.right ?? node.returnType ?? any
  }
}
