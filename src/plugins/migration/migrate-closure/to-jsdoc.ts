import {
  bodyDocument,
  createTag,
  findTags,
  parseBody,
  removeTags,
  type BlockTag,
  type Declaration,
  type DocComment
} from '../../../pipeline/kit.js'
import {orUndefined} from '../../shared/types/build.js'
import {parseType} from '../../shared/types/parse.js'
import {hasOddNumber, printType} from '../../shared/types/print.js'
import {
  addAfter,
  dropTypeTransformation,
  inlineTypeOf,
  kindOf,
  moveText,
  type Migration
} from './context.js'
import {translateType, typeNotes, type Translation} from './translate-type.js'
import {hasTagWith, type TagTable} from '../../shared/tags.js'
import {prefixBody, text} from '../../shared/nodes.js'
import {convertCodeTags} from '../../shared/links.js'
import {convertHtml} from '../../shared/html/index.js'

type TypeOptions = Omit<Translation, 'note'>

/** What a file's `@template` tags say about the names in its types. */
export function readTemplates(
  comments: DocComment[],
  table: TagTable
): Pick<Translation, 'templates' | 'arities'> {
  const templates = new Set<string>()
  const arities = new Map<string, number>()

  for (const comment of comments) {
    const tags = findTags(comment, 'template')
    const names = tags.flatMap(({name = ''}) => name.split(/\s*,\s*/))
    for (const name of names) templates.add(name)
    if (names.length === 0 || tags.some(({optional}) => optional)) continue
    const {kind, name} = comment.documents ?? {}
    const isType =
      kind === 'class' || hasTagWith(table, comment, 'declaresClass')
    if (name && isType) arities.set(name, names.length)
  }

  return {templates, arities}
}

/** Tags that TypeScript does not act on, and what to do about them. */
const needsCode = new Map([
  ['constructor', 'TypeScript 7 ignores `@constructor`: write a class'],
  ['interface', 'TypeScript ignores `@interface`: write a typedef or a class'],
  ['record', 'TypeScript ignores `@record`: write a typedef'],
  ['abstract', 'TypeScript ignores `@abstract`'],
  ['suppress', 'TypeScript ignores `@suppress`, and may report what it hid']
])

/** What becomes of each tag that TypeScript reads in another way than Closure. */
const conversions = new Map([
  ['const', convertConstant],
  ['constant', convertConstant],
  ['define', convertConstant],
  ['typedef', nameDefinition],
  ['enum', nameDefinition],
  ['template', dropTypeTransformation],
  ['override', convertOverride],
  ['inheritDoc', convertOverride],
  ['inheritdoc', convertOverride]
])

/** Closure adds no `null` to the types of these. */
const neverNull = new Set(['extends', 'implements', 'this', 'throws'])

/** Respells a comment for TypeScript to check, with all of its types. */
export function toJsdoc(migration: Migration, options: TypeOptions): void {
  const {comment} = migration
  const inline = inlineTypeOf(migration)
  if (inline && parseType(inline))
    comment.children = [createTag('type', {typeExpression: inline})]

  for (const tag of findTags(comment)) {
    if (tag.unreadable) continue
    const kind = kindOf(migration, tag)
    const isTyped =
      tag.typeExpression !== undefined &&
      migration.tags.get(tag.tag)?.type === true
    if (isTyped) translate(migration, tag, options)
    if (needsCode.has(kind))
      migration.doubt(tag, 'needs-code', needsCode.get(kind)!)

    const group = migration.tags.get(tag.tag)?.group

    if (conversions.has(kind)) conversions.get(kind)!(migration, tag)
    else if (isTyped && (group === 'modifier' || group === 'release'))
      splitType(migration, tag)
    else if (
      kind === 'extends' &&
      hasTagWith(migration.tags, comment, 'declaresClass')
    ) {
      migration.doubt(
        tag,
        'needs-code',
        'TypeScript reads `@extends` only on a class'
      )
    }
  }
}

function translate(
  migration: Migration,
  tag: BlockTag,
  options: TypeOptions
): void {
  const source = tag.typeExpression!
  const parsed = parseType(source)
  const kind = kindOf(migration, tag)
  const notes = new Set<keyof typeof typeNotes>()
  let type =
    parsed &&
    translateType(parsed, {...options, note: (ruleId) => notes.add(ruleId)})
  const known = migration.tags.get(tag.tag)
  const takesBrackets =
    known?.group === 'parameter' &&
    known.name === true &&
    tag.name !== undefined
  if (parsed?.optional && !takesBrackets) type = orUndefined(type!)
  const printed =
    type &&
    !hasOddNumber(source) &&
    printType(type, {quote: "'", bracketSpacing: false})

  if (!parsed || !printed) {
    migration.doubt(
      tag,
      'unreadable-type',
      'Left a type that cannot be read as it is'
    )
    return
  }

  if (neverNull.has(kind)) notes.delete('implicit-null')

  for (const ruleId of notes) {
    const isRoutine = ruleId === 'implicit-null' || ruleId === 'all-type'
    migration[isRoutine ? 'note' : 'doubt'](tag, ruleId, typeNotes[ruleId])
  }

  if (type === parsed.type && !parsed.optional) return
  const needsParentheses = parsed.rest && /\||=>/.test(printed)
  tag.typeExpression =
    (parsed.rest ? '...' : '') + (needsParentheses ? `(${printed})` : printed)
  if (parsed.optional && takesBrackets) tag.optional = true
}

