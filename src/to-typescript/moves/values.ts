// The `@type` and `@satisfies` of a variable, a property or a parameter.
import {findTags, type DocComment} from '../../pipeline/kit.js'
import {isFunction, type Node} from '../code/tree.js'
import type {Conversion} from '../conversion.js'
import {assert} from './casts.js'
import type {Functions} from './functions.js'

/** The expression that a declaration, a property or an assignment gives as its value. */
function valueAmong(hosts: Node[]): Node | undefined {
  const index = hosts.findIndex(
    ({type, operator, kind, method, shorthand}) =>
      (type === 'Property' && kind === 'init' && !method && !shorthand) ||
      (type === 'AssignmentExpression' && operator === '=') ||
      /^(?:VariableDeclarator|PropertyDefinition|ExportDefaultDeclaration|ReturnStatement)$/.test(
        type
      )
  )
  const value = index === -1 ? undefined : hosts[index + 1]
  return value?.type.endsWith('Declaration') ? undefined : value
}

/** Where the name of a field ends, with the bracket of a computed one. */
export const endOfKey = ({code}: Conversion, {key, computed}: Node): number =>
  computed ? code.find(']', key!.end) + 1 : key!.end

/** Gives a type to the code below a comment, and tells whether that can have one. */
function annotate(
  conversion: Conversion,
  functions: Functions,
  hosts: Node[],
  type: string
): boolean {
  const {code, edits} = conversion
  const [host, last] = [hosts[0]!, hosts.at(-1)!]
  const parent = code.parentOf(host)
  const declarator = hosts.find(({type}) => type === 'VariableDeclarator')
  const value = valueAmong(hosts)

  if (parent.params?.includes(host)) {
    functions.addParameter(parent, host, type)
  } else if (declarator) {
    // The variable of a `for … of` takes no annotation.
    const statement = code.parentOf(declarator)
    if (code.parentOf(statement).left === statement) return false
    if (conversion.givenTypes.has(declarator)) return false
    edits.annotate(declarator.id!.end, `: ${type}`)
    conversion.givenTypes.set(declarator, type)
  } else if (parent.type === 'CatchClause' && host.type !== 'BlockStatement') {
    edits.annotate(host.end, `: ${type}`)
  } else if (host.type === 'PropertyDefinition') {
    edits.annotate(endOfKey(conversion, host), `: ${type}`)
  } else if (value) {
    assert(conversion, value, ` as ${type}`)
  } else if (host.shorthand || !isFunction(last)) {
    return false
  } else if (host === last && host.type !== 'FunctionDeclaration') {
    assert(conversion, host, ` as ${type}`)
  } else {
    functions.addWhole(last, type)
  }

  return true
}

export function moveValueType(
  conversion: Conversion,
  functions: Functions,
  comment: DocComment,
  hosts: Node[]
): void {
  const [tag] = findTags(comment, 'type')
  const type = conversion.types.of(tag)
  if (type && annotate(conversion, functions, hosts, type))
    conversion.take(comment, tag!)

  const [check] = findTags(comment, 'satisfies')
  const [checked, value] = [conversion.types.of(check), valueAmong(hosts)]
  if (!checked || !value) return
  assert(conversion, value, ` satisfies ${checked}`)
  conversion.take(comment, check!)
}
