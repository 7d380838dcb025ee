// What a comment speaks of, by the rules that TypeScript has for JavaScript.
import {isClass, isFunction, type CodeTree, type Node} from './tree.js'

/** One step from a statement or a member towards the value that it has. */
function inward(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration
    case 'VariableDeclaration':
      return node.declarations![0]
    case 'VariableDeclarator':
      return node.init
    case 'ExpressionStatement':
      return node.expression
    case 'AssignmentExpression':
      return node.right
    case 'ReturnStatement':
      return node.argument
    case 'Property':
    case 'PropertyDefinition':
    case 'MethodDefinition':
      return node.value
    default:
      return undefined
  }
}

/** The nodes that a comment may be about, from its statement to that one's value. */
export function hostsAfter(code: CodeTree, offset: number): Node[] {
  let at = code.nextToken(offset)
  while (!code.startingAt(at) && code.text[at] === '(')
    at = code.nextToken(at + 1)
  const hosts: Node[] = []
  for (let node = code.startingAt(at); node; node = inward(node) ?? undefined)
    hosts.push(node)
  // A function that is called at once, as in `(function (a) {})(1)`.
  const callee = hosts.length <= 2 ? hosts.at(-1)?.callee : undefined
  return isFunction(callee) ? [...hosts, callee] : hosts
}

export const functionAmong = (hosts: Node[]): Node | undefined =>
  hosts.find(isFunction)

export const classAmong = (hosts: Node[]): Node | undefined =>
  hosts.find(isClass)

/** `a` for the key of `a: 1` or the member of `b.a`, and `#a` for a private one. */
export function keyOf({key, property, computed}: Node): string | undefined {
  const node = key ?? property
  if (!node) return undefined
  if (node.type === 'PrivateIdentifier') return `#${node.name}`
  if (node.type === 'Literal') return String(node.value as unknown)
  return computed ? undefined : node.name
}

/** The parameter without its default and its dots. */
export const bindingOf = (parameter: Node): Node =>
  parameter.left ?? parameter.argument ?? parameter
