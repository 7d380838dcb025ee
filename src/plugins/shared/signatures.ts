// Compares the parameters in a comment with those of its declaration.
import {
  findTags,
  hasTrait,
  usageOf,
  type BlockTag,
  type DocComment,
  type Fix,
  type ParameterUsage,
  type Root,
  type TagTable,
  type Usage
} from '../../pipeline/kit.js'
import {sourceOf} from './nodes.js'
import {placeOfName, replacing, soleNearName} from './slips.js'
import {
  align,
  isEdit,
  isNameless,
  strangersIn,
  type Stretch,
  type Written
} from './stretches.js'
import {
  coversOthers,
  hasLongerTwin,
  hasNamedType,
  isDetached,
  overloadsOf,
  sharesSignature,
  subjectOf
} from './subjects.js'

export interface Comparison {
  /** The tags of the list. */
  tags: BlockTag[]
  /** The names in the code. */
  names: string[]
  /** The code also has a destructured parameter. */
  hasPattern?: boolean
  /** What tags name and the code lacks. */
  unknown: Written[]
  /** What the code has and no tag names. */
  missing: string[]
}

export const ownerOf = ({documents}: DocComment): string =>
  documents?.name ? `\`${documents.name}\`` : 'this function'

export const expectedOf = ({names, hasPattern}: Comparison): string =>
  names.length > 0
    ? `expected \`${names.join('` or `')}\``
    : hasPattern
      ? 'and no key that it destructures'
      : 'which has none'

/** The parameter that a tag is about: `a` for `a.b` and `...a`. */
export const rootNameOf = ({name = ''}: BlockTag): string | undefined =>
  /[\p{ID_Continue}$]+/u.exec(name)?.[0]

/** A `@param` within a sentence is a mention, and one that is indented below another tag is about a callback. */
function ownParamTags({source}: Root, comment: DocComment): BlockTag[] {
  const [first] = findTags(comment)
  const tags = findTags(comment, 'param')
  const margin = Math.min(
    tags[0]?.position?.start.column ?? 0,
    (first?.position?.start.column ?? 0) + 1
  )

  return tags.filter((tag) => {
    const {column = 0, offset = 0, line} = tag.position?.start ?? {}
    if (tag.spacing?.linesBefore !== 0)
      return (
        column <= margin ||
        tag.name?.includes('.') ||
        comment.documents?.parameters?.some(({name}) => name === tag.name)
      )
    const isInSentence =
      tag === first && /\w $/.test(source.text.slice(offset - 2, offset))
    return !isInSentence || line === comment.position?.end.line
  })
}

/** Whether the tags describe this signature alone, and differ from it only as edits of the code would make them. */
function isExact(
  root: Root,
  comment: DocComment,
  tags: BlockTag[],
  stretches: Stretch[],
  {readsArguments, isStub}: Usage
): boolean {
  const subject = comment.documents!
  const {kind, parameters = []} = subject
  // A method that only holds a place need not declare all that it is given.
  const takesMore =
    (isStub && (kind !== 'function' || parameters.length === 0)) ||
    sharesSignature(comment, subject) ||
    hasLongerTwin(root, subject, [
      ...new Set(tags.flatMap((tag) => rootNameOf(tag) ?? []))
    ])
  // With no name in common, a tag may be about code that is gone, or the whole of `...[a, b]`.
  const isAnchored =
    stretches.length > 1 ||
    !(
      isDetached(root, comment) ||
      parameters.some(({name, rest}) => rest && !name)
    )

  return (
    isAnchored &&
    !coversOthers(root, comment, tags) &&
    stretches.every(
      (one, at) =>
        !(readsArguments && one.written.length > 0) &&
        isEdit(one, stretches[at + 1], takesMore)
    )
  )
}

/** The parameters that an author who meant to list them all has forgotten. */
function forgotten(
  root: Root,
  comment: DocComment,
  table: TagTable,
  tags: BlockTag[],
  stretches: Stretch[]
): ParameterUsage[] {
  const all = findTags(comment)
  const untagged = stretches
    .flatMap(({declared}) => declared)
    .filter((one) => !isNameless(one))
  const strangers = stretches.flatMap(({written}) => written)
  const listed = stretches.length - 1 + strangers.length
  // A list has half of the parameters, or the first third.
  // Notes on members alone are no list. And a tag without a name, or an
  // unknown one such as `@options {Size} size`, may be about any parameter.
  const isList =
    listed * (stretches[0]!.declared.length > 0 ? 1 : 2) >=
      untagged.length - strangers.length &&
    tags.every(rootNameOf) &&
    tags.some(({name}) => !/[\w\]]\./.test(name!)) &&
    all.every(
      (tag) =>
        table.has(tag.tag) || !/^@(?:par|\S+ +\{)/.test(sourceOf(root, tag))
    )
  if (!isList) return []
  // `@method fit` describes a public face, which may hide the last parameters.
  const isFace = all.some(
    (tag) => hasTrait(table, tag, 'namesSubject') && (tag.name ?? tag.value)
  )
  // Tags without text are for a type checker, which reads the type of a default.
  const isOnlyTypes = tags.every(
    ({typeExpression, children}) => typeExpression && children.length === 0
  )
  const isMeant = (one: ParameterUsage, isLast: boolean): boolean =>
    one.isUnused ||
    one.hasComment ||
    sourceOf(root, comment).includes(`\`${one.name}\``) ||
    (isOnlyTypes && one.hasDefault) ||
    (isLast && (isFace || one.isCallback || one.isPassedToItself))

  return stretches.flatMap(({written, declared}, at) =>
    declared.filter(
      (one, place) =>
        !isNameless(one) &&
        (place < written.length || !isMeant(one, at === stretches.length - 1))
    )
  )
}

