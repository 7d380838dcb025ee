// The types of a function's parameters and result.
import {findTags, type BlockTag, type DocComment} from '../../pipeline/kit.js'
import {bindingOf} from '../code/hosts.js'
import {CodeTree, type Node} from '../code/tree.js'
import type {Conversion} from '../conversion.js'
import {orUndefined} from '../types.js'
import {
  entriesOf,
  isRest,
  restTypeOf,
  strip,
  tagsOf,
  typeOf,
  typeParametersOf,
  type Entry
} from './signature.js'

interface Annotation {
  type?: string | undefined
  isOptional?: boolean | undefined
}

/** What a function is given. Several comments can add to it. */
interface Signature {
  typeParameters?: string | undefined
  self?: string | undefined
  parameters: Map<Node, Annotation>
  result?: string | undefined
}

/** A tag is that of the parameter with its name, or of a destructured one in its place. */
function entryFor(
  entries: Entry[],
  parameters: Node[],
  index: number
): Entry | undefined {
  const {name} = bindingOf(parameters[index]!)
  if (name) return entries.find((entry) => entry.name === name)
  const entry = entries[index]
  return parameters.some((other) => bindingOf(other).name === entry?.name)
    ? undefined
    : entry
}

export class Functions {
  #signatures = new Map<Node, Signature>()

  constructor(private readonly conversion: Conversion) {}

  #signatureOf(node: Node): Signature {
    if (!this.#signatures.has(node))
      this.#signatures.set(node, {parameters: new Map()})
    return this.#signatures.get(node)!
  }

  /** `constructor`, `get` or `set`, for a function that is one of those. */
  #roleOf(node: Node): string | undefined {
    const {kind, value} = this.conversion.code.parentOf(node)
    return value === node && kind !== 'method' && kind !== 'init'
      ? kind
      : undefined
  }

  /** For a type that stands right before its parameter. */
  addParameter(node: Node, parameter: Node, type: string): void {
    this.#signatureOf(node).parameters.set(parameter, {type})
  }

  /** Takes from a comment the tags that are about a function. */
  add(comment: DocComment, node: Node): void {
    const {conversion} = this
    const signature = this.#signatureOf(node)
    const role = this.#roleOf(node)
    const moved = this.#addParameters(comment, node)
    const templates = findTags(comment, 'template')
    const [self] = findTags(comment, 'this')
    const result = findTags(comment, 'returns').find(
      (tag) => tag.typeExpression
    )
    const type = conversion.types.of(result)

    if (!role && templates.length > 0) {
      signature.typeParameters = typeParametersOf(conversion, templates)
      if (signature.typeParameters) moved.push(...templates)
    }

    if (self && !role && node.type !== 'ArrowFunctionExpression') {
      signature.self = conversion.types.of(self)
      if (signature.self) conversion.take(comment, self)
    }

    const hasResult = role !== 'constructor' && role !== 'set'
    if (type && hasResult) signature.result = type
    if (type && (hasResult || /^(?:void|undefined)$/.test(type)))
      moved.push(result!)
    strip(comment, moved)
  }

  #addParameters(comment: DocComment, node: Node): BlockTag[] {
    const {conversion} = this
    const entries = entriesOf(findTags(comment, 'param'))
    const moved: BlockTag[] = []

    for (const [index, parameter] of node.params!.entries()) {
      const entry = entryFor(entries, node.params!, index)
      if (!entry) continue
      const {tag} = entry
      const type = typeOf(conversion, entry)
      if (!type && tag.typeExpression !== undefined) continue
      const hasDots = parameter.type === 'RestElement'
      if (
        parameter.right &&
        tag.default === conversion.code.sourceOf(parameter.right)
      )
        tag.default = undefined

      this.#signatureOf(node).parameters.set(parameter, {
        type: type && hasDots ? restTypeOf(entry, type) : type,
        isOptional: tag.optional || isRest(entry)
      })

      moved.push(...(type?.startsWith('{') ? tagsOf(entry) : [tag]))
    }

    return moved
  }

  /** For a `@type` that is that of a whole function, or of an accessor's value. */
  addWhole(node: Node, type: string): void {
    const signature = this.#signatureOf(node)
    const role = this.#roleOf(node)
    const parameters = node.params!

    if (role === 'get') signature.result = type
    else if (role === 'set') signature.parameters.set(parameters[0]!, {type})
    else Object.assign(signature, spread(type, parameters, role))
  }

  write(): void {
    for (const [node, signature] of this.#signatures)
      this.#write(node, signature)
  }

  #write(node: Node, signature: Signature): void {
    const {code, edits, language, givenTypes} = this.conversion
    const {self, result} = signature
    const parameters = node.params!
    const first = code.nextToken(node.start + (node.async ? 'async'.length : 0))
    const isArrow = node.type === 'ArrowFunctionExpression'
    const isBare = isArrow && code.text[first] !== '('
    const open = isBare ? first : code.find('(', node.id?.end ?? node.start)
    const close = isBare
      ? parameters[0]!.end
      : code.find(')', parameters.at(-1)?.end ?? open) + 1
    const wraps =
      isBare &&
      Boolean(result ?? signature.typeParameters ?? signature.parameters.size)
    let {typeParameters = ''} = signature
    // With JSX, `<T>` would open an element.
    if (isArrow && language === 'tsx')
      typeParameters = typeParameters.replace(/^<([\w$]+)>$/, '<$1,>')

    edits.annotate(open, typeParameters + (wraps ? '(' : ''))
    if (self)
      edits.annotate(
        open + 1,
        `this: ${self}${parameters[0] ? separatorAt(code, open + 1) : ''}`
      )
    if (result && !typeParameters && code.parentOf(node).kind === 'method')
      givenTypes.set(code.parentOf(node), result)
    let mayEnd = this.#roleOf(node) !== 'set'

    for (const parameter of [...parameters].reverse()) {
      const {type, isOptional} = signature.parameters.get(parameter) ?? {}
      const isPlain = bindingOf(parameter) === parameter
      mayEnd &&= !isPlain || Boolean(isOptional)
      const mark =
        isOptional && mayEnd && parameter.type === 'Identifier' ? '?' : ''
      const own =
        type && isOptional && isPlain && !mark ? orUndefined(type) : type
      edits.annotate(bindingOf(parameter).end, mark + (own ? `: ${own}` : ''))
      if (own) givenTypes.set(parameter, mark ? orUndefined(own) : own)
    }

    edits.annotate(close, (wraps ? ')' : '') + (result ? `: ${result}` : ''), 1)
  }
}

