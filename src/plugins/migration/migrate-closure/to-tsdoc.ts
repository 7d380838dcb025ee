import type {PhrasingContent} from 'mdast'
import {
  createTag,
  findTags,
  type AnyNode,
  type BlockTag,
  type InlineTag
} from '../../../pipeline/kit.js'
import {bodyOf, inlineCode, paragraph, prefixBody} from '../../shared/nodes.js'
import {setBody} from '../../shared/spacing.js'
import {parseType} from '../../formatting/normalize-types/syntax/parse.js'
import {quoteTypeLikeText} from './braces.js'
import {
  addAfter,
  dropTag,
  dropTypeTransformation,
  inlineTypeOf,
  kindOf,
  type Migration
} from './context.js'
import {dropEmpty, dropEmptyParameters, saysNothing} from './empty-tags.js'
import {linkSee} from './link-see.js'
import {isAboutCode, parameterFor, reportLostTypes} from './lost-types.js'
import {overviewsOf, toPackageDocumentation} from './overview.js'
import {dropVisibility, isVisibility, makeInternal} from './visibility.js'
import {isOutcome} from '../../shared/tags.js'

export interface TsdocOptions {
  /** Leave what TypeScript reads in a JavaScript file. */
  keepTypes: boolean
  /** Go past the nine basic rules, to all of Closure's syntax. */
  thorough: boolean
}

const renamed = new Map([
  ['export', 'public'],
  ['tutorial', 'document'],
  ['default', 'defaultValue']
])

const thoroughlyRenamed = new Map([
  ['final', 'sealed'],
  ['inheritDoc', 'override'],
  ['inheritdoc', 'override'],
  ['defaultvalue', 'defaultValue']
])

interface Drop {
  /** Whether the nine basic rules drop it too. Default: only `thorough` does. */
  basic?: 'always' | 'if-typed'
  /** Someone has to write code in its place. */
  needsCode?: true
  /** The kinds of declaration that are that code. */
  isSaidBy?: RegExp
}

/** The tags that go, since TypeScript's own syntax says them. */
const dropped = new Map<string, Drop>([
  ['constructor', {basic: 'always'}],
  ['const', {basic: 'always'}],
  ['constant', {basic: 'always'}],
  ['noalias', {basic: 'always'}],
  ['nosideeffects', {basic: 'always'}],
  ['define', {basic: 'always', needsCode: true}],
  ['extends', {basic: 'if-typed'}],
  ['augments', {basic: 'if-typed'}],
  ['implements', {basic: 'if-typed'}],
  ['type', {}],
  ['this', {}],
  ['satisfies', {}],
  ['overload', {}],
  ['abstract', {}],
  ['typedef', {needsCode: true, isSaidBy: /^(?:type|interface)$/}],
  ['callback', {needsCode: true}],
  ['enum', {needsCode: true, isSaidBy: /^enum$/}],
  ['interface', {needsCode: true, isSaidBy: /^(?:type|interface)$/}],
  ['record', {needsCode: true, isSaidBy: /^(?:type|interface)$/}]
])

/** Without their type, `@type`, `@typedef` and `@throws` would be empty stubs. */
function isAboutItsType({tags}: Migration, kind: string): boolean {
  const {bareType, group} = tags.get(kind) ?? {}
  return Boolean(bareType) || group === 'error' || kind === 'typedef'
}

const anyType = /^[*?]$/

/** Text that touches a tag or its type is read as a literal, but will be prose. */
export function readProse({comment, tags}: Migration): void {
  for (const tag of findTags(comment)) {
    const {body, bareType} = tags.get(tag.tag) ?? {body: 'literal'}
    if (!tag.value || tag.unreadable || bareType) continue
    if (body === 'literal' || body === 'example') continue
    tag.children = bodyOf(tag)
    tag.value = undefined
    if (tag.spacing) tag.spacing.beforeBody = undefined
  }
}

/** Rewrites a comment's tags as TSDoc has them. Returns whether it had types. */
export function toTsdoc(given: Migration, options: TsdocOptions): boolean {
  const dropsAll = options.thorough && !options.keepTypes
  const migration = dropsAll
    ? withoutRoutine(given, reportLostTypes(given))
    : given
  const {comment} = migration
  let hadTypes = options.thorough && markInlineType(migration)
  const overviews = overviewsOf(migration)

  for (const tag of findTags(comment)) {
    if (tag.unreadable) continue
    const kind = kindOf(migration, tag)
    const isTyped =
      tag.typeExpression !== undefined &&
      migration.tags.get(tag.tag)?.type === true
    hadTypes ||= isTyped
    if (options.keepTypes && isReadByTypeScript(migration, kind, isTyped))
      continue

    const drop = dropped.get(kind)
    const isBasic = drop?.basic === 'always' || (drop?.basic && isTyped)

    if (drop && (isBasic || options.thorough)) {
      const text = `Dropped \`@${tag.tag}\`, which the code has to say`
      const isSaid =
        isAboutCode(migration) &&
        drop.isSaidBy?.test(comment.documents?.kind ?? '')
      if (drop.needsCode && !isSaid) migration.doubt(tag, 'needs-code', text)
      else migration.note(tag, 'dropped-tag', text)
      dropTag(migration, tag)
    } else if (options.thorough && isVisibility(kind)) {
      if (dropVisibility(migration, tag)) continue
      if (isTyped) dropType(migration, tag, options)
      makeInternal(migration, tag)
    } else if (overviews.includes(tag)) {
      if (!options.thorough) toPackageDocumentation(migration, tag)
    } else if (kind === 'see') {
      linkSee(migration.root, tag)
    } else {
      if (isTyped) dropType(migration, tag, options)
      rename(migration, tag, options)
      if (options.thorough && kind === 'template') splitTemplate(migration, tag)
    }
  }

  if (dropsAll) {
    dropWhatSignatureSays(migration)
    dropEmptyParameters(migration)
  }

  return hadTypes
}

