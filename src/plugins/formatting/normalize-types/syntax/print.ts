import {bare, isPrimary} from './build.js'
import type {Type, TypeNode} from './parse.js'

export interface TypeStyle {
  quote: '"' | "'"
  /** Spaces inside the braces of an object. */
  bracketSpacing: boolean
  /** Between the fields of an object. Default: a semicolon. */
  separator?: ',' | ';'
}

class Unprintable extends Error {}

/**
 * Prints a type on one line, spaced as Prettier does. Parentheses go only where
 * no reading of the type depends on them.
 *
 * @returns Nothing for the rare syntax that is left to Prettier.
 */
export function printType(type: Type, style: TypeStyle): string | undefined {
  try {
    return alone(type, style)
  } catch (error) {
    if (error instanceof Unprintable) return undefined
    throw error
  }
}

type Of<Name> = Extract<TypeNode, {type: Name}>

/** Prints a type where it needs no parentheses. */
const alone = (node: TypeNode, style: TypeStyle): string =>
  print(node.type === 'JsdocTypeParenthesis' ? bare(node) : node, style)

const list = (nodes: TypeNode[], style: TypeStyle): string =>
  nodes.map((node) => alone(node, style)).join(', ')

function quoted(
  value: string,
  old: 'single' | 'double' | undefined,
  {quote}: TypeStyle
): string {
  if (!old) return value
  const mark = /["'\\]/.test(value) ? (old === 'single' ? "'" : '"') : quote
  return mark + value + mark
}

function marked(
  mark: string,
  node: {element?: Type; meta: {position: string | undefined}},
  style: TypeStyle
): string {
  const inner = node.element ? print(node.element, style) : ''
  return node.meta.position === 'suffix' ? inner + mark : mark + inner
}

function print(node: TypeNode, style: TypeStyle): string {
  switch (node.type) {
    case 'JsdocTypeName':
      return node.value
    case 'JsdocTypeNumber':
      return String(node.value)
    case 'JsdocTypeStringValue':
    case 'JsdocTypeProperty':
      return quoted(node.value, node.meta.quote, style)
    case 'JsdocTypeNull':
      return 'null'
    case 'JsdocTypeUndefined':
      return 'undefined'
    case 'JsdocTypeAny':
      return '*'
    case 'JsdocTypeUnknown':
      return '?'
    case 'JsdocTypeNullable':
      return marked('?', node, style)
    case 'JsdocTypeNotNullable':
      return marked('!', node, style)
    case 'JsdocTypeOptional':
      return marked('=', node, style)
    case 'JsdocTypeVariadic':
      return marked('...', node, style)
    case 'JsdocTypeParenthesis':
      return isPrimary(bare(node))
        ? alone(node, style)
        : `(${alone(node, style)})`
    case 'JsdocTypeUnion':
      return printUnion(node, style)
    case 'JsdocTypeIntersection':
      return node.elements.map((element) => print(element, style)).join(' & ')
    case 'JsdocTypeGeneric':
      return node.meta.brackets === 'square'
        ? `${print(node.elements[0]!, style)}[]`
        : `${print(node.left, style)}<${list(node.elements, style)}>`
    case 'JsdocTypeNamePath':
      if (node.pathType === 'property')
        return `${print(node.left, style)}.${print(node.right, style)}`
      if (node.pathType === 'property-brackets')
        return `${print(node.left, style)}[${print(node.right, style)}]`
      break
    case 'JsdocTypeIndexedAccessIndex':
      return alone(node.right, style)
    case 'JsdocTypeImport':
      return `import(${print(node.element, style)})`
    case 'JsdocTypeTypeof':
      // The parser takes the brackets of `typeof a[b]` for a part of the name.
      if (print(node.element, style).includes('[')) break
      return `typeof ${print(node.element, style)}`
    case 'JsdocTypeKeyof':
      return `keyof ${print(node.element, style)}`
    case 'JsdocTypeReadonlyArray':
      return `readonly ${print(node.element, style)}`
    case 'JsdocTypePredicate':
      return `${print(node.left, style)} is ${alone(node.right, style)}`
    case 'JsdocTypeTuple':
      return `[${list(node.elements, style)}]`
    case 'JsdocTypeKeyValue':
    case 'JsdocTypeIndexSignature':
    case 'JsdocTypeObjectField':
      return printField(node, style)
    case 'JsdocTypeObject': {
      const pad = style.bracketSpacing && node.elements.length > 0 ? ' ' : ''
      return `{${pad}${node.elements.map((element) => print(element, style)).join(`${style.separator ?? ';'} `)}${pad}}`
    }
    case 'JsdocTypeFunction':
      return printFunction(node, style)
  }

  throw new Unprintable()
}

function printUnion(node: Of<'JsdocTypeUnion'>, style: TypeStyle): string {
  return node.elements
    .map((member) =>
      bare(member).type === node.type
        ? alone(member, style)
        : member.type === 'JsdocTypeIntersection'
          ? `(${print(member, style)})`
          : print(member, style)
    )
    .join(' | ')
}

function printField(
  node: Of<
    'JsdocTypeKeyValue' | 'JsdocTypeIndexSignature' | 'JsdocTypeObjectField'
  >,
  style: TypeStyle
): string {
  switch (node.type) {
    case 'JsdocTypeKeyValue': {
      const key =
        (node.variadic ? '...' : '') + node.key + (node.optional ? '?' : '')
      return node.right ? `${key}: ${alone(node.right, style)}` : key
    }
    case 'JsdocTypeIndexSignature':
      return `[${node.key}: ${alone(node.right, style)}]`
    case 'JsdocTypeObjectField': {
      const name =
        typeof node.key === 'string'
          ? quoted(node.key, node.meta.quote, style)
          : print(node.key, style)
      const key =
        (node.readonly ? 'readonly ' : '') + name + (node.optional ? '?' : '')
      return node.right ? `${key}: ${alone(node.right, style)}` : key
    }
  }
}

function printFunction(
  node: Of<'JsdocTypeFunction'>,
  style: TypeStyle
): string {
  if (node.typeParameters) throw new Unprintable()
  if (!node.parenthesis) return 'function'
  const parameters = `(${list(node.parameters, style)})`
  if (!node.arrow)
    return `${node.constructor ? 'new ' : 'function'}${parameters}${node.returnType ? `: ${print(node.returnType, style)}` : ''}`
  return `${node.constructor ? 'new ' : ''}${parameters} => ${alone(node.returnType!, style)}`
}

/** The parser keeps the value of a number, not its spelling. */
export const hasOddNumber = (source: string): boolean =>
  /(?<![\w$])\d[\d.]*[a-z_]|\d\.\d*0\b|\b0\d|\d{16}/i.test(source)
