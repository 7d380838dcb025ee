// The declaration that a comment's tags are about. Where that is not plain, the checks say nothing.
import {
  findTags,
  hasTrait,
  outlineOf,
  type BlockTag,
  type Declaration,
  type DocComment,
  type Root,
  type TagTable
} from '../../pipeline/kit.js'
import {hasTagWith, isDefinition} from './tags.js'

/** `@name` and `@method open` tell JSDoc to ignore the code below. */
function namesAnother(
  table: TagTable,
  tag: BlockTag,
  {name, kind, parent}: Declaration
): boolean {
  // Many authors use `@alias` for a second name of the same function.
  if (!hasTrait(table, tag, 'namesSubject') || tag.tag === 'alias') return false
  const written = (tag.name ?? tag.value ?? '').split('\n', 1)[0]!.trim()
  // After `@class`, there may be a description.
  if (tag.tag !== 'name' && /\s/.test(written)) return false
  const named = written.match(/[\w$]+/g)?.at(-1)
  const own = kind === 'constructor' ? parent?.name : name
  return named !== undefined && !own?.endsWith(named)
}

/** The lists of a callback, an overload or an event are not the declaration's. */
export function subjectOf(
  table: TagTable,
  comment: DocComment
): Declaration | undefined {
  const subject = comment.documents
  // The tags of a getter describe its setter, or the function that it gives.
  if (!subject || subject.kind === 'getter') return undefined
  const isAboutOther =
    hasTagWith(table, comment, 'aboutFile') ||
    findTags(comment).some(
      (tag) =>
        isDefinition(table, tag) ||
        tag.tag === 'event' ||
        namesAnother(table, tag, subject)
    )
  return isAboutOther ? undefined : subject
}

/** Whether a blank line or another comment parts a comment from its declaration. */
export function isDetached(
  {source}: Root,
  {position, documents}: DocComment
): boolean {
  const gap = source.text.slice(
    position?.end.offset ?? Infinity,
    documents?.position.start.offset
  )
  return /\n\s*\n|\/[/*]/.test(gap)
}

/** Whether a method has its signature from a base class, or gives it to subclasses. */
export function sharesSignature(
  comment: DocComment,
  {kind, parent, modifiers}: Declaration
): boolean {
  if (
    findTags(
      comment,
      'override',
      'abstract',
      'virtual',
      'inheritDoc',
      'inheritdoc'
    ).length > 0
  )
    return true
  return (
    kind === 'method' &&
    parent?.kind === 'class' &&
    !modifiers.some((word) => word === 'static' || word === 'private') &&
    /\b(?:extends|implements)\s/.test(parent.signature.replace(/<[^]*?>/g, ''))
  )
}

export const isOverloaded = (
  {declarations}: Root,
  subject: Declaration
): boolean =>
  declarations.some(
    (other) =>
      other !== subject &&
      other.name === subject.name &&
      other.parent === subject.parent
  )

/** The signatures right below one, which have no comment and so share its own. */
export function overloadsAfter(
  root: Root,
  subject: Declaration
): Declaration[] {
  const {declarations, children} = root
  const overloads: Declaration[] = []

  for (
    let at = declarations.indexOf(subject) + 1;
    at < declarations.length;
    at++
  ) {
    const next = declarations[at]!
    if (
      next.position.start.offset! <
      (overloads.at(-1) ?? subject).position.end.offset!
    )
      continue
    if (next.name !== subject.name || next.parent !== subject.parent) break
    if (children.some(({documents}) => documents === next)) break
    overloads.push(next)
  }

  return overloads
}

/** Callers see the annotation of `const a: Handler = () => {}`, and not the function. */
export function hasNamedType(
  root: Root,
  comment: DocComment,
  subject: Declaration
): boolean {
  const {type} = outlineOf(root, subject)
  return (
    (type !== undefined && !/^[(<]/.test(type.text)) ||
    findTags(comment, 'type', 'satisfies').some(
      ({typeExpression = ''}) => !/^function$/i.test(typeExpression)
    )
  )
}
