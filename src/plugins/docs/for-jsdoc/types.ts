// Writes a type in the grammar of catharsis, which is JSDoc's parser of types.
import {bare, membersOf} from '../../formatting/normalize-types/syntax/build.js'
import type {
  Type,
  TypeNode
} from '../../formatting/normalize-types/syntax/parse.js'
import type {Names} from './names.js'
import {readType} from './read-type.js'

type Of<Name> = Extract<TypeNode, {type: Name}>

export interface JsdocType {
  text: string
  /** JSDoc's page shows all that the type said. */
  isExact: boolean
}

interface Writer {
  names: Names
  isExact: boolean
}

const withoutLayout = (type: string): string =>
  type.replace(/\s|\.(?=<)/g, '').replace(/^\(([^()]*)\)$/, '$1')

/** The nearest type that JSDoc parses, with names that it can link. */
export function toJsdocType(source: string, names: Names): JsdocType {
  const read = readType(source)

  if (!read) {
    // To JSDoc, `my-element` and `fleet/Van` are names.
    const isName = /^[!?]?[\w$][\w$./-]*=?$/.test(source.trim())
    return {text: isName ? source : '*', isExact: isName}
  }

  const writer = {names, isExact: read.isWhole}
  const {type, rest, optional} = read
  const text = optional
    ? `${operand(type, writer)}=`
    : rest
      ? `...${write(type, writer)}`
      : choicesOf([type], writer).join('|')

  if (withoutLayout(text) === withoutLayout(source))
    return {text: source, isExact: true}
  const isHidden = membersOf(type).some(isShownAsOneWord)
  return {text, isExact: writer.isExact && !isHidden}
}

/** Outside type arguments, JSDoc's pages say only `function` and `Object`. */
function isShownAsOneWord(node: Type): boolean {
  if (node.type === 'JsdocTypeFunction') return node.parenthesis
  if (node.type === 'JsdocTypeObject') return node.elements.length > 0
  return (
    /Nullable$/.test(node.type) &&
    membersOf((node as Of<'JsdocTypeNullable'>).element).some(isShownAsOneWord)
  )
}

function nearest(text: string, writer: Writer): string {
  writer.isExact = false
  return text
}

function choicesOf(types: Type[], writer: Writer): string[] {
  const members = types.flatMap(membersOf)
  const choices = members.map((member, at) =>
    at < members.length - 1 ? operand(member, writer) : write(member, writer)
  )
  return [...new Set(choices)]
}

function union(types: Type[], writer: Writer): string {
  const choices = choicesOf(types, writer)
  return choices.length > 1 ? `(${choices.join('|')})` : (choices[0] ?? '*')
}

/** The result of a function would take in a `|` or `=` after it, and parentheses do not help. */
function operand(node: Type, writer: Writer): string {
  const inner = bare(node)
  // JSDoc does not read `?=` either.
  if (inner.type === 'JsdocTypeUnknown') return '*'

  if (inner.type === 'JsdocTypeFunction' && !inner.constructor) {
    const {returnType, ...rest} = inner
    if (returnType) return nearest(write(rest, writer), writer)
  }

  return write(node, writer)
}

/** A name or a path of names as it is written, such as `import('./van').Van`. */
function pathOf(node: TypeNode): string | undefined {
  if (node.type === 'JsdocTypeName') return node.value
  if (node.type === 'JsdocTypeImport') return `import('${node.element.value}')`
  if (node.type !== 'JsdocTypeNamePath' || node.pathType !== 'property')
    return undefined
  const owner = pathOf(node.left)
  return owner && `${owner}.${(node.right as Of<'JsdocTypeProperty'>).value}`
}

function writeName(node: TypeNode, writer: Writer): string {
  const path = pathOf(node)
  const name = path && writer.names.ofType(path)
  // JSDoc takes the start of `nullable` for a keyword.
  return name && !/^(?:null|undefined)./.test(name)
    ? name
    : nearest('*', writer)
}

function write(node: Type, writer: Writer): string {
  switch (node.type) {
    case 'JsdocTypeName':
    case 'JsdocTypeNamePath':
    case 'JsdocTypeImport':
      return writeName(node, writer)
    case 'JsdocTypeNull':
      return 'null'
    case 'JsdocTypeUndefined':
      return 'undefined'
    case 'JsdocTypeAny':
      return '*'
    case 'JsdocTypeUnknown':
      return '?'
    case 'JsdocTypeNumber':
      return /^[\d.]+$/.test(String(node.value))
        ? String(node.value)
        : nearest('number', writer)
    case 'JsdocTypeStringValue':
      return quoted(node.value, node.meta.quote) ?? nearest('string', writer)
    case 'JsdocTypeParenthesis':
    case 'JsdocTypeUnion':
      return union([node], writer)
    case 'JsdocTypeNullable':
      return `?${write(node.element, writer).replace(/^[!?](?=.)|^\?$/, '')}`
    case 'JsdocTypeNotNullable':
      return `!${write(node.element, writer).replace(/^[!?](?=.)/, '')}`
    case 'JsdocTypeOptional':
      return union([node.element, {type: 'JsdocTypeUndefined'}], writer)
    case 'JsdocTypeGeneric':
      return writeGeneric(node, writer)
    case 'JsdocTypeFunction':
      return writeFunction(node, writer)
    case 'JsdocTypeObject':
      return writeObject(node, writer)
    default:
      return nearest(approximate(node, writer), writer)
  }
}