const isMember = (declaration: Declaration | null | undefined): boolean =>
  (declaration?.kind === 'property' && declaration.parent?.kind === 'class') ||
  (declaration?.parent?.kind === 'constructor' &&
    /^this\.[\w$#]+$/.test(declaration.name ?? ''))

function convertConstant(migration: Migration, tag: BlockTag): void {
  const {comment} = migration
  const {documents} = comment

  if (isMember(documents) && findTags(comment, 'readonly').length === 0) {
    splitType(migration, tag)
    tag.tag = 'readonly'
  } else if (tag.typeExpression !== undefined) {
    if (tag.tag === 'define') {
      migration.doubt(
        tag,
        'needs-code',
        'TypeScript has no `@define`: set this constant in the build'
      )
    } else if (!documents?.modifiers.includes('const')) {
      migration.note(
        tag,
        'dropped-tag',
        'Dropped `@const`, which TypeScript has only for members, and kept its type'
      )
    }

    tag.tag = 'type'
    if (tag.spacing) tag.spacing.beforeType = undefined
  }
}

/** TypeScript ignores the type of `@private {T}`, so it gets a tag of its own. */
function splitType(migration: Migration, tag: BlockTag): void {
  const {typeExpression} = tag
  if (typeExpression === undefined) return
  tag.typeExpression = undefined

  // With a description the comment takes several lines, and so can its tags.
  if (tag.children.length > 0) {
    for (const {spacing} of findTags(migration.comment))
      if (spacing) spacing.linesBefore ||= 1
  }

  moveText(migration, tag)

  if (findTags(migration.comment, 'type').length > 0) {
    migration.doubt(
      tag,
      'dropped-type',
      `Dropped \`{${typeExpression}}\`, since the comment also has a \`@type\``
    )
  } else {
    const spacing = {
      linesBefore: Math.min(
        tag.spacing?.linesBefore ?? Number(isMultiline(migration)),
        1
      )
    }
    addAfter(migration, tag, createTag('type', {typeExpression, spacing}))
  }
}

const isMultiline = ({comment: {position}}: Migration): boolean =>
  position?.start.line !== position?.end.line

/** Closure names a typedef or an enum by the statement below it. */
function nameDefinition(migration: Migration, tag: BlockTag): void {
  const {comment} = migration
  const declared = comment.documents?.name
  // A property of `exports` or of an instance is no namespace for types.
  const name = declared?.replace(
    /^(?:(?:module\.)?exports|this|.*\.prototype)\./,
    ''
  )
  const isProse =
    tag.name !== undefined &&
    tag.spacing?.beforeName?.includes('\n') &&
    tag.children.length > 0
  if (tag.name !== undefined && !isProse) return

  if (!name || !/^[\w$.]+$/.test(name) || name === 'exports' || tag.value) {
    migration.doubt(tag, 'needs-code', `Found no name for this \`@${tag.tag}\``)
    return
  }

  if (tag.typeExpression === name) {
    migration.doubt(
      tag,
      'needs-code',
      `This only exports the type \`${name}\`, as TypeScript does with every typedef`
    )
    return
  }

  if (isProse) returnFirstWord(migration, tag, tag.name!)
  moveText(migration, tag)

  if (tag.tag === 'enum') {
    migration.note(
      tag,
      'enum',
      'TypeScript 7 has no `@enum`: this is now a typedef beside a plain object'
    )
    tag.tag = 'typedef'
    tag.typeExpression ??= 'number'
  }

  tag.name = name
  if (tag.spacing) tag.spacing.beforeName = undefined
}

/** Gives the text below a `@typedef` back the word that was read as its name. */
function returnFirstWord(
  {root, comment, tags}: Migration,
  tag: BlockTag,
  word: string
): void {
  if (/^[\p{L}\p{N}.,:'-]+$/u.test(word))
    return prefixBody(tag.children, text(word))
  // It may open markup that closes in the rest, as in `a b`, which was then misread.
  tag.children = parseBody(`${word} ${bodyDocument(root, tag).value}`)
  convertHtml(root, comment, tags)
  convertCodeTags(comment)
}

function convertOverride(migration: Migration, tag: BlockTag): void {
  const {comment} = migration
  const isRepeat = findTags(comment, 'override').some((other) => other !== tag)
  if (tag.tag !== 'override' && isRepeat && tag.children.length === 0)
    removeTags(comment, (other) => other === tag)
  tag.tag = 'override'

  if (
    comment.documents?.parameters?.length &&
    findTags(comment, 'param').length === 0
  ) {
    migration.doubt(
      tag,
      'inherited-types',
      'TypeScript inherits no parameter types: add `@param` tags'
    )
  }
}
