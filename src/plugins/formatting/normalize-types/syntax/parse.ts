import {parse, type NonRootResult, type RootResult} from '#type-parser'
import {memoize} from '../../../../pipeline/kit.js'

export type TypeNode = NonRootResult
export type Type = RootResult

export interface ParsedType {
  type: Type
  /** It opens with `...`. */
  rest: boolean
  /** It ends with `=`. */
  optional: boolean
  /** Closure Compiler could read it. */
  isClosure: boolean
}

/** Limits on a type's length and depth, since the parser recurses and tries each grammar in turn. */
const longest = 20_000
const deepest = 64

function nesting(text: string): number {
  let [depth, most] = [0, 0]

  for (const [bracket] of text.matchAll(/=>|[<({[\]})>]/g)) {
    if (bracket !== '=>') depth += '<({['.includes(bracket) ? 1 : -1
    most = Math.max(most, depth)
  }

  return most
}

export const isWithinLimits = (text: string): boolean =>
  text.length <= deepest || (text.length <= longest && nesting(text) <= deepest)

const mask = '$keyword$'

/** The start of a name whose first part is a keyword, as in `is.Thing`. */
const beforeKeywordNamespace =
  /(?<![\w$.'"])(?=(?:asserts|infer|keyof|readonly|is|in|unique)\.)/g

const unmask = (node: TypeNode): TypeNode =>
  'value' in node && typeof node.value === 'string'
    ? ({...node, value: node.value.replaceAll(mask, '')} as TypeNode)
    : node

/** Parses the type of a tag. The result is shared: do not edit it. */
export const parseType = memoize((source): ParsedType | undefined => {
  if (!isWithinLimits(source)) return undefined
  // The parser would bind `...` and `=` to one member of a union, not to all of it.
  let text = source.trim()
  const rest = text.startsWith('...')
  const optional = text.endsWith('=')
  text =
    text.slice(rest ? 3 : 0, optional ? -1 : undefined).trim() ||
    (rest ? '?' : '')
  // It also lacks `?=`, and takes a line break for the end of a field.
  text = text.replace(/"[^"]*"|'[^']*'|\?(?=\s*=(?!>))|\s*\n\s*/g, (token) =>
    token === '?'
      ? '(?)'
      : /^\s/.test(token) && !/[\w>\]}"']\s*\n\s*[\w"']/.test(source)
        ? ' '
        : token
  )

  // And it rejects a namespace that is named like a keyword.
  const masked = text.replace(beforeKeywordNamespace, () => mask)

  for (const mode of /=>|\[|\bimport\(|\?:/.test(text)
    ? (['typescript'] as const)
    : (['closure', 'typescript'] as const)) {
    try {
      const type = parse(masked, mode)
      return {
        type: masked === text ? type : mapType(type, unmask),
        rest,
        optional,
        isClosure: mode === 'closure'
      }
    } catch {
      // A type that no grammar reads stays as it is written.
    }
  }

  return undefined
})

const childKeys = [
  'element',
  'elements',
  'left',
  'right',
  'parameters',
  'returnType'
] as const

/** Rebuilds a type, inner nodes first. */
export function mapType<Node extends TypeNode>(
  node: Node,
  change: (
    node: TypeNode,
    parent: TypeNode | undefined,
    original: TypeNode
  ) => TypeNode,
  parent?: TypeNode
): Node {
  const copy = {...node} as Partial<
    Record<(typeof childKeys)[number], TypeNode | TypeNode[]>
  >

  for (const key of childKeys) {
    const child = copy[key]
    if (Array.isArray(child))
      copy[key] = child.map((item) => mapType(item, change, node))
    else if (child) copy[key] = mapType(child, change, node)
  }

  return change(copy as TypeNode, parent, node) as Node
}
