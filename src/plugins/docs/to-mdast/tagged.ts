// What JSDoc's tags say of a subject, whatever the code below them is.
import {
  hasTrait,
  plainText,
  type BlockTag,
  type Declaration,
  type Outline,
  type TagTable
} from '../../../pipeline/kit.js'
import {lastOf, ownersOf} from './model.js'

export interface Tagged {
  kind: string | undefined
  /** The whole name, if the tags give it or its owner. */
  path: string | undefined
  /** The code below is something else. */
  isDetached: boolean
  /** `@alias` tags that give a second name, not the first. */
  aliases: BlockTag[]
}

export interface Code {
  declaration: Declaration
  outline: Outline
  /** As `symbolNameOf` gives it. */
  name: string
}

export const isName = (text: string): boolean =>
  /^[\p{ID_Continue}$][\p{ID_Continue}$.#~:/@"-]*(?<![.:])$/u.test(text.trim())

function wordOf(tag: BlockTag | undefined): string | undefined {
  const text = tag && (tag.name ?? tag.value ?? plainText(tag))
  const word = text
    ?.replace(/^\{.*?\} */, '')
    .split('\n')[0]!
    .trim()
  return word && isName(word) ? word : undefined
}

function kindOf(tags: BlockTag[], table: TagTable): string | undefined {
  if (tags.some(({tag}) => tag === 'enum')) return 'enum'
  const kinds = tags
    .filter((tag) => hasTrait(table, tag, 'namesKind'))
    .map((tag) =>
      hasTrait(table, tag, 'declaresFunction')
        ? 'function'
        : tag.tag.replace('constructor', 'class').replace('record', 'interface')
    )
  return kinds.includes('interface') ? 'interface' : kinds[0]
}

/** A module is a document, so `module:a/b.c` is its `c`. */
export const withoutModule = (path: string): string =>
  path
    .replace(/^module:[^.#~]*(?:[.~]|\/(?=[^/.#~]*(?:#|$)))|^module:/, '')
    .replace(/\.prototype(?:\.|$)/, '#')
    .replace(/(?<=^|[.#~])event:/, '')

function markOf(tags: BlockTag[], code: Code | undefined): string {
  const has = (name: string): boolean => tags.some(({tag}) => tag === name)
  if (has('static') || has('inner')) return '.'
  return has('instance') || /#[^.]*$/.test(code?.name ?? '') ? '#' : '.'
}

/** The name that `@memberof` gives to something called `own`. */
export function placeIn(
  own: string,
  tags: BlockTag[],
  table: TagTable,
  code?: Code
): string {
  const written = wordOf(tags.find((tag) => hasTrait(table, tag, 'namesOwner')))
  const name = withoutModule(own)
  if (!written || /^module:[^.#~]*$/.test(written)) return name
  const owner = withoutModule(written)
  if (ownersOf(name).includes(owner.replace(/[.#~]$/, ''))) return name
  return /[.#~]$/.test(owner) ? owner + name : owner + markOf(tags, code) + name
}

/** @param text - The source of the comment. */
export function readTags(
  tags: BlockTag[],
  table: TagTable,
  code: Code | undefined,
  text: string
): Tagged {
  const kind = kindOf(tags, table)
  const hasOwner = tags.some((tag) => hasTrait(table, tag, 'namesOwner'))
  const last = code && lastOf(code.name)
  // After `@const {number}`, one word is a name only if nothing else gives one.
  const naming = tags.filter(
    (tag) =>
      hasTrait(table, tag, 'namesSubject') &&
      wordOf(tag) &&
      (!code || tag.children.length === 0 || tag.name)
  )
  const aliases = naming.filter(({tag}) => tag === 'alias')
  // An example that calls the code's own name shows that the alias is a second one.
  const isUsed = last && hasOwner && text.includes(`.${last}(`)
  const namer =
    naming.find(({tag}) => tag === 'name') ??
    naming.find((tag) => !aliases.includes(tag)) ??
    (isUsed ? undefined : aliases[0])
  const given = wordOf(namer)
  const isDetached =
    given !== undefined &&
    !aliases.includes(namer!) &&
    (kind === 'event' ||
      (lastOf(given) !== last && !(kind && code && canBe(kind, code))))
  const isGlobal = tags.some(({tag}) => tag === 'global')
  // `@method open` above `Door.open = …` only repeats the code.
  const repeats = given === last && !isDetached && !hasOwner && !isGlobal
  const own = given ?? (hasOwner || isGlobal ? last : undefined)

  return {
    kind,
    path:
      own && !(repeats && !code!.name.includes('~'))
        ? placeIn(own, tags, table, isDetached ? undefined : code)
        : undefined,
    isDetached,
    aliases: aliases.filter((tag) => tag !== namer)
  }
}

/** Whether code of another name may be the class or the namespace that tags declare. */
const canBe = (kind: string, {declaration, outline}: Code): boolean =>
  kind === 'class'
    ? declaration.kind === 'class' || declaration.kind === 'function'
    : kind === 'namespace' &&
      declaration.kind === 'variable' &&
      // A value that is short enough for the signature is no namespace, unless it is `{}`.
      (declaration.signature.endsWith(` ${declaration.name}`) ||
        (outline.value === 'object' && outline.members.length === 0))

/** A signature for what the code does not show: `chunk(array, [size])`. */
export function signatureOf(
  path: string,
  kind: string,
  tags: BlockTag[]
): string {
  const parameters = tags
    .filter(({tag, name}) => tag === 'param' && !/\w[.[]/.test(name ?? ''))
    .map(({name = '_', optional, typeExpression}) => {
      const dots = /^\s*\.{3}/.test(typeExpression ?? '') ? '...' : ''
      const own = dots + name.replace(dots, '')
      return optional ? `[${own}]` : own
    })
    .join(', ')
  const name = path.replace('#', '.prototype.')
  if (kind === 'class') return `new ${name}(${parameters})`
  if (kind === 'function' || kind === 'method') return `${name}(${parameters})`
  if (kind === 'event') return `event ${lastOf(path)}`
  return kind === 'property' || kind === 'variable' ? name : `${kind} ${name}`
}