function differences(
  root: Root,
  comment: DocComment,
  table: TagTable,
  tags: BlockTag[],
  written: Written[]
): Pick<Comparison, 'unknown' | 'missing'> {
  const usage = usageOf(root, comment.documents!)
  const stretches = align(written, usage.parameters)
  const others = overloadsOf(root, comment.documents!).flatMap(
    ({parameters = []}) => parameters
  )
  const strangers = stretches.flatMap(({written}) => written)
  // A name that the declaration knows in another role shows that the tags are about that.
  const unexplained = strangers.filter(
    ({name}) =>
      !usage.innerNames.has(name) &&
      // A bundler may drop an unused parameter.
      !name.startsWith('_') &&
      !others.some((one) => one.name === name)
  )

  if (
    unexplained.length === strangers.length &&
    isExact(root, comment, tags, stretches, usage)
  ) {
    const patterns = usage.parameters.filter(({name}) => !name)
    return {
      unknown:
        strangers.length > patterns.length
          ? stretches.flatMap(strangersIn)
          : [],
      missing: forgotten(root, comment, table, tags, stretches).map(
        ({name}) => name!
      )
    }
  }

  // Whatever the comment describes, a misspelling is a fault.
  const untagged = stretches
    .flatMap(({declared}) => declared)
    .flatMap(({name, rest}) => (name && !rest ? name : []))
  const unknown = unexplained.filter(({name}) => soleNearName(name, untagged))
  return {
    unknown,
    missing: unknown.map(({name}) => soleNearName(name, untagged)!)
  }
}

export function compareParameters(
  root: Root,
  comment: DocComment,
  table: TagTable
): Comparison | undefined {
  const tags = ownParamTags(root, comment)
  const subject = tags.length > 0 ? subjectOf(table, comment) : undefined
  if (!subject?.parameters) return undefined
  const written = tags
    .map((tag) => ({tag, name: rootNameOf(tag) ?? 'this'}))
    .filter(
      ({name}, at, all) => all.findIndex((one) => one.name === name) === at
    )
    .filter(({name}) => name !== 'this')
  const names = subject.parameters.flatMap(({name}) => name ?? [])
  const list = {
    tags,
    names,
    hasPattern: subject.parameters.length > names.length
  }
  if (hasNamedType(root, comment, subject)) return undefined
  // Most lists agree, and need no look at the body.
  return written.map(({name}) => name).join() === names.join()
    ? {...list, unknown: [], missing: []}
    : {...list, ...differences(root, comment, table, tags, written)}
}

/** The fix for a name that is one slip from the only one that the list lacks. */
export function renaming(
  root: Root,
  {missing}: Comparison,
  tag: BlockTag,
  name: string
): Fix | undefined {
  const {typeExpression} = tag
  // The name may be in the type too, or start more tags than this one.
  if (typeExpression?.includes(name) || tag.name !== name) return undefined
  const place = placeOfName(root, tag, name, `@${tag.tag}`.length)
  return replacing(place, soleNearName(name, missing))
}

/** Tags such as `@param a.c`, where the code has `a: {b: B}`. */
export function strayMembers(
  root: Root,
  {documents}: DocComment,
  {tags}: Comparison
): Array<{tag: BlockTag; owner: string; name: string}> {
  return tags.flatMap((tag) => {
    const [, owner, name] = /^([\w$]+)\.([\w$]+)/.exec(tag.name ?? '') ?? []
    const isOwner = (one: {name?: string | undefined}): boolean =>
      one.name === owner
    if (
      !owner ||
      !name ||
      !documents?.parameters?.find(isOwner)?.typeExpression?.startsWith('{')
    )
      return []
    const {parameters, innerNames} = usageOf(root, documents)
    const isStray =
      parameters.find(isOwner)?.listsKeys &&
      !innerNames.has(name) &&
      overloadsOf(root, documents).length === 0
    return isStray ? {tag, owner, name} : []
  })
}
