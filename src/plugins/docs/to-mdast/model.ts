// What a document says, before it is Markdown or JSON.
import type {
  BlockTag,
  BodyContent,
  Declaration,
  Root,
  TagTable
} from '../../../pipeline/kit.js'

/** What one comment, or one definition in it, says. */
export interface Documentation {
  description: BodyContent[]
  tags: BlockTag[]
  declaration?: Declaration | undefined
  parts?: Part[]
}

/** What a comment inside a signature says of a piece of it. */
export interface Part extends Documentation {
  /** A parameter or its member, a member of the result, or one of a union. */
  of: 'parameter' | 'result' | 'union'
  name: string
  type: string | undefined
  optional: boolean
}

/** One declaration, by code or by tags. Several may share an entry. */
export interface Item {
  /** As in the index: `Map.create`, `Map#get`. */
  path: string
  /** Its path by the code alone, before a tag such as `@memberof` moved it. */
  scope: string
  kind: string
  signature: string
  start: {line: number; offset?: number | undefined} | undefined
  declaration?: Declaration | undefined
  documentation?: Documentation | undefined
  /** Its comment has only a type, which is worth showing in a member. */
  isTerse?: boolean
  /** Tags say that it is API, or that its owner is. */
  isDeclared?: boolean
  isHidden?: boolean
  /** It only exports another item, whose entry gets its comment. */
  isExport?: boolean
  /** The item that it repeats, as `a.f` does `f` in `const a = {f}`. */
  copyOf?: Item
  /** What to call a default export or `module.exports`, by its value. */
  valueName?: string | undefined
}

/** What reading the items of one file needs. */
export interface Reader {
  root: Root
  table: TagTable
  /** Takes the doc comments out of a piece of code. */
  clean: (code: string) => string
  asWritten: boolean
}

/** Something that may have its entry in another document. */
export interface Mention {
  name: string
  /** The keys of the symbols whose entries it may link to, the best first. */
  symbols: string[]
}

/** What gets a heading: all declarations of one name, or what tags declare. */
export interface Entry extends Mention {
  kind: string
  line: number | undefined
  /** Its name in the index, which is the scope of its links. */
  scope: string
  /** It is a member of a class itself, and not of its instances. */
  isStatic?: boolean
  /** The other names that it is exported under. */
  aliases: string[]
  signatures: string[]
  documentation: Documentation[]
  members: Entry[]
  inherited: Array<{from: Mention; members: Mention[]}>
}

export interface Reexport extends Mention {
  /** The name of its entry, if that is another. */
  original: string | undefined
}

export interface Contents {
  /** The name after `@module`. */
  module: string | undefined
  introduction: Documentation[]
  entries: Entry[]
  reexports: Reexport[]
  /** The exports that have no entry, since they have no comment. */
  undocumented: string[]
}

export interface Selection {
  /** Keep signatures as the source has them, as version 1 of the JSON does, unless that misleads. */
  asWritten?: boolean
  /** Include what the file does not export. */
  unexported?: boolean | null | undefined
  /** Include what has no comment. */
  undocumented?: boolean | null | undefined
  /** Include what is marked as internal, private or hidden. */
  internal?: boolean | null | undefined
}

export const keyOf = ({file, name}: {file: string; name: string}): string =>
  `${file}:${name}`

/** `a` and `a.b` for `a.b#c`. */
export const ownersOf = (path: string): string[] =>
  Array.from(path.matchAll(/(?<=[^.#~])[.#~]/g), ({index}) =>
    path.slice(0, index)
  )

export const lastOf = (path: string): string => /[^.#~]*$/.exec(path)![0]