/** A tag that is on the to-do list is not also among what needs no work. */
const withoutRoutine = (
  migration: Migration,
  lost: Set<AnyNode>
): Migration => ({
  ...migration,
  note(node, ruleId, message) {
    if (!lost.has(node) || !/^(?:dropped-|empty-tag)/.test(ruleId))
      migration.note(node, ruleId, message)
  }
})

/** `strictTsdoc` would put brackets and dots into words. */
function dropWhatSignatureSays(migration: Migration): void {
  for (const tag of findTags(migration.comment, 'param')) {
    const name = tag.name?.replace(/^\.\.\./, '')
    const own = parameterFor(migration, tag)
    if (!own || !/^[\w$]+$/.test(name ?? '')) continue
    if (own.rest) tag.name = name
    if ((own.optional || own.rest) && !tag.default) tag.optional = undefined
  }
}

function isReadByTypeScript(
  {comment}: Migration,
  kind: string,
  isTyped: boolean
): boolean {
  if (isTyped || kind === 'constructor') return true
  if (kind !== 'private' && kind !== 'protected') return false
  const {parent, name = ''} = comment.documents ?? {}
  return parent?.kind === 'class' || /^this\.|\.prototype\./.test(name)
}

/**
 * Reports a type with no tag, as in `function f(/** string *\/ a)`. Its text
 * stays, since it might be a description of one word.
 */
function markInlineType(migration: Migration): boolean {
  const type = inlineTypeOf(migration)
  if (!type || !parseType(type)) return false
  migration.doubt(
    migration.comment,
    'inline-type',
    'Left an inline type as text, to move into the signature'
  )
  migration.comment.children[0]!.children = [paragraph(inlineCode(type))]
  return true
}

function dropType(
  migration: Migration,
  tag: BlockTag,
  {thorough}: TsdocOptions
): void {
  const kind = kindOf(migration, tag)
  const type = tag.typeExpression!.trim()
  const isBare = thorough
    ? saysNothing(tag)
    : tag.children.length === 0 && !tag.value

  if (!thorough && isAboutItsType(migration, kind)) return
  // `@throws {*}` says nothing, and goes as a bare `@returns` does.
  if (kind === 'throws' && !(isBare && anyType.test(type)))
    return nameError(tag, type)

  migration.note(
    tag,
    'dropped-type',
    `Dropped the type \`{${type.replace(/\s+/g, ' ')}}\` of \`@${tag.tag}\``
  )
  tag.typeExpression = undefined

  // `{T=}` and `{...T}` move to the name, from where `strictTsdoc` puts them
  // into words.
  if (thorough && tag.name !== undefined) {
    if (type.endsWith('=')) tag.optional = true
    if (type.startsWith('...') && !tag.name.startsWith('...'))
      tag.name = `...${tag.name}`
  }

  if (tag.spacing) {
    tag.spacing.beforeName = undefined
    if (!tag.value && tag.children[0]?.type === 'paragraph')
      tag.spacing.beforeBody = undefined
  }

  if (isBare && isOutcome(migration.tags, tag)) dropEmpty(migration, tag)
  else if (thorough) quoteTypeLikeText(tag)
}

/** No signature says what a function throws, so the type becomes text. */
function nameError(tag: BlockTag, type: string): void {
  const name = type.replace(/^[!?]/, '')
  const link: InlineTag = {type: 'inlineTag', tag: 'link', value: name}
  const node: PhrasingContent =
    /^[\w$]+(?:\.[\w$]+)*$/.test(name) && /[A-Z]/.test(name)
      ? link
      : inlineCode(type)
  tag.typeExpression = undefined
  const body = [...tag.children]
  if (!anyType.test(type)) prefixBody(body, node)
  setBody(tag, body)
  quoteTypeLikeText(tag)
}

function rename(
  migration: Migration,
  tag: BlockTag,
  {thorough}: TsdocOptions
): void {
  const to =
    renamed.get(tag.tag) ??
    (thorough ? thoroughlyRenamed.get(tag.tag) : undefined)

  if (to) tag.tag = to
  else if (tag.tag === 'protected' || tag.tag === 'private')
    makeInternal(migration, tag)
}

function splitTemplate(migration: Migration, tag: BlockTag): void {
  dropTypeTransformation(migration, tag)
  tag.tag = 'typeParam'
  if (!tag.name?.includes(',')) return
  const [first, ...others] = tag.name.split(/\s*,\s*/)
  tag.name = first
  addAfter(
    migration,
    tag,
    ...others.map((name) => createTag('typeParam', {name}))
  )
}
