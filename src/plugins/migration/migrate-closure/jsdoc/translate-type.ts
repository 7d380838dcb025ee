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
} from '../../../formatting/normalize-types/syntax/build.js'
import {
  mapType,
  type ParsedType,
  type Type,
  type TypeNode
} from '../../../formatting/normalize-types/syntax/parse.js'

export type Note = (ruleId: keyof typeof typeNotes) => void

/** Where Closure Compiler and TypeScript read a type differently. */
export const typeNotes = {
  'all-type': 'Closure makes you narrow `*` before use, and `any` does not',
  'implicit-null':
    'Added no `| null`, which Closure implies if this names a class without `!`',
  'wrapper-type':
    'Closure reads `String`, `Number` and `Boolean` as objects; they are now primitives',
  'function-union':
    'Closure reads `function(): A|B` as a function or a `B`, and it is now written so',
  'record-key': 'This key type may not be one that `Record` allows'
}

const any = named('any')

/** How a name is used: alone, with type arguments, after `typeof`, or as in `@extends`. */
export type Use = 'type' | 'generic' | 'value' | 'base'

export interface Meaning {
  /** What to write for the name. */
  name: string
  /** Or a whole type to put in its place. */
  type?: Type | undefined
  /** Closure lets it be null where it has no `!`. Absent if that is not known. */
  isNullable?: boolean
  /** It may be an enum of strings or numbers. */
  isKey?: boolean
  /** To TypeScript it names only a class's value, whose instances are meant. */
  isValue?: boolean
  /** How many type arguments it needs. */
  arity?: number | undefined
}

export interface Translation {
  /** What `*` becomes. */
  allType: 'any' | 'unknown'
  /** A bare class may be null. */
  addsNull: boolean
  /** Whether the type as a whole is never null, as that of `@extends`. */
  isNeverNull?: () => boolean
  resolve(name: string, use: Use): Meaning
  note: Note
}

/** Those whose first argument TypeScript does not let be null. */
const keyedTypes =
  /^(?:I?Object|Record|Weak(?:Map|Set|Ref)|NodeList|HTMLCollection|InstanceType)$/

/** The nodes to which no `null` is to be added. */
function findExplicit(type: Type, isNeverNull: boolean): Set<TypeNode> {
  const explicit = new Set<TypeNode>(isNeverNull ? membersOf(type) : [])

  function partsOf(node: TypeNode): Type | undefined {
    switch (node.type) {
      case 'JsdocTypeNullable':
      case 'JsdocTypeNotNullable':
      case 'JsdocTypeTypeof':
        return node.element
      case 'JsdocTypeUnion':
        return node.elements.some(({type}) => /TypeNull(?:able)?$/.test(type))
          ? node
          : undefined
      case 'JsdocTypeKeyValue':
        return /^(?:new|this)$/.test(node.key) ? node.right : undefined
      case 'JsdocTypeGeneric': {
        const name = dottedName(node.left) ?? ''
        const isValue = name.endsWith('Object') && node.elements.length === 1
        return keyedTypes.test(name) && !isValue ? node.elements[0] : undefined
      }
      default:
        return undefined
    }
  }

  mapType(type, (node, _, original) => {
    const parts = partsOf(original)
    for (const member of parts ? membersOf(parts) : []) explicit.add(member)
    return node
  })

  return explicit
}

