// Closure gives a method the types of the one that it overrides, and TypeScript does not.
import {
  createTag,
  findTags,
  insertTag,
  removeTags,
  type BlockTag,
  type Parameter,
  type ProjectSymbol,
  type TagSummary
} from '../../../../pipeline/kit.js'
import {
  parseType,
  type Type
} from '../../../formatting/normalize-types/syntax/parse.js'
import {printType} from '../../../formatting/normalize-types/syntax/print.js'
import type {Because} from '../../../shared/report.js'
import {dropTag} from '../context.js'
import type {JsdocMigration} from './context.js'
import {isNamedClass, isRealClass} from './definitions.js'
import {baseNameOf, classOf, seesBaseMember, splitMember} from './heritage.js'
import {specifierOf} from './imports.js'
import {parseWithPaths} from './module-paths.js'
import {respell, type Respelled} from './respell.js'
import type {FileScope} from './scope.js'

/** A class above another, with what the one below gives for its type parameters. */
interface Ancestor {
  symbol: ProjectSymbol
  below?: Ancestor
  typeArguments: Type[]
}

/** A method that is overridden. */
interface Source {
  owner: Ancestor
  method: ProjectSymbol
}

function typeArgumentsOf({tags = []}: ProjectSymbol, base: string): Type[] {
  const head = tags.find(
    ({tag, typeExpression = ''}) =>
      /^(?:extends|implements)$/.test(tag) &&
      baseNameOf(typeExpression) === base
  )
  let type = parseWithPaths(head?.typeExpression ?? '')?.type
  if (type?.type === 'JsdocTypeNotNullable') type = type.element
  return type?.type === 'JsdocTypeGeneric' ? type.elements : []
}

/** The members of a name in all that a class extends or implements, the nearest first. */
function sourcesOf(
  scope: FileScope,
  start: ProjectSymbol,
  member: string
): Source[] {
  const ancestors = new Map<ProjectSymbol, Ancestor>([
    [start, {symbol: start, typeArguments: []}]
  ])

  for (const [own, below] of ancestors) {
    for (const base of own.bases ?? []) {
      const found = scope.finder.find(base, own.file, own.name)
      if (found.is !== 'symbol') continue
      const {symbol} = found
      const typeArguments = typeArgumentsOf(own, base)
      const known = ancestors.get(symbol)
      if (!known) ancestors.set(symbol, {symbol, below, typeArguments})
      // The code and a tag may have two names for one class.
      else if (known.below === below && typeArguments.length > 0)
        known.typeArguments = typeArguments
    }
  }

  return [...ancestors.values()].slice(1).flatMap((owner) =>
    scope.index
      .membersOf(owner.symbol)
      .filter(({name}) => name === owner.symbol.name + member)
      .map((method) => ({owner, method}))
  )
}

