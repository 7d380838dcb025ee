// The order of parameters in the code.
import type {BlockTag, DocComment, Root} from '../../../pipeline/kit.js'
import type {Unit} from './units.js'

/** `function open(`, `const open = (` or a method's `open(`, and all that follows. */
const plainDeclaration =
  /^\s*(?:function\s+\w*|(?:const|let|var)\s+\w+\s*=|\w+)\s*\(([^]*)/

/** What follows the `(` of a declaration that no keyword opens. */
function plainSignature(
  {source}: Root,
  {position}: DocComment
): string | undefined {
  const code = position
    ? source.text.slice(position.end.offset, position.end.offset! + 1000)
    : ''
  return plainDeclaration.exec(code)?.[1]
}

/** A signature with no nesting needs no syntax tree, which would cost more than all the rest. */
export function parameterNames(
  root: Root,
  comment: DocComment,
  onlyPlain: boolean
): Array<string | undefined> {
  const signature = plainSignature(root, comment)
  if (signature === undefined && onlyPlain) return []
  const flat = /^((?:[\w$\s,.=-]|\[\]|\{\}|""|'')*)\)\s*(?:\{|=>)/.exec(
    signature ?? ''
  )?.[1]
  if (flat !== undefined)
    return flat
      .split(',')
      .flatMap((parameter) => /[\w$]+/.exec(parameter) ?? [])
  // A destructured parameter rules sorting out.
  if (/^[\w$\s,]*[{[]/.test(signature ?? '')) return []
  return comment.documents?.parameters?.map(({name}) => name) ?? []
}

/** Sorts `@param` tags as the parameters are, if every name matches. Otherwise TypeScript pairs them by position. */
export function inSignatureOrder(
  units: Unit[],
  signature: () => Array<string | undefined>,
  kindOf: (tag: BlockTag) => string
): Unit[] {
  const documented = units.filter((unit) => kindOf(unit[0]!) === 'param')
  if (documented.length < 2) return units
  const names = signature()
  const placeOf = ([tag]: Unit): number =>
    names.indexOf(tag!.name?.replace(/^\.{3}/, '') ?? '')
  if (
    names.includes(undefined) ||
    documented.some((unit) => placeOf(unit) === -1)
  )
    return units
  const sorted = documented.toSorted((a, b) => placeOf(a) - placeOf(b))
  let next = 0
  return units.map((unit) =>
    kindOf(unit[0]!) === 'param' ? sorted[next++]! : unit
  )
}
