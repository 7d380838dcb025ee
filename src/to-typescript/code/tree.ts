// The syntax tree of a file, with the ways to get from a comment to its code.
import type {ParserName} from '../../pipeline/settings.js'
import {
  endOf,
  parseEstree,
  startOf,
  type Language
} from '../../pipeline/source/estree.js'
import {childrenOf, type Syntax} from '../../pipeline/source/syntax.js'
import {lastAtMost} from '../../pipeline/text.js'

export interface Range {
  start: number
  end: number
}

/** The fields of ESTree nodes that the conversion reads. */
export interface Node extends Range {
  type: string
  name?: string
  kind?: string
  operator?: string
  directive?: string | null
  importKind?: string
  async?: boolean
  computed?: boolean
  optional?: boolean
  shorthand?: boolean
  method?: boolean
  static?: boolean
  id?: Node | null
  key?: Node
  /** For a literal, this is the value itself. */
  value?: Node | null
  init?: Node | null
  left?: Node
  right?: Node
  test?: Node | null
  consequent?: Node
  alternate?: Node
  object?: Node
  property?: Node
  callee?: Node
  argument?: Node | null
  expression?: Node
  declaration?: Node | null
  superClass?: Node | null
  source?: Node | null
  local?: Node
  imported?: Node
  exported?: Node | null
  typeAnnotation?: Node | null
  typeParameters?: Node | null
  returnType?: Node | null
  body?: Node | Node[] | null
  params?: Node[]
  arguments?: Node[]
  properties?: Node[]
  specifiers?: Node[]
  decorators?: Node[]
  declarations?: Node[]
}

export const isFunction = (node: Node | null | undefined): node is Node =>
  /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression)$/.test(
    node?.type ?? ''
  )

export const isClass = (node: Node | null | undefined): node is Node =>
  node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression'

export const membersOf = (node: Node): Node[] =>
  (node.body as Node).body as Node[]

export class CodeTree {
  readonly program: Node
  /** Every node, each before its children, in the order of the text. */
  readonly nodes: Node[] = []
  /** All comments, of any kind. */
  readonly comments: Range[]
  #parents = new Map<Node, Node>()
  #outermost = new Map<number, Node>()
  #commentEnds: Map<number, number>

  constructor(
    readonly text: string,
    language: Language,
    parser: ParserName
  ) {
    const estree = parseEstree(text, [language], parser, true)
    this.program = estree.program() as Node
    this.comments = estree.comments.map((comment) => ({
      start: startOf(comment),
      end: endOf(comment)
    }))
    this.#commentEnds = new Map(this.comments.map((c) => [c.start, c.end]))

    for (const stack = [this.program]; stack.length > 0;) {
      const node = stack.pop()!
      node.start = startOf(node)
      node.end = endOf(node)
      const children = (childrenOf(node as Syntax) as Node[]).sort(
        (a, b) => startOf(b) - startOf(a)
      )

      for (const child of children) {
        this.#parents.set(child, node)
        stack.push(child)
      }

      if (node === this.program) continue
      this.nodes.push(node)
      if (!this.#outermost.has(node.start))
        this.#outermost.set(node.start, node)
    }
  }

  get statements(): Node[] {
    return this.program.body as Node[]
  }

  sourceOf({start, end}: Range): string {
    return this.text.slice(start, end)
  }

  parentOf(node: Node): Node {
    return this.#parents.get(node) ?? this.program
  }

  /** The node itself, and then all that enclose it, up to a top-level statement. */
  *outwardFrom(node: Node): Generator<Node> {
    for (let at = node; at !== this.program; at = this.parentOf(at)) yield at
  }

  /** The largest node that starts at an offset. */
  startingAt(offset: number): Node | undefined {
    return this.#outermost.get(offset)
  }

  /** The nodes that enclose an offset, the smallest first. */
  around(offset: number): Node[] {
    const last = this.nodes[lastAtMost(this.nodes, offset, ({start}) => start)]
    return last
      ? [...this.outwardFrom(last)].filter(({end}) => end > offset)
      : []
  }

  skipWhitespace(offset: number): number {
    let at = offset
    while (/\s/.test(this.text[at] ?? '')) at++
    return at
  }

  /** Where the next token starts. */
  nextToken(offset: number): number {
    let at = this.skipWhitespace(offset)
    while (this.#commentEnds.has(at))
      at = this.skipWhitespace(this.#commentEnds.get(at)!)
    return at
  }

  /** The next such character outside of comments. No literal may stand before it. */
  find(character: string, offset: number): number {
    let at = this.nextToken(offset)
    while (at < this.text.length && this.text[at] !== character)
      at = this.nextToken(at + 1)
    return at
  }

  lineStart(offset: number): number {
    let at = offset
    while (at > 0 && !/[\r\n\uFEFF]/.test(this.text[at - 1]!)) at--
    return at
  }

  /** The end of a statement, with the line comment that follows it. */
  lineEnd(offset: number): number {
    const comment = /[ \t]*\/\/.*|/y
    comment.lastIndex = offset
    return offset + comment.exec(this.text)![0].length
  }

  opensLine(offset: number): boolean {
    let at = offset
    while (/[^\S\r\n\uFEFF]/.test(this.text[at - 1] ?? '')) at--
    return at === 0 || /[\r\n\uFEFF]/.test(this.text[at - 1]!)
  }

  /** The indentation of the line that an offset is on. */
  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.lineStart(offset), offset))![0]
  }

  /** Where a statement or a member starts with the comments right above it. */
  startWithComments({start}: Range): number {
    let at = start
    let index = lastAtMost(this.comments, at - 1, (comment) => comment.start)

    for (; index >= 0; index--) {
      const comment = this.comments[index]!
      const gap = this.text.slice(comment.end, at)
      if (/\S|\n\s*\n/.test(gap) || !this.opensLine(comment.start)) break
      at = comment.start
    }

    return at
  }
}
