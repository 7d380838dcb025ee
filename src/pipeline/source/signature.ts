// A signature for the reader of documentation, who calls the code and does not see it.
import type {Declaration} from '../tree.js'
import {annotationOf, assignedValueOf, signatureStart} from './describe.js'
import {endOf, startOf} from './estree.js'
import {sourceOf, type Syntax} from './syntax.js'

/** A longer list of parameters gets a line for each. */
const longestList = 70

/** Without decorators, and without the `private` that also makes it a field. */
function parameterText(text: string, outer: Syntax): string {
  const node = outer.parameter ?? outer
  const source = text.slice(signatureStart(node), endOf(node)).trim()
  // A closing bracket on a line of its own shows where the margin was.
  const margin = /\n([ \t]*)[)\]}>][^\n]*$/.exec(source)?.[1]
  return margin ? source.replaceAll(`\n${margin}`, '\n') : source
}

/** `<T>(a: T): T`. */
function callOf(text: string, callable: Syntax): string {
  const {typeParameters, params = [], returnType} = callable
  const list = params.map((one) => parameterText(text, one))
  const inLine = list.join(', ')
  const isLong =
    list.length > 1 && (inLine.length > longestList || inLine.includes('\n'))
  const result = returnType?.typeAnnotation

  return [
    typeParameters ? sourceOf(text, typeParameters) : '',
    isLong
      ? `(\n${list.join(',\n').replace(/^(?=.)/gm, '  ')}\n)`
      : `(${inLine})`,
    result ? `: ${sourceOf(text, result)}` : ''
  ].join('')
}

/** Whether the parameters have more around them than a caller needs. */
function isCluttered(text: string, {params = []}: Syntax): boolean {
  return params.some(
    (one, at) =>
      one.parameter ??
      (one.decorators?.length ||
        (at > 0 &&
          text.slice(endOf(params[at - 1]!), startOf(one)).includes('/')))
  )
}

export function buildSignature(
  text: string,
  node: Syntax,
  {kind, name: own, signature, modifiers}: Declaration,
  name = own
): string {
  const value = assignedValueOf(node)
  const isArrow = value.type === 'ArrowFunctionExpression'
  const isSetToFunction =
    isArrow ||
    (value.type === 'FunctionExpression' &&
      (kind === 'variable' || kind === 'property'))
  const key = node.id ?? node.key
  const start = signatureStart(node)
  const keyword = kind === 'variable' ? `${modifiers.at(-1)} ` : ''
  const async = value.async ? 'async ' : ''
  const star = value.generator ? '*' : ''

  /** The source from the start to an offset, under the name to show. */
  function head(end: number): string {
    const source =
      key?.type === 'Identifier' && name !== own
        ? text.slice(start, startOf(key)) +
          name +
          text.slice(startOf(key) + key.name!.length, end)
        : text.slice(start, end)
    return keyword + source.trim()
  }

  if (isSetToFunction) {
    const call = callOf(text, value)
    const type = annotationOf(node) ?? annotationOf(node.id)
    const arrow = `${async}${call} => …`
    if (type?.type === 'TSFunctionType') return head(endOf(type))
    if (type) return `${head(endOf(type))} = ${arrow}`
    if (kind === 'variable') return `${async}function${star} ${name}${call}`
    if (kind === 'assignment') return `${own} = ${arrow}`
    if (!key)
      return (node.declaration ?? modifiers.includes('default'))
        ? `export default ${arrow}`
        : arrow
    const words = modifiers.filter((word) =>
      /^(?:static|protected)$/.test(word)
    )
    const shown = name === own && !node.computed ? sourceOf(text, key) : name
    return [...words, `${async}${star}${shown}${call}`].join(' ')
  }

  if (key && isCluttered(text, value)) {
    const marks = (node.computed ? ']' : '') + (node.optional ? '?' : '')
    return head(endOf(key)) + marks + callOf(text, value)
  }

  if (name === own || key?.type !== 'Identifier') return signature
  const nameEnd = startOf(key) + key.name!.length
  const before = keyword + text.slice(start, nameEnd).trim()
  return head(nameEnd) + signature.slice(before.length)
}
