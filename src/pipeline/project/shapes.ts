// Whether a declaration lists all its members. Only then may the lint say that one is missing.
import {isSyntax, type Syntax} from '../source/syntax.js'
import {dottedNameOf} from './module-links.js'
import type {SymbolSummary} from './types.js'

interface Shape extends Syntax {
  callee?: Syntax
  arguments?: Syntax[]
  members?: Syntax[]
}

/** `a` for `a as const` and `Object.freeze(a)`. */
function unwrapped(node: Shape): Shape {
  if (node.typeAnnotation && node.expression) {
    const {typeName} = node.typeAnnotation as {typeName?: Syntax}
    return typeName?.name === 'const' ? unwrapped(node.expression) : node
  }

  const [argument] = node.arguments ?? []
  return argument && dottedNameOf(node.callee) === 'Object.freeze'
    ? unwrapped(argument)
    : node
}

function keysOf(members: Syntax[]): string[] | undefined {
  const keys = members.map(({key, computed}) =>
    key && !computed ? (key.name ?? String(key.value)) : undefined
  )
  // An empty object is there to be filled.
  return keys.length > 0 && keys.every((key) => key !== undefined)
    ? keys
    : undefined
}

/** @param value - What the node is set to, or else the node. */
export function shapeOf(
  node: Syntax,
  value: Syntax
): Pick<SymbolSummary, 'keys' | 'takesAnyKey'> {
  if (isSyntax(value.body) && Array.isArray(value.body.body)) {
    const isIndexed = value.body.body.some(
      ({type}) => type === 'TSIndexSignature'
    )
    return isIndexed ? {takesAnyKey: true} : {}
  }

  const isAlias = node.type === 'TSTypeAliasDeclaration'
  // An annotation may allow more than the value has.
  if (!isAlias && (node.typeAnnotation ?? node.id?.typeAnnotation)) return {}
  const {properties, members}: Shape = isAlias
    ? node.typeAnnotation!
    : unwrapped(value)
  return {keys: keysOf(properties ?? members ?? [])}
}
