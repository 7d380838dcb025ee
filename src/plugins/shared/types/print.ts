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
export function printType(
  type: Type,
  {quote, bracketSpacing, separator = ';'}: TypeStyle
): string | undefined {
  const alone = (node: TypeNode): string =>
    print(node.type === 'JsdocTypeParenthesis' ? bare(node) : node)
  const list = (nodes: TypeNode[]): string => nodes.map(alone).join(', ')

  function quoted(
    value: string,
    style: 'single' | 'double' | undefined
  ): string {
    if (!style) return value
    const mark = /["'\\]/.test(value) ? (style === 'single' ? "'" : '"') : quote
    return mark + value + mark
  }

  const marked = (
    mark: string,
    node: {element?: Type; meta: {position: string | undefined}}
  ): string => {
    const inner = node.element ? print(node.element) : ''
    return node.meta.position === 'suffix' ? inner + mark : mark + inner
  }

  function print(node: TypeNode): string {
    switch (node.type) {
      case 'JsdocTypeName':
        return node.value
      case 'JsdocTypeNumber':
        return String(node.value)
      case 'JsdocTypeStringValue':
      case 'JsdocTypeProperty':
        return quoted(node.value, node.meta.quote)
      case 'JsdocTypeNull':
        return 'null'
      case 'JsdocTypeUndefined':
        return 'undefined'
      case 'JsdocTypeAny':
        return '*'
      case 'JsdocTypeUnknown':
        return '?'
      case 'JsdocTypeNullable':
        return marked('?', node)
      case 'JsdocTypeNotNullable':
        return marked('!', node)
      case 'JsdocTypeOptional':
        return marked('=', node)
      case 'JsdocTypeVariadic':
        return marked('...', node)
      case 'JsdocTypeParenthesis':
        return isPrimary(bare(node)) ? alone(node) : `(${alone(node)})`
      case 'JsdocTypeUnion':
        return node.elements
          .map((member) =>
            bare(member).type === node.type
              ? alone(member)
              : member.type === 'JsdocTypeIntersection'
                ? `(${print(member)})`
                : print(member)
          )
          .join(' | ')
      case 'JsdocTypeIntersection':
        return node.elements.map(print).join(' & ')
      case 'JsdocTypeGeneric':
        return node.meta.brackets === 'square'
          ? `${print(node.elements[0]!)}[]`
          : `${print(node.left)}<${list(node.elements)}>`
      case 'JsdocTypeNamePath':
        if (node.pathType === 'property')
          return `${print(node.left)}.${print(node.right)}`
        if (node.pathType === 'property-brackets')
          return `${print(node.left)}[${print(node.right)}]`
        break
      case 'JsdocTypeIndexedAccessIndex':
        return alone(node.right)
      case 'JsdocTypeImport':
        return `import(${print(node.element)})`
      case 'JsdocTypeTypeof':
        // The parser takes the brackets of `typeof a[b]` for a part of the name.
        if (print(node.element).includes('[')) break
        return `typeof ${print(node.element)}`
      case 'JsdocTypeKeyof':
        return `keyof ${print(node.element)}`
      case 'JsdocTypeReadonlyArray':
        return `readonly ${print(node.element)}`
      case 'JsdocTypePredicate':
        return `${print(node.left)} is ${alone(node.right)}`
      case 'JsdocTypeTuple':
        return `[${list(node.elements)}]`
      case 'JsdocTypeKeyValue': {
        const key =
          (node.variadic ? '...' : '') + node.key + (node.optional ? '?' : '')
        return node.right ? `${key}: ${alone(node.right)}` : key
      }
      case 'JsdocTypeIndexSignature':
        return `[${node.key}: ${alone(node.right)}]`
      case 'JsdocTypeObjectField': {
        const name =
          typeof node.key === 'string'
            ? quoted(node.key, node.meta.quote)
            : print(node.key)
        const key =
          (node.readonly ? 'readonly ' : '') + name + (node.optional ? '?' : '')
        return node.right ? `${key}: ${alone(node.right)}` : key
      }
      case 'JsdocTypeObject': {
        const pad = bracketSpacing && node.elements.length > 0 ? ' ' : ''
        return `{${pad}${node.elements.map(print).join(`${separator} `)}${pad}}`
      }
      case 'JsdocTypeFunction': {
        if (node.typeParameters) break
        if (!node.parenthesis) return 'function'
        const parameters = `(${list(node.parameters)})`
        if (!node.arrow)
          return `${node.constructor ? 'new ' : 'function'}${parameters}${node.returnType ? `: ${print(node.returnType)}` : ''}`
        return `${node.constructor ? 'new ' : ''}${parameters} => ${alone(node.returnType!)}`
      }
    }

    throw new Unprintable()
  }

  try {
    return alone(type)
  } catch (error) {
    if (error instanceof Unprintable) return undefined
    throw error
  }
}

/** The parser keeps the value of a number, not its spelling. */
export const hasOddNumber = (source: string): boolean =>
  /(?<![\w$])\d[\d.]*[a-z_]|\d\.\d*0\b|\b0\d|\d{16}/i.test(source)
