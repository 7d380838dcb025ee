/** What a tag is. The parser, the printer and the plugins all read this. */
export interface TagDefinition {
  /** Braces may follow the tag. `argument` braces hold something else. */
  type?: boolean | 'argument'
  /** Without braces, what follows is still a type, not prose. */
  bareType?: boolean
  /** A name follows the type; `list` allows several, with commas. */
  name?: boolean | 'list'
  /**
   * By default Markdown that hangs under the tag. A `section` is Markdown that
   * does not; an `example` is Markdown only if it has a fence.
   */
  body?: 'section' | 'example' | 'literal' | undefined
  /** Other spellings, which `normalizeTags` replaces. */
  synonyms?: readonly string[]
  /** Tags of one group sort together. */
  group?: string
}

export type TagDefinitions = Readonly<Record<string, TagDefinition>>

export interface KnownTag extends TagDefinition {
  /** The preferred spelling. */
  tag: string
  /** Its place in the default order. */
  order: number
}

export type TagTable = ReadonlyMap<string, KnownTag>

const typed: TagDefinition = {type: true}
const named: TagDefinition = {type: true, name: true}
const heritage: TagDefinition = {type: true, bareType: true}
const section: TagDefinition = {body: 'section'}
const literal: TagDefinition = {body: 'literal'}

/** Tags, their definition and their group, in the default order. */
const rows: Array<[string, TagDefinition, string]> = [
  ['license preserve copyright', literal, 'legal'],
  ['import', literal, 'import'],
  ['fileoverview file overview', section, 'summary'],
  ['summary description classdesc', section, 'summary'],
  ['remarks privateRemarks', section, 'summary'],
  ['desc meaning alternateMessageId', literal, 'summary'],
  ['module name alias memberof memberOf namespace', literal, 'identity'],
  ['function func method class kind event', literal, 'identity'],
  ['template typeParam', {type: true, name: 'list'}, 'parameter'],
  ['typedef callback', named, 'definition'],
  ['overload', {}, 'definition'],
  ['type satisfies enum this', heritage, 'type'],
  ['extends augments implements', heritage, 'type'],
  ['const constant define', typed, 'type'],
  ['member var', named, 'type'],
  ['property', {...named, synonyms: ['prop']}, 'parameter'],
  ['param', {...named, synonyms: ['arg', 'argument']}, 'parameter'],
  ['yields', {...typed, synonyms: ['yield']}, 'result'],
  ['returns', {...typed, synonyms: ['return']}, 'result'],
  ['throws', {...typed, synonyms: ['exception']}, 'error'],
  ['deprecated', {}, 'deprecation'],
  ['see', {}, 'reference'],
  ['public', typed, 'release'],
  ['beta alpha internal experimental', {}, 'release'],
  ['private protected package export final', typed, 'modifier'],
  ['constructor interface record abstract struct dict', {}, 'modifier'],
  ['unrestricted nocollapse noinline noalias nosideeffects', {}, 'modifier'],
  ['nocompile externs async generator static instance inner', {}, 'modifier'],
  ['override inheritDoc inheritdoc virtual sealed readonly', {}, 'modifier'],
  ['eventProperty ignore hidden global', {}, 'modifier'],
  ['suppress modifies lends', {type: 'argument'}, 'modifier'],
  ['idGenerator closurePrimitive', {type: 'argument'}, 'modifier'],
  ['default defaultValue defaultvalue', literal, 'other'],
  ['since version author category group access', literal, 'other'],
  ['tutorial document decorator fires emits listens', literal, 'other'],
  ['requires mixes borrows exports external host', literal, 'other'],
  ['openapi swagger', literal, 'other'],
  ['todo note', {}, 'other'],
  ['example', {body: 'example'}, 'example'],
  ['packageDocumentation', section, 'package']
]

function define(table: Map<string, KnownTag>, known: KnownTag): void {
  for (const spelling of [known.tag, ...(known.synonyms ?? [])]) {
    table.set(spelling, known)
  }
}

const builtIn = new Map<string, KnownTag>()

for (const [tags, definition, group] of rows) {
  for (const tag of tags.split(' ')) {
    define(builtIn, {...definition, group, tag, order: builtIn.size})
  }
}

export const withoutAt = (tag: string): string =>
  tag[0] === '@' ? tag.slice(1) : tag

/** The built-in tags and a user's own, by every spelling. */
export function createTagTable(own?: TagDefinitions | null): TagTable {
  if (!own || Object.keys(own).length === 0) return builtIn
  const table = new Map(builtIn)
  const declared = new Set(Object.keys(own).map(withoutAt))

  for (const [key, definition] of Object.entries(own)) {
    const tag = withoutAt(key)
    const base: KnownTag = table.get(tag) ?? {
      tag,
      group: 'other',
      order: table.size
    }
    // A declared tag is a tag of its own: no synonym, and no heir to another's.
    const synonyms = [
      ...(base.tag === tag ? (base.synonyms ?? []) : []),
      ...(definition.synonyms ?? [])
    ].filter((synonym) => !declared.has(synonym))
    define(table, {...base, ...definition, synonyms, tag})
  }

  return table
}
