// Whether the text of a type is TypeScript.
import {findSyntaxFault} from '../pipeline/kit.js'
import {CodeTree} from './code/tree.js'

/** A type is tried as a result, since that may also be a predicate such as `a is B`. */
const [before, after] = ['let a: [() => ', '\n]']

export const isTypeSyntax = (type: string): boolean =>
  /^[\w$]+(?:\[\])?$/.test(type) ||
  !findSyntaxFault(before + type + after, 'ts')

/**
 * Respells `?`, `?T`, `!T` and `function`, which parse but do not compile. The migration leaves
 * them in a type that has syntax which it cannot read, such as a conditional.
 */
export function withoutJsdocSyntax(type: string): string {
  if (!/[?!](?!\s*:)|\bfunction\b/.test(type)) return type
  const code = new CodeTree(before + type + after, 'ts', 'auto')
  const node = code.nodes.findLast(
    (one) =>
      one.type.startsWith('TSJSDoc') ||
      (one.type === 'TSTypeReference' && code.sourceOf(one) === 'function')
  )
  if (!node) return type
  const inner = node.typeAnnotation
    ? code.sourceOf(node.typeAnnotation)
    : node.type === 'TSTypeReference'
      ? 'Function'
      : 'any'
  const text = node.type === 'TSJSDocNullableType' ? `(${inner} | null)` : inner
  return withoutJsdocSyntax(
    type.slice(0, node.start - before.length) +
      text +
      type.slice(node.end - before.length)
  )
}