/** Rewrites Closure syntax in TypeScript's. Returns the same type if there is none. */
export function translateType(
  {type, isClosure}: ParsedType,
  {allType, addsNull, isNeverNull, resolve, note}: Translation
): Type {
  let changed = false
  // Found on first use, since most types name nothing that could be null.
  let explicit: Set<TypeNode> | undefined

  /** A name, with its arguments if it has some. */
  function translateReference(
    node: Type,
    original: TypeNode,
    name: string
  ): Type {
    const given = node.type === 'JsdocTypeGeneric' ? node : undefined
    const meaning = resolve(name, given ? 'generic' : 'type')
    if (meaning.type) return meaning.type

    if (/^(?:String|Number|Boolean)$/.test(meaning.name)) {
      note('wrapper-type')
      return named(meaning.name.toLowerCase())
    }

    const reference =
      given && meaning.name === 'Object'
        ? translateRecord(given, original as typeof given, resolve, note)
        : withArguments(node, name, meaning)
    const result = meaning.isValue ? instanceOf(reference) : reference
    if (!isClosure || meaning.isNullable === false) return result
    explicit ??= findExplicit(type, isNeverNull?.() ?? false)
    if (explicit.has(original)) return result
    if (addsNull && meaning.isNullable) return orNull(result)
    if (/(?:^|\.)[A-Z][^.]*$/.test(name)) note('implicit-null')
    return result
  }

  function translate(
    node: TypeNode,
    parent: TypeNode | undefined,
    original: TypeNode
  ): TypeNode {
    const isPart =
      (parent?.type === 'JsdocTypeNamePath' ||
        parent?.type === 'JsdocTypeGeneric' ||
        parent?.type === 'JsdocTypePredicate') &&
      parent.left === original
    const isGeneric =
      node.type === 'JsdocTypeGeneric' && node.meta.brackets === 'angle'
    const name = isPart ? undefined : dottedName(isGeneric ? node.left : node)

    if (name && parent?.type === 'JsdocTypeTypeof') {
      const spelled = resolve(name, 'value').name
      return spelled === name || isGeneric ? node : named(spelled)
    }

    if (name) return translateReference(node as Type, original, name)

    switch (node.type) {
      case 'JsdocTypeAny':
        if (allType === 'any') note('all-type')
        return named(allType)
      case 'JsdocTypeUnknown':
        return any
      case 'JsdocTypeNotNullable':
        return node.element
      case 'JsdocTypeNullable':
        if (node.element.type === 'JsdocTypeOptional')
          return {...node.element, element: orNull(node.element.element)}
        return nameOf(node.element) === 'any' ? any : orNull(node.element)
      case 'JsdocTypeGeneric':
        return !isGeneric && /Union$|Function$/.test(node.elements[0]!.type)
          ? arrayOf(node.elements[0]!)
          : node
      case 'JsdocTypeFunction':
        return node.arrow ? node : translateFunction(node)
      case 'JsdocTypeUnion':
        if ((original as typeof node).elements.slice(0, -1).some(endsInResult))
          note('function-union')
        return changed ? translateUnion(node.elements) : node
      case 'JsdocTypeObjectField':
        return quoteKey(isClosure ? translateField(node) : node)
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

type Field = Of<'JsdocTypeObjectField'>

function dottedName(node: TypeNode): string | undefined {
  if (node.type !== 'JsdocTypeNamePath') return nameOf(node)
  const owner = node.pathType === 'property' && dottedName(node.left)
  return owner && 'value' in node.right
    ? `${owner}.${node.right.value}`
    : undefined
}

const instanceOf = (element: Type): Type =>
  generic('InstanceType', {type: 'JsdocTypeTypeof', element})

/** Closure lets a generic type go without its arguments, and `strict` does not. */
function withArguments(
  node: Type,
  written: string,
  {name, arity}: Meaning
): Type {
  const given = node.type === 'JsdocTypeGeneric' ? node : undefined
  const elements = arity === 0 ? [] : [...(given?.elements ?? [])]
  while (elements.length < (arity ?? 0)) elements.push(any)
  if (
    name === written &&
    elements.length === (given?.elements.length ?? 0) &&
    !given?.meta.dot
  )
    return node
  return elements.length > 0 ? generic(name, ...elements) : named(name)
}

const endsInResult = (type: Type): boolean =>
  type.type === 'JsdocTypeFunction'
    ? !type.arrow && type.returnType !== undefined
    : /Nullable$/.test(type.type) &&
      endsInResult((type as Of<'JsdocTypeNullable'>).element)

function translateRecord(
  {elements}: Of<'JsdocTypeGeneric'>,
  original: Of<'JsdocTypeGeneric'>,
  resolve: Translation['resolve'],
  note: Note
): Type {
  if (elements.length === 1)
    return generic('Record', named('string'), elements[0]!)

  const isKey = (key: Type): boolean => {
    if (key.type === 'JsdocTypeNotNullable')
      return membersOf(key.element).every(isKey)
    const name = dottedName(key)
    if (!name) return /Unknown$|Any$|StringValue$|Number$/.test(key.type)
    return (
      /^(?:string|number|symbol|any)$/.test(name) ||
      Boolean(resolve(name, 'type').isKey)
    )
  }

  if (!membersOf(original.elements[0]!).every(isKey)) note('record-key')
  // An object that is used as a key is turned into a string.
  const [key] = original.elements
  const name = dottedName(
    key!.type === 'JsdocTypeNotNullable' ? key!.element : key!
  )
  const isObject =
    name !== undefined && name !== 'Number' && resolve(name, 'base').isNullable
  return generic(
    'Record',
    isObject ? named('string') : elements[0]!,
    elements[1]!
  )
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

/** Closure reads `{ship-to: string}`, and TypeScript wants quotes. */
function quoteKey(field: Field): Field {
  const {key, meta} = field
  return typeof key === 'string' && !meta.quote && /.-/.test(key)
    ? {...field, meta: {...meta, quote: 'single'}}
    : field
}

function translateField(field: Field): Field {
  if (!field.right) return {...field, right: any}
  const isOptional = membersOf(field.right).some(
    ({type}) => type === 'JsdocTypeUndefined'
  )
  return isOptional && !field.optional ? {...field, optional: true} : field
}

function translateFunction(node: Of<'JsdocTypeFunction'>): Type {
  if (!node.parenthesis) return named('Function')
  const {returnType} = node

  // In `function(function(): A=)`, the parameter is optional, not its result.
  if (returnType?.type === 'JsdocTypeOptional') {
    const element = translateFunction({...node, returnType: returnType.element})
    return {...returnType, element}
  }

  const isKey = (
    parameter: TypeNode,
    key: string
  ): parameter is Of<'JsdocTypeKeyValue'> =>
    parameter.type === 'JsdocTypeKeyValue' && parameter.key === key
  const created = node.parameters.find((parameter) => isKey(parameter, 'new'))
  const result = created?.right ?? node.returnType ?? any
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
    // To TypeScript, a function that returns nothing does not return `undefined`.
    returnType:
      bare(result).type === 'JsdocTypeUndefined' ? named('void') : result
  }
}