/** For syntax that JSDoc lacks, a wider type that is still true of the value. */
function approximate(node: Type, writer: Writer): string {
  switch (node.type) {
    case 'JsdocTypeTuple':
      return `Array<${union(node.elements.map(itemOf), writer)}>`
    case 'JsdocTypeIntersection':
      return write(
        node.elements.find(({type}) => type !== 'JsdocTypeObject') ??
          node.elements[0]!,
        writer
      )
    case 'JsdocTypeConditional':
      return union([node.trueType, node.falseType], writer)
    case 'JsdocTypeReadonlyArray':
      return write(node.element, writer)
    case 'JsdocTypeTypeof': {
      const path = pathOf(node.element)
      return path && writer.names.isClass(path)
        ? `Class<${writeName(node.element, writer)}>`
        : '*'
    }
    case 'JsdocTypeKeyof':
    case 'JsdocTypeTemplateLiteral':
      return 'string'
    case 'JsdocTypePredicate':
      return 'boolean'
    case 'JsdocTypeAsserts':
    case 'JsdocTypeAssertsPlain':
      return 'void'
    case 'JsdocTypeUniqueSymbol':
      return 'symbol'
    case 'JsdocTypeBigInt':
      return 'bigint'
    default:
      return '*'
  }
}

const anything: Type = {type: 'JsdocTypeAny'}

/** `A` for `A[]` and `Array<A>`. */
const elementOf = (node: Type): Type =>
  node.type === 'JsdocTypeGeneric' && pathOf(node.left) === 'Array'
    ? node.elements[0]!
    : anything

/** The type of one item of a tuple, or of one argument. */
function itemOf(node: Type | Of<'JsdocTypeKeyValue'>): Type {
  if (node.type === 'JsdocTypeKeyValue')
    return (
      (node.variadic && node.right && elementOf(node.right)) ||
      node.right ||
      anything
    )
  if (node.type === 'JsdocTypeOptional') return node.element
  if (node.type !== 'JsdocTypeVariadic') return node
  return node.element ?? anything
}

/** JSDoc counts the braces in a string too, to find where the type ends. */
function quoted(value: string, quote: string | undefined): string | undefined {
  if (/[{}\\"'\n]/.test(value)) return undefined
  return quote === 'single' ? `'${value}'` : `"${value}"`
}

function writeGeneric(node: Of<'JsdocTypeGeneric'>, writer: Writer): string {
  const name = writeName(node.left, writer)
  if (name === '*') return name
  const list = node.elements.map((one) => write(one, writer)).join(', ')
  // JSDoc reads `A[]` too, but not `A[]=` or `(A|B)[]`.
  return `${name}<${list}>`
}

function writeParameter(
  node: Of<'JsdocTypeFunction'>['parameters'][number],
  writer: Writer
): string {
  const isNamed = node.type === 'JsdocTypeKeyValue'
  if (isNamed ? node.variadic : node.type === 'JsdocTypeVariadic')
    return `...${write(itemOf(node), writer)}`
  if (isNamed ? node.optional : node.type === 'JsdocTypeOptional')
    return `${operand(itemOf(node), writer)}=`
  const type = write(itemOf(node), writer)
  return isNamed && /^(?:this|new)$/.test(node.key)
    ? `${node.key}:${type}`
    : type
}

function writeFunction(node: Of<'JsdocTypeFunction'>, writer: Writer): string {
  if (!node.parenthesis) return 'function'
  const parameters = node.parameters.map((one) => writeParameter(one, writer))
  const result = node.returnType && write(node.returnType, writer)
  if (node.constructor && result)
    return `function(${[`new:${result}`, ...parameters].join(', ')})`
  return `function(${parameters.join(', ')})${result ? `: ${result}` : ''}`
}

function writeObject(
  {elements}: Of<'JsdocTypeObject'>,
  writer: Writer
): string {
  const fields: string[] = []

  for (const field of elements) {
    if (field.type === 'JsdocTypeMethodSignature' && /^\w+$/.test(field.name)) {
      fields.push(nearest(`${field.name}: function`, writer))
      continue
    }

    if (field.type !== 'JsdocTypeObjectField') return nearest('Object', writer)
    const {key, right, optional} = field

    if (typeof key !== 'string') {
      return key.type === 'JsdocTypeIndexSignature' &&
        right &&
        elements.length === 1
        ? `Object<${write(key.right, writer)}, ${write(right, writer)}>`
        : nearest('Object', writer)
    }

    const name = /^(?!null.|undefined.)[\w$]+$/.test(key)
      ? key
      : quoted(key, field.meta.quote)
    if (!name) return nearest('Object', writer)
    if (!right) fields.push(name)
    else if (optional) fields.push(`${name}: ${operand(right, writer)}=`)
    else fields.push(`${name}: ${write(right, writer)}`)
  }

  return `{${fields.join(', ')}}`
}
