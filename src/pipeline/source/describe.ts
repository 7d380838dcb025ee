import type {
  Declaration,
  DeclarationKind,
  Parameter,
  TypeParameter
} from '../tree.js'
import {endOf, startOf} from './estree.js'
import {isSyntax, sourceOf, type Syntax} from './syntax.js'

const kindsByType: Record<string, DeclarationKind> = {
  FunctionDeclaration: 'function',
  TSDeclareFunction: 'function',
  FunctionExpression: 'function',
  ArrowFunctionExpression: 'function',
  ClassDeclaration: 'class',
  ClassExpression: 'class',
  TSInterfaceDeclaration: 'interface',
  TSTypeAliasDeclaration: 'type',
  TSEnumDeclaration: 'enum',
  TSEnumMember: 'enumMember',
  TSModuleDeclaration: 'namespace',
  VariableDeclarator: 'variable',
  MethodDefinition: 'method',
  TSAbstractMethodDefinition: 'method',
  TSMethodSignature: 'method',
  PropertyDefinition: 'property',
  TSAbstractPropertyDefinition: 'property',
  AccessorProperty: 'property',
  TSAbstractAccessorProperty: 'property',
  TSPropertySignature: 'property',
  TSParameterProperty: 'property',
  Property: 'property',
  TSCallSignatureDeclaration: 'signature',
  TSConstructSignatureDeclaration: 'signature',
  TSIndexSignature: 'signature',
  ExportDefaultDeclaration: 'export',
  ExportNamedDeclaration: 'export',
  ExportAllDeclaration: 'export',
  TSExportAssignment: 'export'
}

const kinds = new Map(Object.entries(kindsByType))

const accessors = new Map<string | undefined, DeclarationKind>([
  ['get', 'getter'],
  ['set', 'setter'],
  ['constructor', 'constructor']
])

export function kindOf(node: Syntax): DeclarationKind | undefined {
  if (node.type === 'ExpressionStatement') {
    // Closure declares a property or a typedef by naming it: `a.b;`.
    const {type, operator} = node.expression!
    return operator === '=' || type === 'MemberExpression'
      ? 'assignment'
      : undefined
  }

  const kind = kinds.get(node.type)
  return kind && (accessors.get(node.kind) ?? kind)
}

/** `(x)`, `x as T`, `x satisfies T`, `<T>x`, `x!`, and Flow's `(x: T)`. */
const casts = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TSNonNullExpression',
  'TypeCastExpression'
])

export function withoutCasts(node: Syntax): Syntax {
  while (casts.has(node.type)) node = node.expression!
  return node
}

/** The value that a declaration is set to, which may be the node itself. */
export function assignedValueOf(node: Syntax): Syntax {
  const value =
    node.init ??
    (node.type === 'ExportDefaultDeclaration' ? node.declaration : undefined) ??
    (node.type === 'ExpressionStatement' ? node.expression!.right : node.value)
  if (!isSyntax(value)) return node
  const inner = withoutCasts(value)
  // Other values are shown in the signature, with their casts.
  return inner.params || inner.body ? inner : node.declaration ? node : value
}

export const annotationOf = (
  node: Syntax | null | undefined
): Syntax | undefined => node?.typeAnnotation?.typeAnnotation ?? undefined

function nameOf(text: string, node: Syntax): string | undefined {
  if (node.type === 'ExpressionStatement') {
    return sourceOf(text, node.expression!.left ?? node.expression!)
  }

  const binding = node.parameter ?? node
  const id =
    node.id ??
    node.key ??
    binding.left ??
    binding.argument ??
    (binding.name ? binding : undefined)
  if (!id || id.type.endsWith('Pattern')) return undefined
  if (node.computed) return `[${sourceOf(text, id)}]`
  if (id.type === 'Identifier') return id.name
  return typeof id.value === 'string' ? id.value : sourceOf(text, id)
}

