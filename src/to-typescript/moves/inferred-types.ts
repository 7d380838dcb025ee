// The type of a field that no tag gives one, as far as its values show it.
import {declarationOf} from '../code/scopes.js'
import {keyOf} from '../code/hosts.js'
import {isClass, isFunction, membersOf, type Node} from '../code/tree.js'
import type {Conversion} from '../conversion.js'

/** The members of a union. An unknown one is `undefined`. */
type Types = Array<string | undefined>

/** These take type arguments, which `new` need not show. */
const genericGlobals =
  /^(?:Array|Weak(?:Map|Set|Ref)|Promise|Proxy|Object|FinalizationRegistry)$/

const isNothing = (type: string | undefined): boolean =>
  type === 'null' || type === 'undefined'

const isInFunction = ({code}: Conversion, node: Node): boolean =>
  [...code.outwardFrom(node)].some(isFunction)

function typesOfName(conversion: Conversion, name: Node): Types {
  if (name.name === 'undefined') return ['undefined']
  if (!isInFunction(conversion, name)) return [`typeof ${name.name}`]
  const declared = declarationOf(conversion.code, name)
  const given = declared && conversion.givenTypes.get(declared)
  if (given) return [given]
  if (!declared?.init || declared.init.end > name.start) return [undefined]
  const types = typesOf(conversion, declared.init)
  // A variable that starts as `null` is set to something else later.
  return types.every(isNothing) ? [undefined] : types
}

function typeOfInstance({view}: Conversion, {name}: Node): string | undefined {
  if (name === 'Map') return 'Map<unknown, unknown>'
  if (name === 'Set') return 'Set<unknown>'
  if (!name || !/^[A-Z]/.test(name) || genericGlobals.test(name))
    return undefined
  const isPlainClass = view.index
    .resolve(name, view.path)
    .every(
      ({kind, codeKind, typeParameters}) =>
        kind === 'class' && !codeKind && !typeParameters
    )
  return isPlainClass ? name : undefined
}

/** For a call of a function of the project that is not generic. */
function typeOfCall(
  {code, view}: Conversion,
  callee: Node
): string | undefined {
  const name = code.sourceOf(callee)
  if (/^(?:Math\.\w+|(?:Date|performance)\.now)$/.test(name)) return 'number'
  const [symbol] = /^[\w$.]+$/.test(name)
    ? view.index.resolve(name, view.path)
    : []
  if (symbol?.kind !== 'function' || symbol.typeParameters) return undefined
  const result = symbol.tags?.find(({tag}) => tag === 'returns')?.typeExpression
  return /^(?:string|number|boolean)$/.test(result ?? '')
    ? result
    : `ReturnType<typeof ${name}>`
}

/** For `this.a()`, the result that the class gives its method `a`. */
function resultOfMethod(
  {code, givenTypes}: Conversion,
  callee: Node
): string | undefined {
  if (callee.object?.type !== 'ThisExpression') return undefined
  const owner = [...code.outwardFrom(callee)].find(isClass)
  const method =
    owner &&
    membersOf(owner).find(
      (one) => one.kind === 'method' && keyOf(one) === keyOf(callee)
    )
  return method && givenTypes.get(method)
}

function typeOfSum(...sides: Types[]): string | undefined {
  const types = sides.map((side) => [...new Set(side)].join())
  if (types.includes('string')) return 'string'
  return types.every((type) => type === 'number') ? 'number' : undefined
}

function typesOf(conversion: Conversion, value: Node): Types {
  const {code, givenTypes} = conversion
  const {operator = ''} = value
  const ofAll = (...nodes: Array<Node | undefined>): Types =>
    nodes.flatMap((node) => (node ? typesOf(conversion, node) : undefined))
  if (givenTypes.has(value)) return [givenTypes.get(value)]

  switch (value.type) {
    case 'TemplateLiteral':
      return ['string']
    case 'UnaryExpression':
    case 'BinaryExpression':
      if (operator === '+' && value.left)
        return [typeOfSum(ofAll(value.left), ofAll(value.right))]
      if (/^(?:!|[!=]==?|[<>]=?|in|instanceof)$/.test(operator))
        return ['boolean']
      return [/^[-*/%]$/.test(operator) ? 'number' : undefined]
    case 'Literal':
      if (code.text[value.start] === '/') return ['RegExp']
      return [value.value === null ? 'null' : typeof value.value]
    case 'AssignmentExpression':
      return operator === '=' ? ofAll(value.right) : [undefined]
    case 'LogicalExpression':
      return ofAll(value.left, value.right)
    case 'ConditionalExpression':
      return ofAll(value.consequent, value.alternate)
    case 'ObjectExpression':
      return [value.properties![0] ? undefined : 'Record<string, unknown>']
    case 'Identifier':
      return typesOfName(conversion, value)
    case 'NewExpression':
      return [typeOfInstance(conversion, value.callee!)]
    case 'CallExpression':
      if (code.sourceOf(value.callee!) === 'Object.assign')
        return ofAll(value.arguments![0])
      return [
        resultOfMethod(conversion, value.callee!) ??
          typeOfCall(conversion, value.callee!)
      ]
    default:
      return [undefined]
  }
}

/** TypeScript infers no type from `null` or `undefined`. */
export const saysNothing = (conversion: Conversion, value: Node): boolean =>
  typesOf(conversion, value).every(isNothing)

/** The union of some values, if the type of each is plain to see. */
export function typeOfValues(
  conversion: Conversion,
  values: Node[]
): string | undefined {
  const all = values.flatMap((value) => typesOf(conversion, value))
  if (all.includes(undefined) || all.every(isNothing)) return undefined
  const members = new Set(
    all.flatMap((type) => (/[<({[]/.test(type!) ? type! : type!.split(' | ')))
  )
  return [...members]
    .sort((a, b) => Number(isNothing(a)) - Number(isNothing(b)))
    .map((type) =>
      members.size > 1 && type.includes('=>') ? `(${type})` : type
    )
    .join(' | ')
}
