// The types that need no declaration: TypeScript's, and Closure's names for them.
import {findGlobal} from '../../../shared/global-names.js'

export interface BuiltIn {
  /** TypeScript's name for it. */
  name: string
  /** Closure lets it be null where it has no `!`. */
  isNullable?: boolean
  /** How many type arguments it needs under `strict`, or 0 if it takes none. */
  arity?: number | undefined
}

const keywords = new Set(
  'any bigint boolean const false globalThis never number object string symbol this true unknown void'.split(
    ' '
  )
)

export const isKeyword = (name: string): boolean => keywords.has(name)

const namespaces = /^(?:CSS|Intl|Reflect|Temporal|WebAssembly|globalThis)\./

const externs = new Map([
  ['Arguments', 'IArguments'],
  ['AsyncIteratorIterable', 'AsyncIterableIterator'],
  ['Audio', 'HTMLAudioElement'],
  ['CSSProperties', 'CSSStyleDeclaration'],
  ['GeolocationPositionOptions', 'PositionOptions'],
  ['IArrayLike', 'ArrayLike'],
  ['IDBKeyType', 'IDBValidKey'],
  ['IIterableResult', 'IteratorResult'],
  ['IObject', 'Object'],
  ['ITemplateArray', 'TemplateStringsArray'],
  ['IThenable', 'PromiseLike'],
  ['Image', 'HTMLImageElement'],
  ['IteratorIterable', 'IterableIterator'],
  ['IteratorLike', 'Iterator'],
  ['ObjectPropertyDescriptor', 'PropertyDescriptor'],
  ['Option', 'HTMLOptionElement'],
  ['Thenable', 'PromiseLike']
])

/** TypeScript has another name for these types when they have arguments. */
const genericExterns = new Map([
  ['HTMLCollection', 'HTMLCollectionOf'],
  ['NodeList', 'NodeListOf']
])

/** Interfaces without a constructor that Closure, too, has as interfaces. */
const interfaces = new Set(
  'ArrayBufferView ArrayLike AsyncGenerator AsyncIterable AsyncIterableIterator AsyncIterator EventListener Generator IArguments Iterable IterableIterator Iterator IteratorResult PromiseLike PropertyDescriptor ReadonlyArray ReadonlyMap ReadonlySet TemplateStringsArray'.split(
    ' '
  )
)

function libraryType(name: string): BuiltIn | undefined {
  const {isType, isClass, typeArguments} = findGlobal(name) ?? {}
  if (!isType) return undefined
  return {
    name,
    isNullable: Boolean(isClass) || interfaces.has(name),
    arity: typeArguments === undefined ? 0 : typeArguments || undefined
  }
}

export function builtInOf(
  written: string,
  hasArguments = false
): BuiltIn | undefined {
  if (keywords.has(written)) return {name: written, isNullable: false}
  const name = externs.get(written) ?? written.replace(/^webCrypto\./, '')
  const generic = hasArguments ? genericExterns.get(name) : undefined
  if (generic) return {...libraryType(generic)!, isNullable: true}
  return libraryType(name) ?? (namespaces.test(name) ? {name} : undefined)
}