/** A type of another class's comment, as this file writes it, if TypeScript can follow that. */
function carry(
  migration: JsdocMigration,
  source: string,
  {owner, method}: Source,
  takesBrackets: boolean,
  causes: Set<Because>
): Respelled | undefined {
  const {scope, allType, implyNull} = migration
  const {file, name: within} = method
  let isSound = true

  function argumentFor(at: number): string {
    const given = owner.typeArguments[at]
    // To Closure, one that is left out is unknown.
    if (!given) return 'any'
    const below = owner.below!
    const text = printType(given, {quote: "'", bracketSpacing: false})
    const carried =
      text &&
      carry(
        migration,
        text,
        {owner: below, method: below.symbol},
        false,
        causes
      )
    isSound &&= Boolean(carried)
    return carried ? carried.typeExpression : 'any'
  }

  const moved = source.replace(/(?<=\bimport\(['"])\.[^'"]*/g, (specifier) =>
    specifierOf(`${file}/../${specifier}`, scope.file)
  )
  const result = respell(
    moved,
    {
      allType,
      addsNull: implyNull && scope.typeSyntaxOfFile(file) === 'closure',
      note() {},
      resolve(name, use) {
        if (method !== owner.symbol && method.typeParameters?.includes(name))
          return {name, isNullable: false}
        const at = owner.symbol.typeParameters?.indexOf(name) ?? -1

        if (at !== -1 && owner.below) {
          const text = argumentFor(at)
          return {name: text, type: parseType(text)?.type, isNullable: false}
        }

        // Only a class lends its type parameters to its methods.
        if (at !== -1) {
          isSound &&= isNamedClass(owner.symbol)
          if (!isRealClass(owner.symbol)) causes.add('constructor-function')
          return {name, isNullable: false}
        }

        const resolved = scope.resolve(name, use, {file, within})
        isSound &&= !resolved.fault
        if (resolved.fault && resolved.because) causes.add(resolved.because)
        return resolved
      }
    },
    takesBrackets
  )

  return isSound ? result : undefined
}

/** The `@param` of a method at a position. */
function parameterAt(
  {tags = [], parameters}: ProjectSymbol,
  at: number
): TagSummary | undefined {
  const heads = tags.filter(
    ({tag, name = '.'}) =>
      tag === 'param' && !/\w\W+\w|^\.$/.test(name.replaceAll('$', '_'))
  )
  const name = parameters?.[at]?.name
  return name
    ? heads.find((head) => head.name?.replace('...', '') === name)
    : heads[at]
}

const isRest = ({typeExpression = ''}: TagSummary): boolean =>
  typeExpression.trimStart().startsWith('...')

/** TypeScript would want it to return what its `@returns` says. */
function hasEmptyBody({comment, root}: JsdocMigration): boolean {
  const {start, end} = comment.documents!.position
  return /\)\s*\{\s*\};?$/.test(
    root.source.text.slice(start.offset, end.offset)
  )
}

type Taken = Pick<BlockTag, 'name' | 'typeExpression' | 'optional'>

/** Adds the types that a method lacks, and returns what it could not add. */
function inherit(
  migration: JsdocMigration,
  parameters: Parameter[],
  sources: Source[],
  causes: Set<Because>
): string[] {
  const {comment} = migration
  const missing: string[] = []
  const hadParameters = findTags(comment, 'param').length > 0
  let previous: BlockTag | undefined

  function take(
    label: string,
    headOf: (method: ProjectSymbol) => TagSummary | undefined
  ): Taken | undefined {
    const source = sources.find(({method}) => headOf(method)?.typeExpression)
    if (!source) return undefined
    const head = headOf(source.method)!
    const carried = carry(
      migration,
      head.typeExpression!,
      source,
      head.tag === 'param',
      causes
    )

    const type = head.typeExpression!.replace(/\s+/g, ' ')
    if (carried) addTemplates(migration, source.method, carried.typeExpression)
    else missing.push(`${label} \`{${type}}\``)
    const optional = Boolean(head.optional) || /= ?$/.test(type)
    // Even without its type, a parameter must stay optional.
    return carried || optional
      ? {name: head.name, typeExpression: carried?.typeExpression, optional}
      : undefined
  }

  for (const [at, {name, rest}] of parameters.entries()) {
    let tag = findTags(comment, 'param').find(
      (one) => name && one.name?.replace('...', '') === name
    )
    const isWanted = tag
      ? tag.typeExpression === undefined
      : name !== undefined || !hadParameters
    const taken =
      isWanted &&
      take(`\`${name ?? at + 1}\``, (method) => {
        const head = parameterAt(method, at)
        const fits =
          head && (isRest(head) ? at === parameters.length - 1 : !rest)
        return fits ? head : undefined
      })

    if (taken) {
      if (!tag) {
        tag = createTag('param', {name: name ?? taken.name})
        const next = findTags(comment, 'param', 'returns')[0]
        insertTag(
          comment,
          tag,
          previous ? {after: previous} : next && {before: next}
        )
      }

      tag.typeExpression = taken.typeExpression
      if (taken.optional) tag.optional = true
    }

    previous = tag ?? previous
  }

  const [result] = findTags(comment, 'returns')
  const taken =
    result?.typeExpression === undefined &&
    comment.documents?.kind !== 'setter' &&
    !hasEmptyBody(migration) &&
    take('the result', ({tags}) => tags?.find(({tag}) => tag === 'returns'))

  if (taken && result) result.typeExpression = taken.typeExpression
  else if (taken) {
    const tag = createTag('returns', {typeExpression: taken.typeExpression})
    const last = findTags(comment, 'param').at(-1)
    insertTag(comment, tag, last && {after: last})
  }

  return missing
}

function addTemplates(
  {comment}: JsdocMigration,
  {typeParameters = []}: ProjectSymbol,
  type: string
): void {
  const own = findTags(comment, 'template').flatMap(({name = ''}) =>
    name.split(/\s*,\s*/)
  )
  const words = new Set(type.match(/[\w$]+/g))

  for (const name of typeParameters) {
    if (words.has(name) && !own.includes(name))
      insertTag(comment, createTag('template', {name}))
  }
}

/** Gives an `@override` its types, and drops it if TypeScript would reject it. */
export function convertOverride(migration: JsdocMigration): void {
  const {comment, scope, subject} = migration
  const [tag, ...repeats] = findTags(
    comment,
    'override',
    'inheritDoc',
    'inheritdoc'
  ).filter(({unreadable}) => !unreadable)
  if (!tag) return
  for (const one of [tag, ...repeats]) one.tag = 'override'
  removeTags(
    comment,
    (one) => repeats.includes(one) && one.children.length === 0 && !one.value
  )

  const {documents} = comment
  const isInClass = /^(?:method|getter|setter|property)$/.test(
    documents?.kind ?? ''
  )
  const mark = documents?.modifiers.includes('static') ? '.' : '#'
  const [ownerName, member = mark + documents?.name] =
    splitMember(subject ?? '') ?? []
  const owner = classOf(
    scope,
    ownerName,
    isInClass ? documents!.parent : undefined
  )
  const sources = owner ? sourcesOf(scope, owner, member) : []
  const parameters = documents?.parameters

  if (
    parameters &&
    documents.kind !== 'constructor' &&
    findTags(comment, 'type').length === 0
  ) {
    const before = comment.children.length
    const causes = new Set<Because>()
    const missing = comment.fixedLines
      ? []
      : inherit(migration, parameters, sources, causes)
    if (comment.children.length > before) openUp(migration)

    if (missing.length > 0) {
      migration.doubt(
        tag,
        'inherited-types',
        `TypeScript inherits no types, and cannot follow those of ${missing.join(', ')} from here`,
        [...causes][0]
      )
    } else if (
      parameters.length > 0 &&
      findTags(comment, 'param').length === 0
    ) {
      migration.doubt(
        tag,
        'inherited-types',
        'TypeScript inherits no parameter types: add `@param` tags'
      )
    }
  }

  // TypeScript checks only the members of a `class`.
  const isChecked = isInClass && owner && isRealClass(owner)
  const isRejected =
    documents?.kind === 'constructor' ||
    (isChecked && !seesBaseMember(scope, owner, member, sources.length > 0))
  if (!isRejected) return
  migration.note(
    tag,
    'dropped-override',
    'Dropped `@override`, since TypeScript sees no such member in a base class'
  )
  for (const one of findTags(comment, 'override')) dropTag(migration, one)
}

/** Gives each tag a line of its own. */
function openUp({comment}: JsdocMigration): void {
  for (const {spacing} of findTags(comment))
    if (spacing) spacing.linesBefore ||= 1
}
