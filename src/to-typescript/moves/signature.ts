// Reads `@param`, `@property` and `@template` tags as parts of a type.
import {removeTags, type BlockTag, type DocComment} from '../../pipeline/kit.js'
import {indented} from '../code/edits.js'
import type {Conversion} from '../conversion.js'
import {docOf, textOf} from '../docs.js'
import {arrayOf, orUndefined} from '../types.js'

/** A parameter or a property, with the tags of its own properties, such as `a.b`. */
export interface Entry {
  tag: BlockTag
  name: string
  parts: Entry[]
}

export function entriesOf(tags: BlockTag[]): Entry[] {
  const top: Entry[] = []
  const byPath = new Map<string, Entry>()

  for (const tag of tags) {
    const path = (tag.name ?? '').replace(/^\.{3}|\[\](?=\.)|[,.:;]+$/g, '')
    const dot = path.lastIndexOf('.')
    const owner = dot === -1 ? undefined : byPath.get(path.slice(0, dot))
    const entry = {tag, name: owner ? path.slice(dot + 1) : path, parts: []}
    byPath.set(path, entry)
    ;(owner?.parts ?? top).push(entry)
  }

  return top
}

export const tagsOf = ({tag, parts}: Entry): BlockTag[] => [
  tag,
  ...parts.flatMap(tagsOf)
]

const restMark = /^\s*\.{3}/

export const isRest = ({tag}: Entry): boolean =>
  restMark.test(tag.typeExpression ?? '') || restMark.test(tag.name ?? '')

export const isPlainObject = (type = 'Object'): boolean =>
  /^\s*[Oo]bject\s*$/.test(type)

const takesParts = (type = 'Object'): boolean =>
  /^(?:\.{3})?(?:[Oo]bject(?:\[\])?|Array<[Oo]bject>)$/.test(type.trim())

/**
 * The type of an entry, without the dots of a rest parameter.
 *
 * @param hasDocs - Its properties get their text as comments, and a line each.
 */
export function typeOf(
  conversion: Conversion,
  {tag, parts}: Entry,
  hasDocs = false
): string | undefined {
  const source = tag.typeExpression?.replace(restMark, '')
  if (parts.length === 0 || !takesParts(source))
    return conversion.types.write(source)
  const type = objectTypeOf(conversion, parts, hasDocs)
  return type && !isPlainObject(source) ? `${type}[]` : type
}

/** The type of a parameter that has dots in the code. */
export function restTypeOf({tag}: Entry, type: string): string {
  const isList = /\]$|^(?:Readonly)?Array<|^Parameters<|^any$|^[A-Z]\w*$/
  return restMark.test(tag.typeExpression ?? '') || !isList.test(type)
    ? arrayOf(type)
    : type
}

