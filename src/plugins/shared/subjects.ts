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
  {kind, parent, modifiers, signature}: Declaration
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
  // A declaration file has `private constructor();` for any list.
  if (modifiers.includes('private'))
    return /^private constructor\(\)$/.test(signature)
  return (
    kind === 'method' &&
    parent?.kind === 'class' &&
    !modifiers.includes('static') &&
    /\b(?:extends|implements)\s/.test(parent.signature.replace(/<[^]*?>/g, ''))
  )
}

/** Whether the tags go on past the last parameter as another function of the file does, so that both serve one caller. */
export function hasLongerTwin(
  {declarations}: Root,
  {parameters: own = []}: Declaration,
  written: string[]
): boolean {
  const listOf = (parameters: Declaration['parameters'] = []): string =>
    parameters.map(({name}) => `${name},`).join('')
  const list = written.map((name) => `${name},`).join('')
  return (
    own.length > 0 &&
    list.startsWith(listOf(own)) &&
    declarations.some(({parameters}) => listOf(parameters) === list)
  )
}

/** The other signatures of a function. */
export const overloadsOf = (
  {declarations}: Root,
  subject: Declaration
): Declaration[] =>
  declarations.filter(
    (other) =>
      other !== subject &&
      other.name === subject.name &&
      other.kind === subject.kind &&
      other.parent === subject.parent
  )

/** The doc comment that ends right above another, or nothing. */
function commentAbove({source}: Root, {position}: DocComment): string {
  const start = position?.start.offset ?? 0
  const above = source.comments.findLast(([, end]) => end <= start)
  return above && source.text.slice(above[1], start).trim() === ''
    ? source.text.slice(...above)
    : ''
}

/** A whole parameter that comes again after a blank line belongs to another way to call. */
const startsAgain = ({source}: Root, tags: BlockTag[]): boolean =>
  tags.some((again) => {
    const first = tags.find(({name}) => name === again.name)!
    if (first === again || !again.name || again.name.includes('.')) return false
    const between = source.text.slice(
      first.position?.start.offset,
      again.position?.end.offset
    )
    return /^[ \t*]*$/m.test(between.replaceAll('\r', ''))
  })

/** Whether a list of tags is about more ways to call than the one signature below it. */
export function coversOthers(
  root: Root,
  comment: DocComment,
  tags: BlockTag[]
): boolean {
  const subject = comment.documents!
  const above = commentAbove(root, comment)
  const start = tags[0]!.position?.start.offset
  const list = root.source.text.slice(
    start,
    tags.at(-1)!.position?.start.offset
  )
  return (
    subject.implementation === true ||
    // An overload without a comment shares that of another.
    overloadsOf(root, subject).some(
      (other) =>
        !other.implementation &&
        other.modifiers.includes('static') ===
          subject.modifiers.includes('static') &&
        !root.children.some(({documents}) => documents === other)
    ) ||
    // JSDoc writes overloads as comments in a row, or as lists in one comment.
    (above.includes('@param') && !/@(?:callback|typedef)\b/.test(above)) ||
    startsAgain(root, tags) ||
    /^[\s*]*(?:\W*or\W*$|@(?:also|signature|method|function|variation)\b)/im.test(
      list
    )
  )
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
