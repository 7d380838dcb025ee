// What a function does with its arguments, which its list of parameters does not tell.
import type {Declaration, Root} from '../tree.js'
import {syntaxOf} from './declarations.js'
import {annotationOf, functionOf} from './describe.js'
import {endOf, startOf} from './estree.js'
import {childrenOf, isSyntax, sourceOf, type Syntax} from './syntax.js'

export interface ParameterUsage {
  /** A destructured parameter has none. */
  name: string | undefined
  rest: boolean
  hasDefault: boolean
  /** The body is no stub, and never names it. */
  isUnused: boolean
  /** The body calls it, or its type is a function. */
  isCallback: boolean
  /** The function calls itself with an argument in this place. */
  isPassedToItself: boolean
  /** Its type is one object literal that spells out all its keys. */
  listsKeys: boolean
  /** A comment stands before it in the list. */
  hasComment: boolean
}

export interface Usage {
  /** Without `this`, and with `a` and `b` for `...[a, b]`. */
  parameters: ParameterUsage[]
  /**
   * The names one step inside the list: the keys of its types and patterns, the
   * members read from a parameter, the words in its comments, and the parameters
   * and type parameters of inner functions.
   */
  innerNames: Set<string>
  readsArguments: boolean
  /** Its body only throws, returns a constant or `this`, or passes a constant to a function. */
  isStub: boolean
}

interface Node extends Syntax {
  object?: Node
  property?: Node
  members?: Node[]
  indexers?: Node[]
}

/** A node and all below it. A stack, since generated code nests deeper than calls can. */
function nodesIn(...tops: Array<Syntax | null | undefined>): Node[] {
  const nodes = tops.filter(isSyntax)
  for (const node of nodes)
    for (const child of childrenOf(node)) nodes.push(child)
  return nodes
}

/** `a` in `private a = 1`, `a = 1` and `...a`. */
function targetOf(parameter: Syntax): Syntax {
  const own = parameter.parameter ?? parameter
  return own.left ?? own.argument ?? own
}

/** A type parameter's name is a node in TypeScript's tree, and a string in Flow's. */
const nameOf = (node: Syntax | null | undefined): string | undefined =>
  isSyntax(node?.name) ? node.name.name : node?.name

function listsKeys(type: Node | undefined): boolean {
  const members = type?.members ?? type?.properties ?? []
  return (
    members.length > 0 &&
    !type!.indexers?.length &&
    members.every(({key, computed}) => key?.name && !computed)
  )
}

/** `return null`, `return this`, and a call such as `log.warn('Not supported')`. */
function doesNoWork(statement: Syntax): boolean {
  const value = statement.expression ?? statement.argument
  const {type = 'Literal', name, arguments: given = []} = value ?? {}
  const callee: Node | undefined = value?.callee
  if (callee)
    return (
      given[0]?.type === 'Literal' &&
      (callee.object ?? callee).type === 'Identifier'
    )
  return (
    statement.type === 'ReturnStatement' &&
    (type === 'Literal' || type === 'ThisExpression' || name === 'undefined')
  )
}

const isStub = (body: Syntax | undefined): boolean =>
  Array.isArray(body?.body) &&
  body.body.every((one) => one.type === 'ThrowStatement' || doesNoWork(one))

/** Reads how a function uses its parameters. For a type, only `innerNames` has content. */
export function usageOf({source}: Root, declaration: Declaration): Usage {
  const node = syntaxOf.get(declaration) ?? {type: '', range: [0, 0]}
  const callable = functionOf(node) ?? node
  const {params = []} = callable
  const body = isSyntax(callable.body) ? callable.body : undefined
  const inBody = nodesIn(body)
  const inHead = nodesIn(...params, callable.returnType)
  const list = params
    .filter(({name}) => name !== 'this')
    .flatMap((one) => (one.argument?.elements ?? [one]).filter(isSyntax))
  const own = new Set(list.map((one) => targetOf(one).name))
  const isOwn = (one: Syntax | null | undefined): boolean =>
    one?.type === 'Identifier' && own.has(one.name)
  const calls = inBody.filter(({callee}) => callee)
  const ownName = declaration.name?.split('.').at(-1)
  const selfCalls = calls.filter(({callee}: {callee?: Node}) => {
    const {object, property = callee} = callee!
    // `super.draw(a)`, `this.pen.draw(a)` and `JSON.parse(a)` call other functions.
    const owner = object ? sourceOf(source.text, object) : 'this'
    const isOnSelf =
      (/^[a-z_]\w*$/.test(owner) && owner !== 'super' && !isOwn(object)) ||
      owner === declaration.parent?.name ||
      `${owner}.${ownName}` === declaration.name
    return isOnSelf && ownName !== undefined && property!.name === ownName
  })
  // The `(row) => …` of `rows.map(…)` is nothing that a caller sees.
  const handlers = new Set(
    calls.flatMap(({callee, arguments: given = []}) =>
      callee!.type === 'MemberExpression' ? given : []
    )
  )
  const textBefore = (at: number): string =>
    source.text.slice(
      at > 0 ? endOf(list[at - 1]!) : startOf(callable),
      list[at] ? endOf(list[at]) : startOf(body ?? callable.returnType ?? node)
    )
  const notes = [...list, undefined].map(
    (_, at) => textBefore(at).match(/\/\/.*|\/\*[^]*?\*\//g) ?? []
  )
  const parts = [
    ...inHead.map(({key}) => key),
    ...inBody.flatMap(({object, property, id, init}) => [
      ...(isOwn(object) ? [property] : []),
      ...(isOwn(init) ? nodesIn(id) : [])
    ]),
    ...nodesIn(node)
      .filter((one) => one !== callable && !handlers.has(one))
      .flatMap(({params = []}) => params.map(targetOf))
  ]
  const names = new Set(
    [...inBody, ...nodesIn(...list.map(({right}) => right))].map(nameOf)
  )
  const isWritten = body && !isStub(body)

  return {
    parameters: list.map((one, at) => {
      const target = targetOf(one)
      const name = nameOf(target)
      return {
        name,
        rest: one.type === 'RestElement',
        hasDefault: (one.parameter ?? one).type === 'AssignmentPattern',
        isUnused: Boolean(
          isWritten && name && !one.parameter && !names.has(name)
        ),
        isCallback:
          calls.some(({callee}) => name && callee!.name === name) ||
          /^(?:TSFunctionType|FunctionTypeAnnotation)$/.test(
            annotationOf(target)?.type ?? ''
          ),
        isPassedToItself: selfCalls.some((call) => call.arguments?.[at]),
        listsKeys: listsKeys(annotationOf(target)),
        hasComment: notes[at]!.length > 0
      }
    }),
    innerNames: new Set([
      ...parts.flatMap((one) => nameOf(one) ?? []),
      ...(notes
        .flat()
        .join(' ')
        .match(/[\w$]+/g) ?? [])
    ]),
    readsArguments: names.has('arguments'),
    isStub: isStub(body)
  }
}
