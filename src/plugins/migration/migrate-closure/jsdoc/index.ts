import {
  bodyDocument,
  createTag,
  findTags,
  parseBody,
  symbolNameOf,
  type BlockTag,
  type Declaration
} from '../../../../pipeline/kit.js'
import {convertHtml} from '../../../shared/html/index.js'
import {convertCodeTags} from '../../../shared/links.js'
import {prefixBody, text} from '../../../shared/nodes.js'
import type {Because} from '../../../shared/report.js'
import {parseType} from '../../../formatting/normalize-types/syntax/parse.js'
import {
  addAfter,
  dropTag,
  dropTypeTransformation,
  inlineTypeOf,
  kindOf,
  moveText,
  type Migration
} from '../context.js'
import type {JsdocMigration} from './context.js'
import {typedefNameOf} from './definitions.js'
import {checkHeritage} from './heritage.js'
import {convertOverride} from './override.js'
import {constrainKeys} from './templates.js'
import {translateTag} from './translate-tag.js'

/** Tags that TypeScript does not act on, and what to do about them. */
const needsCode = new Map([
  ['constructor', 'TypeScript 7 ignores `@constructor`: write a class'],
  ['interface', 'TypeScript ignores `@interface`: write a typedef or a class'],
  ['record', 'TypeScript ignores `@record`: write a typedef'],
  ['abstract', 'TypeScript ignores `@abstract`'],
  ['suppress', 'TypeScript ignores `@suppress`, and may report what it hid']
])

const causes = new Map<string, Because>([
  ['constructor', 'constructor-function'],
  ['interface', 'interface'],
  ['record', 'interface'],
  ['suppress', 'suppress']
])

/** What becomes of each tag that TypeScript reads in another way than Closure. */
const conversions = new Map<
  string,
  (migration: JsdocMigration, tag: BlockTag) => void
>([
  ['const', convertConstant],
  ['constant', convertConstant],
  ['define', convertConstant],
  ['typedef', nameDefinition],
  ['enum', nameDefinition],
  ['template', dropTypeTransformation],
  ['this', checkThis]
])

/** Respells a comment for TypeScript to check, with all of its types. */
export function toJsdoc(
  given: Migration,
  options: Pick<JsdocMigration, 'scope' | 'allType' | 'implyNull'>
): void {
  const {comment} = given
  const subject = comment.documents
    ? symbolNameOf(comment.documents)
    : undefined
  const migration = {subject, ...given, ...options}
  const inline = inlineTypeOf(migration)
  if (inline && parseType(inline))
    comment.children = [createTag('type', {typeExpression: inline})]

  for (const tag of findTags(comment)) {
    if (tag.unreadable) continue
    const kind = kindOf(migration, tag)
    const {type, group} = migration.tags.get(tag.tag) ?? {}
    const isTyped = tag.typeExpression !== undefined && type === true
    const base = isTyped ? translateTag(migration, tag) : undefined
    if (needsCode.has(kind))
      migration.doubt(tag, 'needs-code', needsCode.get(kind)!, causes.get(kind))

    if (conversions.has(kind)) conversions.get(kind)!(migration, tag)
    else if (isTyped && (group === 'modifier' || group === 'release'))
      splitType(migration, tag)
    else if (kind === 'extends' || kind === 'implements')
      checkHeritage(migration, tag, kind, base)
  }

  convertOverride(migration)
  constrainKeys(migration)
  checkRestParameters(migration)
}

/** Closure lets `{...T}` stand for all of `arguments`, and TypeScript 7 reads one argument. */
function checkRestParameters(migration: Migration): void {
  const {comment} = migration
  const parameters = comment.documents?.parameters
  if (!parameters || parameters.at(-1)?.rest) return
  if (findTags(comment, 'typedef', 'callback', 'overload').length > 0) return

  for (const tag of findTags(comment, 'param')) {
    if (!tag.name || !tag.typeExpression?.trimStart().startsWith('...'))
      continue
    migration.doubt(
      tag,
      'rest-parameter',
      'TypeScript 7 reads `{...T}` only on a rest parameter'
    )
  }
}

function checkThis(migration: Migration, tag: BlockTag): void {
  const kind = migration.comment.documents?.kind ?? ''
  if (!/^(?:getter|setter|constructor)$/.test(kind)) return
  migration.note(
    tag,
    'dropped-tag',
    `Dropped \`@this\`, which TypeScript does not allow on a ${kind}`
  )
  dropTag(migration, tag)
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
function nameDefinition(migration: JsdocMigration, tag: BlockTag): void {
  const {comment, scope, subject} = migration
  const declared = subject ?? comment.documents?.name?.replace(/^this\./, '')
  const name =
    declared && typedefNameOf(scope.index, {file: scope.file, name: declared})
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
