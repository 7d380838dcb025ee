// Signatures that stand above a function's own.
import {findTags, type BlockTag, type DocComment} from '../../pipeline/kit.js'
import {indented} from '../code/edits.js'
import {bindingOf, functionAmong} from '../code/hosts.js'
import {isFunction, type CodeTree, type Node} from '../code/tree.js'
import type {Conversion} from '../conversion.js'
import {visibilityIn} from './classes.js'
import {
  entriesOf,
  isRest,
  parameterListOf,
  resultAmong,
  typeParametersOf
} from './signature.js'

/**
 * The signature that some tags give to a function declaration or a method.
 *
 * @param modifiers - Those that an overload of a method has to repeat.
 */
export function overloadOf(
  conversion: Conversion,
  tags: BlockTag[],
  typeParameters: string,
  hosts: Node[],
  modifiers: string
): string | undefined {
  const {code, style, types} = conversion
  const [host, own] = [hosts[0], functionAmong(hosts)]
  const isMethod =
    host?.type === 'MethodDefinition' && !/^[gs]et$/.test(host.kind!)
  if (!host || !own || (!isMethod && own.type !== 'FunctionDeclaration'))
    return undefined
  const parameters = parameterListOf(conversion, tags)
  const result = resultAmong(conversion, tags)
  const type = host.kind === 'constructor' || !result ? '' : types.of(result)
  if (!parameters || type === undefined) return undefined
  const end = code.find('(', own.id?.end ?? own.start)
  const head = code
    .sourceOf({start: host.start, end})
    .replace(/\basync\s+|\*/g, ' ')
    .replace(/\s+/g, ' ')
    .trim()
  return `${isMethod ? modifiers : ''}${head}${typeParameters}${parameters}${type && `: ${type}`}${style.semicolon}`
}

const readsArguments = (code: CodeTree, own: Node): boolean =>
  code.sourceOf(own).includes('arguments') &&
  code.nodes.some(
    (node) =>
      node.name === 'arguments' &&
      [...code.outwardFrom(node)].find(
        (outer) => isFunction(outer) && outer.type !== 'ArrowFunctionExpression'
      ) === own
  )

/**
 * A function that reads `arguments` takes more than it declares, which only an
 * overload can say without other code. Returns the tags that this has moved.
 */
export function declareArguments(
  conversion: Conversion,
  comment: DocComment,
  hosts: Node[]
): BlockTag[] {
  const {code, edits} = conversion
  const [host, own] = [hosts[0]!, functionAmong(hosts)]
  const tags = findTags(comment, 'param', 'returns', 'this')
  const parameters = findTags(comment, 'param')
  const isUndeclared = entriesOf(parameters).some((entry, index) => {
    const parameter = own?.params![index]
    return !parameter || (isRest(entry) && bindingOf(parameter) === parameter)
  })
  // An overload has no body to infer a result from.
  const hasResult = host.kind === 'constructor' || resultAmong(conversion, tags)
  if (
    !own ||
    !isUndeclared ||
    !hasResult ||
    !code.opensLine(host.start) ||
    !readsArguments(code, own)
  )
    return []
  const typeParameters = typeParametersOf(
    conversion,
    findTags(comment, 'template')
  )
  const overload = overloadOf(
    conversion,
    tags,
    typeParameters ?? '',
    hosts,
    visibilityIn(comment)
  )
  if (!overload) return []
  const indent = code.indentAt(host.start)
  edits.insert(host.start, `${indented(overload, indent)}\n${indent}`, -2)
  return parameters
}
