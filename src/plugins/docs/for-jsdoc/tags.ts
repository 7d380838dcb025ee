// What JSDoc does with a tag's type and text, and what it needs instead.
import {
  createTag,
  findTags,
  insertTag,
  plainText,
  removeTags,
  type BlockTag,
  type DocComment,
  type TagTable
} from '../../../pipeline/kit.js'
import {setOf} from '../../../patterns.js'
import {
  bodyOf,
  inlineCode,
  paragraph,
  prefixBody,
  text
} from '../../shared/nodes.js'
import {definesType} from '../../shared/tags.js'
import {describe} from './description.js'
import type {Names} from './names.js'
import {readType} from './read-type.js'
import {toJsdocType} from './types.js'

/** JSDoc shows the text of these beside their type. */
const described = setOf('param property returns yields throws')
/** It reads their type, and throws their text away. */
const undescribed = setOf(`type typedef callback member var const constant
  define enum this private protected public package`)
/** It throws away any text after these. */
const flags = setOf(`callback private protected public package internal abstract
  virtual final async generator global ignore override readonly static instance inner`)
/** It follows their type only if that is a bare name. */
const heritage = setOf('extends augments implements')
/** Without text, these are errors. */
const needingText = setOf(`returns yields throws see example todo since version
  author summary description`)

/** Tags that JSDoc leaves off its pages, with a label for their text. */
const labels = new Map([
  ['remarks', ''],
  ['note', 'Note:'],
  ['alpha', 'Alpha.'],
  ['beta', 'Beta.'],
  ['experimental', 'Experimental.']
])

const isBare = (tag: BlockTag): boolean =>
  !tag.value && tag.children.length === 0

function takeBody(tag: BlockTag): BlockTag['children'] {
  const body = bodyOf(tag)
  Object.assign(tag, {children: [], value: undefined, hyphen: undefined})
  return body
}

/** JSDoc takes all that follows a `@type` with no braces for the type. */
function addBraces(tag: BlockTag): void {
  const words = tag.value ?? plainText(tag)
  if (tag.typeExpression !== undefined || !readType(words)) return
  takeBody(tag)
  tag.typeExpression = words
}

function convertType(comment: DocComment, tag: BlockTag, names: Names): void {
  const written = tag.typeExpression
  if (!written?.trim()) return
  const type = toJsdocType(written, names)
  const name = heritage.has(tag.tag)
    ? type.text.replace(/^[!?]|\.?<[^]*/g, '')
    : type.text

  // A comment beside code, such as a cast, has to keep its lines, and has no page.
  if (comment.fixedLines) {
    if (name !== written)
      tag.typeExpression = name + written.replace(/[^\n]/g, '')
    return
  }

  tag.typeExpression = name
  if (type.isExact && name.includes('<') === type.text.includes('<')) return
  const label = heritage.has(tag.tag)
    ? tag.tag === 'implements'
      ? 'Implements'
      : 'Extends'
    : tag.tag === 'this'
      ? 'Type of this'
      : 'Type'
  const code = inlineCode(written.replace(/(?<!\S)\/\/(.*)(?=\n)/g, '/*$1 */'))
  const note = paragraph(text(`${label}: `), code)

  if (described.has(tag.tag)) tag.children = [...takeBody(tag), note]
  else describe(comment, [note])
}

/** Text about a type parameter becomes a paragraph, since JSDoc has no place for it. */
function describeTypeParameter(comment: DocComment, tag: BlockTag): void {
  const body = takeBody(tag)
  const bound = tag.typeExpression ? ` extends ${tag.typeExpression}` : ''
  const initial = tag.default ? ` = ${tag.default}` : ''
  prefixBody(body, inlineCode(`${tag.name}${bound}${initial}`))
  describe(comment, body, 'Type parameter:')
}

/** To JSDoc, `MAX` in `@const {number} MAX - The limit` is the name of the subject. */
const opensWithName = (tag: BlockTag): boolean =>
  /^const/.test(tag.tag) && /^\S+(?:\s+-|$)/.test(tag.value ?? plainText(tag))

/** JSDoc throws away the type in Closure's `@private {T}`, but reads `@type {T}`. */
function splitTypedAccess(comment: DocComment): void {
  if (comment.fixedLines || findTags(comment, 'type').length > 0) return

  for (const tag of findTags(comment)) {
    const {typeExpression} = tag
    if (!flags.has(tag.tag) || tag.name || !typeExpression) continue
    tag.typeExpression = undefined
    insertTag(comment, createTag('type', {typeExpression}), {after: tag})
  }
}

export function convertTags(comment: DocComment, names: Names): void {
  splitTypedAccess(comment)
  // The names that an `@import` brings are written out where they are used.
  const gone = new Set(findTags(comment, 'import'))

  for (const tag of findTags(comment)) {
    if (tag.unreadable) continue
    const {tag: name} = tag
    if (name === 'hidden') tag.tag = 'ignore'
    if (name === 'packageDocumentation' && isBare(tag)) tag.tag = 'file'

    if (name === 'type') addBraces(tag)

    if (!comment.fixedLines) {
      // JSDoc sees only the first tag of a line such as `@private @const`.
      if (tag.spacing?.linesBefore === 0 && tag !== comment.children[0])
        tag.spacing.linesBefore = 1

      if (
        (undescribed.has(name) && tag.typeExpression !== undefined) ||
        flags.has(name)
      ) {
        if (!opensWithName(tag)) describe(comment, takeBody(tag))
      } else if (labels.has(name)) {
        describe(comment, takeBody(tag), labels.get(name))
        gone.add(tag)
      } else if (/^(?:template|typeParam)$/.test(name) && !isBare(tag)) {
        describeTypeParameter(comment, tag)
        gone.add(tag)
      } else if (needingText.has(name) && isBare(tag) && !tag.typeExpression) {
        gone.add(tag)
      }
    }

    if (described.has(name) || undescribed.has(name) || heritage.has(name))
      convertType(comment, tag, names)
  }

  removeTags(comment, (tag) => gone.has(tag))
}

/** JSDoc reads one definition in a comment, so all but the last get a comment of their own. */
export function splitDefinitions(
  comment: DocComment,
  table: TagTable
): DocComment[] {
  const definitions = findTags(comment).filter((tag) => definesType(table, tag))
  if (comment.fixedLines || !comment.position) return [comment]

  const added = definitions.slice(1).map((next): DocComment => {
    const {children} = comment
    let end = children.indexOf(next)
    while ((children[end - 1] as BlockTag).tag === 'template') end--
    return {
      type: 'docComment',
      insertAt: comment.position!.start.offset,
      children: children.splice(0, end)
    }
  })

  return [...added, comment]
}