function describeParameter(text: string, outer: Syntax): Parameter {
  const node = outer.parameter ?? outer
  const target = node.left ?? node.argument ?? node
  const annotation = annotationOf(node) ?? annotationOf(target)
  const parameter: Parameter = {
    optional: Boolean(node.right ?? target.optional),
    rest: node.type === 'RestElement'
  }

  if (target.type === 'Identifier') parameter.name = target.name!
  if (annotation) parameter.typeExpression = sourceOf(text, annotation)
  if (node.right) parameter.default = sourceOf(text, node.right)
  return parameter
}

/** The function that a declaration is, is set to, or has as its type. */
export function functionOf(node: Syntax): Syntax | undefined {
  const value = assignedValueOf(node)
  if (value.params) return value
  const type =
    annotationOf(node) ?? annotationOf(node.id) ?? node.typeAnnotation
  return type?.type === 'TSFunctionType' ? type : undefined
}

function describeTypeParameter(text: string, node: Syntax): TypeParameter {
  // A node in TypeScript's tree, and a string in Flow's.
  const name: unknown = node.name
  const {constraint, default: initial} = node
  return {
    name: isSyntax(name) ? name.name! : String(name),
    ...(constraint && {constraint: sourceOf(text, constraint)}),
    ...(initial && {default: sourceOf(text, initial)})
  }
}

/** A value longer than this is a body, not a part of the signature. */
const longestShownValue = 60

/** Where a declaration begins, after its decorators. */
export function signatureStart(node: Syntax): number {
  const decorator = node.decorators?.at(-1)
  return Math.max(startOf(node), decorator ? endOf(decorator) : 0)
}

function signatureOf(text: string, node: Syntax, value: Syntax): string {
  const start = signatureStart(node)
  let end = endOf(node)
  const only = value.type === 'ArrowFunctionExpression' && value.params![0]

  // Without brackets, `const a = b => c` would read as a copy of `b`.
  if (only && !text.slice(startOf(value), startOf(only)).includes('('))
    return `${text.slice(start, startOf(only)).trimStart()}(${sourceOf(text, only)})`

  if (isSyntax(value.body)) end = startOf(value.body)
  else if (value !== node && !value.params) {
    const isLong = endOf(value) - startOf(value) > longestShownValue
    if (isLong || sourceOf(text, value).includes('\n')) end = startOf(value)
  }

  return text
    .slice(start, end)
    .trim()
    .replace(/(?:=>|[=:;,]|=>\s*\()$/, '')
    .trimEnd()
}

function modifiersOf(node: Syntax): string[] {
  const modifiers: string[] = []
  if (node.declare) modifiers.push('declare')
  if (node.key?.type === 'PrivateIdentifier') modifiers.push('private')
  if (node.accessibility) modifiers.push(node.accessibility)
  if (node.static) modifiers.push('static')
  if (node.type.startsWith('TSAbstract')) modifiers.push('abstract')
  if (node.readonly) modifiers.push('readonly')
  if (node.optional) modifiers.push('optional')
  return modifiers
}

/** What a declaration says of itself. What is around it is for the caller to add. */
export function describe(
  text: string,
  node: Syntax,
  kind: DeclarationKind,
  position: Declaration['position']
): Declaration {
  const name = nameOf(text, node)
  const value = assignedValueOf(node)
  const callable = functionOf(node)
  const parameters = callable?.params
    ?.map((parameter) => describeParameter(text, parameter))
    .filter(({name}) => name !== 'this')
  const declaration: Declaration = {
    kind:
      node.type === 'Property' && kind === 'property' && parameters
        ? 'method'
        : kind,
    modifiers: modifiersOf(node),
    signature: signatureOf(text, node, value),
    exported: false,
    local: false,
    position
  }

  if (name !== undefined) declaration.name = name
  if (parameters) declaration.parameters = parameters

  if (node.typeParameters ?? value.typeParameters ?? callable?.typeParameters) {
    const typeParameters = [...new Set([node, value, callable])]
      .flatMap((owner) => owner?.typeParameters?.params ?? [])
      .map((parameter) => describeTypeParameter(text, parameter))
    if (typeParameters.length > 0) declaration.typeParameters = typeParameters
  }

  return declaration
}
