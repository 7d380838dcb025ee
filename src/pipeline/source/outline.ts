// What the syntax tree says of a declaration, beyond the fields that each one has.
import type {Declaration, Root} from '../tree.js'
import {syntaxOf} from './declarations.js'
import {
  annotationOf,
  assignedValueOf,
  functionOf,
  withoutCasts
} from './describe.js'
import {endOf, startOf} from './estree.js'
import {buildSignature} from './signature.js'
import {
  boundNames,
  isSyntax,
  outerStart,
  sourceOf,
  type Syntax
} from './syntax.js'

/** A piece of a declaration, with its offsets in the file. */
export interface OutlinePart {
  text: string
  start: number
  end: number
}

export interface Outline {
  /** As a caller would write it: `function cool(cup)` for `const cool = cup => …`. */
  signature: string
  /** The names that a variable binds: `a` and `b` for `const {a, b} = c`. */
  names: string[]
  /** Its type annotation. */
  type: OutlinePart | undefined
  /** The members of the unions in it. `path` leads to each: it is empty for its own type, and `a.b` in `f(a: {b: 1 | 2})`. */
  variants: Array<OutlinePart & {path: string}>
  /** Those of its function, also inside a wrapper such as `memo(…)`. `text` has no type. */
  parameters: OutlinePart[]
  returnType: OutlinePart | undefined
  /** What it is set to. A `name` is an identifier. */
  value:
    | 'arrow'
    | 'function'
    | 'class'
    | 'object'
    | 'name'
    | 'call'
    | 'other'
    | undefined
  /** `a` for `a`, `function a() {}`, `class a {}` and `wrap(a)`. */
  valueName: string | undefined
  /** The keys of an object, each with the identifier that it is set to, if it is. */
  members: Array<{key: string; name: string | undefined}>
}

const values: Record<string, Outline['value']> = {
  ArrowFunctionExpression: 'arrow',
  FunctionExpression: 'function',
  ClassExpression: 'class',
  ObjectExpression: 'object',
  Identifier: 'name',
  CallExpression: 'call'
}

/** `a` for `module.exports = exports = a as B`, and for `Object.freeze(a)`. */
function valueOf(text: string, node: Syntax): Syntax | undefined {
  let value =
    node.type === 'TSExportAssignment'
      ? node.expression!
      : (node.declaration ?? assignedValueOf(node))
  if (value === node) return undefined

  for (;;) {
    value = withoutCasts(value)
    const isFrozen =
      value.callee && sourceOf(text, value.callee) === 'Object.freeze'
    if (value.type === 'AssignmentExpression') value = value.right!
    else if (isFrozen && value.arguments?.[0]) value = value.arguments[0]
    else return value
  }
}

/** `a` for `memo(connect(b)(a), c)`. */
function unwrapped(value: Syntax): Syntax {
  while (value.type === 'CallExpression' && value.arguments?.[0])
    value = withoutCasts(value.arguments[0])
  return value
}

interface Type extends Syntax {
  members?: Syntax[]
}

type Variant = [path: string[], type: Syntax]

/** @param isLocal - Members there are no declarations of their own. */
function variantsOf(
  type: Type | null | undefined,
  path: string[],
  isLocal: boolean
): Variant[] {
  while (type?.type === 'TSParenthesizedType') type = type.typeAnnotation
  if (type?.type === 'TSUnionType') return type.types!.map((one) => [path, one])
  if (!isLocal) return []
  return (type?.members ?? []).flatMap((member) =>
    variantsOf(annotationOf(member), [...path, member.key?.name ?? '_'], true)
  )
}

/** `a` in `private a = 1`, `a = 1` and `...a`. */
function targetOf(parameter: Syntax): Syntax {
  const own = parameter.parameter ?? parameter
  return own.left ?? own.argument ?? own
}

/**
 * Reads a declaration's value, parameters and types from the syntax tree.
 *
 * @param name - What the signature calls it, such as the name that it is exported under.
 */
export function outlineOf(
  {source}: Root,
  declaration: Declaration,
  name?: string
): Outline {
  const {text} = source
  const node = syntaxOf.get(declaration) ?? {type: '', range: [0, 0]}
  const value = valueOf(text, node)
  const inner = value && unwrapped(value)
  const callable = functionOf(node) ?? inner
  const type =
    annotationOf(node) ??
    annotationOf(node.id ?? node.left ?? node.parameter) ??
    undefined
  const returnType = callable?.returnType?.typeAnnotation
  const partOf = (one: Syntax): OutlinePart => ({
    text: sourceOf(text, one),
    start: outerStart(one),
    end: endOf(one)
  })

  return {
    signature: node.type
      ? buildSignature(text, node, declaration, name)
      : declaration.signature,
    names: node.type === 'VariableDeclarator' ? boundNames(node) : [],
    type: type && partOf(type),
    variants: [
      ...variantsOf(
        node.type === 'TSTypeAliasDeclaration' ? node.typeAnnotation : type,
        [],
        false
      ),
      ...(callable?.params ?? [])
        .map(targetOf)
        .flatMap((one) =>
          variantsOf(annotationOf(one), one.name ? [one.name] : [], true)
        ),
      ...variantsOf(returnType, ['result'], true)
    ].map(([path, one]) => ({...partOf(one), path: path.join('.')})),
    parameters: (callable?.params ?? []).map((one) => {
      const target = targetOf(one)
      const {typeAnnotation: annotation} = target
      const end = annotation ? startOf(annotation) : endOf(target)
      return {
        ...partOf(one),
        text: target.name ?? text.slice(startOf(target), end)
      }
    }),
    returnType: returnType ? partOf(returnType) : undefined,
    value: value && (values[value.type] ?? 'other'),
    valueName: inner?.type === 'Identifier' ? inner.name : inner?.id?.name,
    members: (value?.properties ?? []).map(({key, computed, value}) => ({
      key: key && !computed ? (key.name ?? String(key.value)) : '',
      name:
        isSyntax(value) && value.type === 'Identifier' ? value.name : undefined
    }))
  }
}
