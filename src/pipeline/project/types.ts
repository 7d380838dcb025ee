import type {BlockTag, Parameter} from '../tree.js'

/** The head of a tag. For a literal tag such as `@memberof`, `value` is its first line. */
export type TagSummary = Pick<
  BlockTag,
  'tag' | 'typeExpression' | 'name' | 'optional' | 'default' | 'value'
>

/** What code and tags together make of a declaration: `@enum` on a variable is an enum. */
export type SymbolKind =
  | 'class'
  | 'interface'
  | 'enum'
  | 'type'
  | 'namespace'
  | 'function'
  | 'value'
  | 'module'

export interface SymbolSummary {
  /**
   * Its place in the file: `Map`, `ol.Map`, `Map.create` for a static member,
   * `Map#get` for one of the instances, `mixin~Base` inside a function. A whole
   * module has none.
   */
  name: string
  kind: SymbolKind
  /** What its code alone makes of it, if that is not `kind`. */
  codeKind?: SymbolKind
  line: number
  /** Tags alone declare it, as `@typedef` and `@memberof` can. */
  isVirtual?: boolean
  /** Its name means the same in all files, as in a script or with `@memberof`. */
  isGlobal?: boolean
  /** The dotted name that it is set to. */
  aliasOf?: string
  /** The source text after `extends` in a class. */
  superclass?: string
  /** All that it extends or implements, by its code or its tags, without type arguments. */
  bases?: string[]
  parameters?: Parameter[]
  /** From its code or its `@template` tags. */
  typeParameters?: string[]
  /** All the keys of the object literal or the type literal that it is. */
  keys?: string[]
  /** It is a class or an interface with an index signature, or a class that sets keys which it computes. */
  takesAnyKey?: boolean
  modifiers?: string[]
  /** By their preferred spelling. */
  tags?: TagSummary[]
  /** Its doc comment, for `parseSections`. */
  comment?: string
}

/**
 * What a name stands for. With `from`, `name` is an export of that module, or
 * empty for all of it. Without, it is a dotted name in the file.
 */
export interface Binding {
  name: string
  from?: string
  /** `name` is a Closure namespace, whatever the file declares. */
  isGlobal?: boolean
}

/** All that the index knows of a file. Plain data, to cache or to send to a worker. */
export interface FileSummary {
  /** Absolute, with forward slashes. */
  path: string
  /** `script` covers `goog.provide`. */
  format: 'esm' | 'commonjs' | 'goog.module' | 'script'
  /** Why it says nothing, if the file does not parse. */
  error?: string
  symbols: SymbolSummary[]
  /** Local names, with what they import. */
  imports: Array<[string, Binding]>
  /** Exported names, with what they export. `module.exports = a` has an empty name. */
  exports: Array<[string, Binding]>
  /** The modules of `export * from`. */
  exportsAll: string[]
  /** The namespaces of `goog.provide` and `goog.module`, and the name after `@module`. */
  provides: string[]
  /** The classes and objects to which it adds members at run time, as `Object.assign(Van.prototype, a)` does. */
  extendedNames?: string[]
  /** With `error`, the names that it seems to declare. */
  unreadNames?: string[]
}

export interface ProjectSymbol extends SymbolSummary {
  /** The `path` of its file's summary. */
  file: string
}