export function objectTypeOf(
  conversion: Conversion,
  entries: Entry[],
  hasDocs: boolean
): string | undefined {
  const {root, style, types} = conversion
  const fields: string[] = []

  for (const entry of entries) {
    const {tag, name} = entry
    const isUntyped = tag.typeExpression === undefined && !entry.parts[0]
    const type = isUntyped ? '' : typeOf(conversion, entry, hasDocs)
    if (type === undefined || !name) return undefined
    const key = types.requote(
      /^[\p{ID_Continue}$]+$|^(["']).*\1$/u.test(name)
        ? name
        : JSON.stringify(name)
    )
    const initial = tag.default ? `@defaultValue \`${tag.default}\`` : ''
    const doc = hasDocs ? docOf(textOf(root, tag), initial) : ''
    fields.push(`${doc}${key}${tag.optional ? '?' : ''}${type && `: ${type}`}`)
  }

  const line = fields.join('; ')
  if (!hasDocs && line.length < 50 && !line.includes('\n'))
    return `{${style.padding}${line}${style.padding}}`
  const lines = fields.map((field) => `\n${field}${style.semicolon}`)
  return `{${indented(lines.join(''), style.indent)}\n}`
}

/** Whether no call has to pass anything from a parameter on. */
export const mayEndAt = (entries: Entry[], index: number): boolean =>
  entries.slice(index).every((entry) => entry.tag.optional || isRest(entry))

/** The parameters of a signature that only tags declare, with their parentheses. */
export function parameterListOf(
  conversion: Conversion,
  tags: BlockTag[]
): string | undefined {
  const ofKind = (kind: string): BlockTag[] =>
    tags.filter((tag) => conversion.kindOf(tag) === kind)
  const entries = entriesOf(ofKind('param'))
  const self = conversion.types.of(ofKind('this')[0])
  const parameters = self ? [`this: ${self}`] : []

  for (const [index, entry] of entries.entries()) {
    const {tag} = entry
    const type = typeOf(conversion, entry)
    const name = /^[\p{ID_Continue}$]+$/u.test(entry.name)
      ? entry.name
      : `arg${index}`
    if (!type && tag.typeExpression !== undefined) return undefined
    const mark = tag.optional && mayEndAt(entries, index) ? '?' : ''

    if (!type) parameters.push(name + mark)
    else if (isRest(entry))
      parameters.push(`...${name}: ${restTypeOf(entry, type)}`)
    else
      parameters.push(
        `${name}${mark}: ${tag.optional && !mark ? orUndefined(type) : type}`
      )
  }

  return `(${parameters.join(', ')})`
}

export const resultAmong = (
  conversion: Conversion,
  tags: BlockTag[]
): BlockTag | undefined =>
  tags.find((tag) => conversion.kindOf(tag) === 'returns' && tag.typeExpression)

/** @param fallback - The result, if no tag gives one. */
export function functionTypeOf(
  conversion: Conversion,
  tags: BlockTag[],
  fallback: string
): string | undefined {
  const parameters = parameterListOf(conversion, tags)
  const result = resultAmong(conversion, tags)
  const type = result ? conversion.types.of(result) : fallback
  return parameters && type && `${parameters} => ${type}`
}

/** `<T extends A = B>` for some `@template` tags, or nothing if one is not valid. */
export function typeParametersOf(
  {types}: Conversion,
  tags: BlockTag[]
): string | undefined {
  const parameters: string[] = []

  for (const tag of tags) {
    const constraint = types.write(tag.typeExpression)
    if (!tag.name || (tag.typeExpression && !constraint)) return undefined
    const written = tag.default
      ? [`[${tag.name}=${tag.default}]`]
      : tag.name.split(/\s*,\s*(?![^[]*\])/)

    for (const [index, one] of written.entries()) {
      const [, name = one, given] = /^\[(.*?)\s*=([^]*)\]$/.exec(one) ?? []
      const initial = types.write(given)
      if (given && !initial) return undefined
      parameters.push(
        name +
          (constraint && index === 0 ? ` extends ${constraint}` : '') +
          (initial ? ` = ${initial}` : '')
      )
    }
  }

  return parameters.length > 0 ? `<${parameters.join(', ')}>` : ''
}

const hasText = ({value, children}: BlockTag): boolean =>
  Boolean(value) || children.length > 0

/** Leaves of some tags only what the code does not say: their names and their text. */
export function strip(comment: DocComment, tags: BlockTag[]): void {
  for (const tag of tags) {
    tag.typeExpression = undefined
    if (tag.tag === 'template') tag.default = undefined
    if (tag.default === undefined) tag.optional = undefined
    tag.name &&= tag.name.replace(/^\.{3}|^(?:const|in|out) +/, '')
    if (tag.spacing) tag.spacing.beforeName = undefined
    if (tag.spacing && tag.children[0]?.type === 'paragraph')
      tag.spacing.beforeBody = undefined
  }

  // A list of names stays whole if one of them has text, and else goes.
  const keepsPlace = ({tag, name = ''}: BlockTag): boolean =>
    /^[^.]+$/.test(name) &&
    tags.some((other) => other.tag === tag && (hasText(other) || other.default))
  removeTags(
    comment,
    (tag) =>
      tags.includes(tag) && !hasText(tag) && !tag.default && !keepsPlace(tag)
  )
}
