// Types that are written without braces, as in `@return !Promise<number>`.
import {
  bodyDocument,
  findTags,
  parseBody,
  type BlockTag
} from '../../../pipeline/kit.js'
import {inlineCode, sourceOf, text as textNode} from '../../shared/nodes.js'
import {kindOf, type Migration} from './context.js'
import {parseWithPaths} from './jsdoc/module-paths.js'

/** No sentence and no name starts so. */
const surelyType = /^(?:[!?][\w$({]|[A-Z][\w$.]*<|function\(|module:)/
const primitives =
  /^(?:\(?(?:string|number|boolean|symbol|bigint|void|null|undefined)\b[|)=]*)+$/

/** The start of a text, up to white space that is outside brackets and beside no `|` or `:`. */
function leadingType(text: string): string {
  let depth = 0

  for (const {0: token, index} of text.matchAll(
    /\s*(?:\||=>)\s*|(?<=\))\s*:\s*|[<({[\]})>]|\s/g
  )) {
    if (/^[<({[]$/.test(token)) depth++
    else if (/^[\]})>]$/.test(token)) depth--
    else if (depth <= 0 && !token.trim()) return text.slice(0, index)
  }

  return text
}

function addBracesTo(migration: Migration, tag: BlockTag): void {
  const {root, comment, tags} = migration
  const {bareType, name: takesName} = tags.get(tag.tag)!
  const kind = kindOf(migration, tag)
  const body =
    tag.value ?? (tag.children.length > 0 ? bodyDocument(root, tag).value : '')
  const text = `${tag.name ?? ''} ${body}`.trim()
  const type = leadingType(text)
  const after = text.slice(type.length)
  const isAlone = /^[ \t]*(?:\n|$)/.test(after)
  const [, name, prose = ''] =
    kind === 'param' || kind === 'property'
      ? (/^\s*([\w$.]+)(?:\s+([^]*))?$/.exec(after) ?? [])
      : [undefined, undefined, after.trim()]
  const {parameters = []} = comment.documents ?? {}
  const isParameter = (word: string | undefined): boolean =>
    parameters.some((one) => word && one.name === word)
  if (takesName && kind !== 'typedef' && !name) return

  const isType =
    surelyType.test(type) ||
    (takesName
      ? primitives.test(type) && isParameter(name) && !isParameter(type)
      : primitives.test(type)
        ? bareType || !after
        : // To JSDoc, a word after `@enum` is its name.
          bareType && isAlone && kind !== 'enum')
  if (!isType) return

  if (!parseWithPaths(type)) {
    migration.doubt(
      tag,
      'unreadable-type',
      'Left a type that has no braces, and cannot be read'
    )
    return
  }

  const {linesBefore, indent} = tag.spacing ?? {}
  Object.assign(tag, {
    typeExpression: type,
    name,
    value: undefined,
    hyphen: undefined,
    children: parseBody(prose),
    spacing: {linesBefore, indent}
  })
}

/** Puts braces around what can only be a type, so that it is not taken for prose. */
export function addBraces(migration: Migration): void {
  const {root, comment, tags} = migration

  for (const tag of findTags(comment)) {
    const known = tags.get(tag.tag)
    if (tag.typeExpression !== undefined || tag.unreadable) continue
    // In `@param string - a name`, the hyphen shows that `string` is the name.
    if (tag.hyphen && tag.name !== undefined) continue
    if (known?.type !== true || known.name === 'list' || tag.optional) continue
    // Most of these tags have no text at all.
    if (/\s/.test(sourceOf(root, tag))) addBracesTo(migration, tag)
  }
}

/**
 * Shows the start of a tag's text as code, if it would pass for a type now that
 * the real one is gone, as in `@returns !isEmpty` or `@returns null`.
 */
export function quoteTypeLikeText({name, children}: BlockTag): void {
  const [block] = children
  if (name !== undefined || block?.type !== 'paragraph') return
  const [first] = block.children
  if (first?.type !== 'text') return
  const type = leadingType(first.value)
  const rest = first.value.slice(type.length)
  const isAll = !rest && block.children.length === 1 && children.length === 1
  if (!surelyType.test(type) && !(isAll && primitives.test(type))) return
  if (!parseWithPaths(type)) return
  block.children.splice(
    0,
    1,
    inlineCode(type),
    ...(rest ? [textNode(rest)] : [])
  )
}
