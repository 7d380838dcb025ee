// The statements that declare the fields of a class in JavaScript.
import type {ProjectSymbol} from '../../pipeline/kit.js'
import {keyOf} from '../code/hosts.js'
import {isClass, isFunction, type CodeTree, type Node} from '../code/tree.js'
import type {Conversion} from '../conversion.js'

/** `this.a = 1`, `A.a = 1` or `A.prototype.a = 1`, or one of these with no value. */
export interface Use {
  owner: Node
  name: string
  isStatic: boolean
  isInConstructor: boolean
  statement: Node
  value: Node | undefined
}

const nameOf = (code: CodeTree, node: Node): string | undefined =>
  code.parentOf(node).id?.name ?? node.id?.name

/** The member of a class whose `this` a node has. */
function memberAround(code: CodeTree, node: Node): Node | undefined {
  for (const outer of code.outwardFrom(node)) {
    const parent = code.parentOf(outer)
    if (parent.type === 'ClassBody') return outer
    const hasOwnThis =
      isFunction(outer) && outer.type !== 'ArrowFunctionExpression'
    if (hasOwnThis && parent.type !== 'MethodDefinition') return undefined
  }

  return undefined
}

/** The block that a statement, or the statement of an expression, is in. */
const blockOf = (code: CodeTree, node: Node): Node | undefined =>
  [...code.outwardFrom(node)].find(({type}) => type === 'BlockStatement')

export function findUses(code: CodeTree): Use[] {
  const classes = code.nodes.filter(isClass)
  const uses: Use[] = []
  if (classes.length === 0) return uses

  for (const node of code.nodes) {
    const isAssignment =
      node.type === 'AssignmentExpression' &&
      /^(?:\|\||\?\?)?=$/.test(node.operator!)
    const target = isAssignment
      ? node.left!
      : node.type === 'ExpressionStatement' && node.expression!
    const name = target && target.type === 'MemberExpression' && keyOf(target)
    if (!name || name === 'prototype' || /^\d/.test(name)) continue
    const object = target.object!
    const parent = code.parentOf(node)
    const statement = parent.type === 'ExpressionStatement' ? parent : node
    const common = {name, statement, value: node.right}

    if (object.type === 'ThisExpression') {
      const member = memberAround(code, node)
      if (!member) continue
      uses.push({
        ...common,
        owner: code.parentOf(code.parentOf(member)),
        isStatic: Boolean(member.static) || member.type === 'StaticBlock',
        isInConstructor:
          member.kind === 'constructor' &&
          [...code.outwardFrom(node)].find(isFunction) === member.value
      })
    } else {
      const isStatic = keyOf(object) !== 'prototype'
      const ownerName = isStatic ? object.name : object.object!.name
      const owner =
        ownerName &&
        classes.find(
          (one) =>
            nameOf(code, one) === ownerName &&
            blockOf(code, one) === blockOf(code, node)
        )
      if (owner) uses.push({...common, owner, isStatic, isInConstructor: false})
    }
  }

  return uses
}

/** Whether a base class has the field, or is likely to. */
export function isInherited({code, view}: Conversion, uses: Use[]): boolean {
  const {index, path} = view
  const {owner, name, isStatic} = uses[0]!
  if (!owner.superClass) return false
  const isMember = (symbol: ProjectSymbol): boolean =>
    symbol.name.endsWith((isStatic ? '.' : '#') + name)
  const bases = new Set(index.resolve(code.sourceOf(owner.superClass), path))
  let top: string | undefined = code.sourceOf(owner.superClass)

  for (const base of bases) {
    if (index.membersOf(base).some(isMember)) return true
    top = base.superclass
    for (const next of top ? index.resolve(top, base.file) : []) bases.add(next)
  }

  // What a method sets on a class from elsewhere, such as `this.hidden`, is likely that one's.
  return (
    /^(?:[\w$]+\.)*[A-Z][\w$]*$/.test(top ?? '') &&
    !/^_|_$/.test(name) &&
    !isStatic &&
    !uses.some((use) => use.isInConstructor)
  )
}
