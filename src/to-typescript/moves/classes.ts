// The head of a class, and the modifiers of its members.
import {findTags, type DocComment} from '../../pipeline/kit.js'
import {keyOf} from '../code/hosts.js'
import type {Node} from '../code/tree.js'
import type {Conversion} from '../conversion.js'
import {strip, typeParametersOf} from './signature.js'

/** A name, and its type arguments if it has some. */
const reference = /^([\p{ID_Continue}$.]+)\s*(<[^]*>)?$/u

export function moveClassHead(
  conversion: Conversion,
  comment: DocComment,
  node: Node
): void {
  const {code, edits, types} = conversion
  const {id, superClass} = node
  const keyword = code.find('c', node.decorators?.at(-1)?.end ?? node.start)
  const templates = findTags(comment, 'template')
  const typeParameters = typeParametersOf(conversion, templates)

  const [abstract] = findTags(comment, 'abstract')

  if (abstract && node.type === 'ClassDeclaration') {
    edits.insert(keyword, 'abstract ')
    conversion.take(comment, abstract)
  }

  if (typeParameters) {
    edits.annotate(id?.end ?? keyword + 'class'.length, typeParameters)
    strip(comment, templates)
  }

  const endOfHead = code.text
    .slice(0, (node.body as Node).start)
    .trimEnd().length
  const [base] = findTags(comment, 'extends')
  const [, name, typeArguments] = reference.exec(types.of(base) ?? '') ?? []

  if (superClass && name === code.sourceOf(superClass)) {
    if (typeArguments) {
      edits.annotate(superClass.end, typeArguments)
      conversion.givenTypes.set(superClass, name + typeArguments)
    }
    conversion.take(comment, base!)
  }

  const interfaces = findTags(comment, 'implements').filter((tag) =>
    reference.test(types.of(tag) ?? '')
  )
  if (interfaces.length === 0) return
  const names = interfaces.map((tag) => types.of(tag))
  edits.annotate(endOfHead, ` implements ${names.join(', ')}`, 1)
  for (const tag of interfaces) conversion.take(comment, tag)
}

export interface Modifiers {
  visibility?: string | undefined
  isOverride?: boolean
  isReadonly?: boolean
}

const visibilityTags = ['private', 'protected', 'public']

/** `private ` and its kin, as a comment says it. */
export function visibilityIn(comment: DocComment | undefined): string {
  const [tag] = comment ? findTags(comment, ...visibilityTags) : []
  return tag ? `${tag.tag} ` : ''
}

/** Takes from a comment the tags that a member has modifiers for. */
export function takeModifiers(
  conversion: Conversion,
  comment: DocComment,
  {
    isField,
    isPrivateName,
    canOverride
  }: Record<'isField' | 'isPrivateName' | 'canOverride', boolean>
): Modifiers {
  const take = (...names: string[]): boolean =>
    findTags(comment, ...names)
      // A type that is still there has not been moved.
      .filter((tag) => tag.typeExpression === undefined)
      .map((tag) => conversion.take(comment, tag)).length > 0
  const visibility = isPrivateName ? '' : visibilityIn(comment)
  take(...visibilityTags)

  return {
    visibility,
    isOverride: canOverride && take('override'),
    isReadonly: isField && take('readonly')
  }
}

export function writeModifiers(
  {code, edits}: Conversion,
  member: Node,
  {visibility, isOverride, isReadonly}: Modifiers
): void {
  const start = code.nextToken(member.decorators?.at(-1)?.end ?? member.start)
  const afterStatic = member.static
    ? code.nextToken(start + 'static'.length)
    : start
  if (visibility) edits.insert(start, visibility)
  if (isOverride) edits.insert(afterStatic, 'override ', 1)
  if (isReadonly) edits.insert(afterStatic, 'readonly ', 2)
}

export function moveModifiers(
  conversion: Conversion,
  comment: DocComment,
  member: Node
): void {
  const {code} = conversion
  const {superClass} = code.parentOf(code.parentOf(member))
  const modifiers = takeModifiers(conversion, comment, {
    isField: member.type === 'PropertyDefinition',
    isPrivateName: Boolean(keyOf(member)?.startsWith('#')),
    canOverride: Boolean(superClass) && member.kind !== 'constructor'
  })
  writeModifiers(conversion, member, modifiers)
}

/**
 * JavaScript may extend a generic class without type arguments, and TypeScript
 * would then see none of its members.
 */
export function completeBases(conversion: Conversion): void {
  const {code, edits, givenTypes, view} = conversion

  for (const {superClass} of code.nodes) {
    if (!superClass || givenTypes.has(superClass)) continue
    const name = code.sourceOf(superClass)
    const base = view.index
      .resolve(name, view.path)
      .find(({kind}) => kind === 'class')
    const defaults = base?.tags?.filter(
      ({tag, optional}) => tag === 'template' && optional
    )
    const count = (base?.typeParameters?.length ?? 0) - (defaults?.length ?? 0)
    if (count <= 0) continue
    edits.insert(superClass.end, `<${Array(count).fill('unknown').join(', ')}>`)
    conversion.toDo(
      superClass,
      'needs-type-arguments',
      `Replace \`unknown\` with the type arguments of \`${name}\``
    )
  }
}