const separatorAt = ({text}: CodeTree, at: number): string =>
  /\s/.test(text[at]!) ? ',' : ', '

/** The parts of a function type. Those of a named one are looked up in it. */
function spread(
  type: string,
  parameters: Node[],
  role: string | undefined
): Signature {
  const code = new CodeTree(`let a: ${type}`, 'ts', 'auto')
  const literal =
    code.statements[0]!.declarations![0]!.id!.typeAnnotation!.typeAnnotation!
  const textOf = (node: Node | null | undefined): string | undefined =>
    node?.typeAnnotation ? code.sourceOf(node.typeAnnotation) : undefined
  const self = literal.params?.find(({name}) => name === 'this')
  const given = literal.params?.filter((parameter) => parameter !== self) ?? []
  const isLiteral = literal.type === 'TSFunctionType'

  const annotationAt = (parameter: Node, index: number): Annotation => {
    const hasDots = parameter.type === 'RestElement'
    const own = given[index]
    if (own && hasDots === (own.type === 'RestElement'))
      return {type: textOf(own.typeAnnotation), isOptional: own.optional}
    if (hasDots) return index === 0 ? {type: `Parameters<${type}>`} : {}
    return {type: `Parameters<${type}>[${index}]`}
  }

  return {
    typeParameters: literal.typeParameters
      ? code.sourceOf(literal.typeParameters)
      : undefined,
    self: textOf(self?.typeAnnotation),
    parameters: new Map(
      parameters.map((parameter, index) => [
        parameter,
        annotationAt(parameter, index)
      ])
    ),
    result: role
      ? undefined
      : isLiteral
        ? textOf(literal.returnType)
        : `ReturnType<${type}>`
  }
}
