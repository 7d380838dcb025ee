// A `@type` or `@satisfies` before parentheses becomes `as` or `satisfies`.
import {findTags, type DocComment} from '../../pipeline/kit.js'
import type {CodeTree, Node} from '../code/tree.js'
import {rangeOf, type Conversion} from '../conversion.js'

/** `as` would take only the last operand of these. */
const isLoose = ({type}: Node): boolean =>
  /^(?:Binary|Logical|Conditional|Assignment|ArrowFunction|Sequence|Yield)Expression$/.test(
    type
  )

/** Whether `a as T` can stand in the place of a node with no parentheses around it. */
function standsFree(code: CodeTree, node: Node): boolean {
  const parent = code.parentOf(node)

  switch (parent.type) {
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee !== node
    case 'MemberExpression':
      return parent.property === node
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForOfStatement':
      return parent.right === node
    case 'ConditionalExpression':
      return parent.test !== node
    case 'Property':
      return code.parentOf(parent).type === 'ObjectExpression'
    case 'ArrowFunctionExpression':
    case 'ExportDefaultDeclaration':
      return !/^(?:\{|(?:async|function|class)\b)/.test(code.sourceOf(node))
    default:
      return /^(?:VariableDeclarator|(?:Return|Throw|If|Switch)Statement|ArrayExpression|TemplateLiteral|PropertyDefinition|JSXExpressionContainer)$/.test(
        parent.type
      )
  }
}

/** Puts `as T` or `satisfies T` after an expression. */
export function assert(
  {edits}: Conversion,
  node: Node,
  operators: string
): void {
  const wraps = isLoose(node)
  if (wraps) edits.insert(node.start, '(', -1)
  edits.annotate(node.end, (wraps ? ')' : '') + operators, 1)
}

interface Cast {
  operator: string
  /** Where its comment starts. */
  start: number
  open: number
  close: number
}

/** The expression in the parentheses that open at an offset, and where they close. */
function enclosedAt(code: CodeTree, open: number): [Node, number] | undefined {
  const outer = code.startingAt(open)
  if (code.text[open] !== '(' || /Function/.test(outer?.type ?? ''))
    return undefined
  let [at, depth] = [code.nextToken(open + 1), 1]

  for (; !code.startingAt(at) && code.text[at] === '('; depth++)
    at = code.nextToken(at + 1)
  const node = code.startingAt(at)
  if (!node || code.parentOf(node).params?.includes(node)) return undefined

  for (at = node.end; depth > 0; depth--) {
    at = code.nextToken(at) + 1
    if (code.text[at - 1] !== ')') return undefined
  }

  return [node, at - 1]
}

export class Casts {
  /** By their expression, the innermost first. */
  #casts = new Map<Node, Cast[]>()

  constructor(private readonly conversion: Conversion) {}

  /** Takes a comment if it is a cast, and tells whether it is. */
  add(comment: DocComment): boolean {
    const {code, edits, settled, types} = this.conversion
    const [tag] = findTags(comment, 'type', 'satisfies')
    const {start, end} = rangeOf(comment)
    const open = code.nextToken(end)
    const [node, close] = (tag && enclosedAt(code, open)) ?? []
    if (!node) return false
    const type =
      tag!.typeExpression?.trim() === 'const' ? 'const' : types.of(tag)
    if (!type) return true
    if (tag!.tag === 'type' && type !== 'const' && !this.#casts.has(node))
      this.conversion.givenTypes.set(node, type)
    const operator = ` ${tag!.tag === 'type' ? 'as' : 'satisfies'} ${type}`
    this.#casts.set(node, [
      {operator, start, open, close: close!},
      ...(this.#casts.get(node) ?? [])
    ])
    this.conversion.take(comment, tag!)

    if (comment.children.length === 0) {
      edits.replace({start, end: code.skipWhitespace(end)}, '')
      settled.add(comment)
    }

    return true
  }

  write(): void {
    for (const [node, casts] of this.#casts) this.#write(node, casts)
  }

  #write(node: Node, casts: Cast[]): void {
    const {code, edits} = this.conversion
    const {open, close} = casts.at(-1)!
    const gaps =
      code.text.slice(open, node.start) + code.text.slice(node.end, close)
    // Other comments, and the lines of a long expression, keep the parentheses that they are laid out in.
    const keepsLayout =
      /[\r\n]/.test(gaps) &&
      (/[\r\n]/.test(code.sourceOf(node)) || /\/\/|\/\*(?!\*\s*@)/.test(gaps))
    const isFree = standsFree(code, node)
    const operators = casts.map(({operator}) => operator).join('')

    if (keepsLayout && isFree && isLoose(node))
      return edits.annotate(close + 1, operators, 1)
    assert(this.conversion, node, operators)
    if (keepsLayout) return

    for (const cast of casts) {
      const kept = Number(cast.open === open && !isFree)
      const before = code.text.slice(node.end, cast.close).trimEnd().length
      const isTouching = !kept && /[\w$]/.test(code.text[cast.start - 1] ?? '')
      edits.replace(
        {start: cast.open + kept, end: code.skipWhitespace(cast.open + 1)},
        isTouching ? ' ' : ''
      )
      edits.replace(
        {start: node.end + before, end: cast.close + 1 - kept},
        '',
        2
      )
    }
  }
}
