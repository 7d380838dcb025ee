import {OptionError, suggest} from './options.js'

/** What else plugins ask about a tag, each with the built-in tags that have it. */
const traitRows = {
  /** Its comment is about the file, not about the code below. */
  aboutFile: 'fileoverview file overview module packageDocumentation',
  /** Its type, name and text are columns that can be lined up. */
  columns:
    'extends param property returns this throws type satisfies typedef yields',
  /** A compiler acts on it, even where it has no type. */
  compilerReads:
    'internal template overload callback import private protected readonly override',
  /** Without text, it tells a reader nothing. */
  compilerOnly: 'type import satisfies',
  /** It makes a class or an interface of the function below. */
  declaresClass: 'constructor interface record',
  /** It makes a function of its subject. */
  declaresFunction: 'function func method',
  /** Its text is the comment's description, under another name. */
  describes: 'description summary classdesc',
  /** It names an event, which the `@param` tags after it may describe. */
  firesEvent: 'fires emits',
  /** Another tool reads its text, such as a note for translators, or YAML. */
  foreignText: 'desc meaning alternateMessageId openapi swagger',
  /** It keeps its declaration out of the published documentation. */
  hides: 'internal private ignore hidden',
  /** `{@inheritDoc}` brings it along with the description. */
  inherited: `summary description remarks template typeParam param returns
    yields throws type default defaultValue`,
  /** It is only an instruction to a compiler or a generator, not for readers. */
  instructsTool: `suppress modifies lends idGenerator closurePrimitive struct dict
    unrestricted nocollapse noinline noalias nosideeffects nocompile externs
    satisfies meaning alternateMessageId openapi swagger`,
  /** Its own name says what its subject is. */
  namesKind:
    'class constructor interface record namespace function func method event',
  /** Its text names what the subject of its comment is a member of. */
  namesOwner: 'memberof memberOf',
  /** A name after it is that of its subject, whatever the code says. */
  namesSubject: `name alias namespace function func method event class member var
    constructor interface const constant`,
  /** It means nothing without text. */
  needsText:
    'borrows category description example import privateRemarks remarks since todo',
  /** TSDoc reads only one of it in a comment. */
  once: 'returns remarks deprecated',
  /** TypeScript may read it as a part of the `@typedef` or `@callback` before it. */
  partOfDefinition: 'template param property returns this type',
  /** API Extractor wants just one such tag. It does not count `@experimental`. */
  releaseStage: 'public beta alpha internal',
  /** Its text is sentences. That of others may be a name or a value. */
  sentences: `param property returns yields throws template typeParam typedef
    callback deprecated description remarks privateRemarks summary file
    fileoverview todo since extends this`,
  /** Documentation does not show it: the signature does, or it is not for readers. */
  unlisted: `import overload const constant constructor class function method
    name module export public suppress inheritDoc packageDocumentation
    privateRemarks static async memberof memberOf instance inner global kind
    inheritdoc exports`,
  /** Its text is a value of the language, such as `['a']`. */
  value: 'default defaultValue defaultvalue'
}

export type TagTrait = keyof typeof traitRows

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
  /** What kind of tag it is to TSDoc. Absent if TSDoc does not define it. */
  tsdoc?: 'block' | 'modifier' | undefined
  /** What else plugins ask about it. Default: none. */
  traits?: readonly TagTrait[]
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

const tsdocRows = {
  block: `param typeParam returns throws remarks privateRemarks example see
    deprecated defaultValue decorator`,
  modifier: `public beta alpha internal experimental override virtual sealed
    readonly eventProperty packageDocumentation`
}

/** Turns rows of tags around, to look up the rows that a tag is in. */
function byTag<Key extends string>(
  lists: Record<Key, string>
): Map<string, Key[]> {
  const keys = new Map<string, Key[]>()

  for (const key in lists) {
    for (const tag of lists[key].split(/\s+/))
      keys.set(tag, [...(keys.get(tag) ?? []), key])
  }

  return keys
}

function define(table: Map<string, KnownTag>, known: KnownTag): void {
  for (const spelling of [known.tag, ...(known.synonyms ?? [])]) {
    table.set(spelling, known)
  }
}

const builtIn = new Map<string, KnownTag>()
const traitsByTag = byTag(traitRows)
const tsdocByTag = byTag(tsdocRows)

for (const [tags, definition, group] of rows) {
  for (const tag of tags.split(' ')) {
    define(builtIn, {
      ...definition,
      group,
      tsdoc: tsdocByTag.get(tag)?.[0],
      traits: traitsByTag.get(tag) ?? [],
      tag,
      order: builtIn.size
    })
  }
}

/** Options may name a tag with its `@` or without. */
export const withoutAt = (tag: string): string =>
  tag[0] === '@' ? tag.slice(1) : tag

function checkTraits(tag: string, {traits}: TagDefinition): void {
  if (!Array.isArray(traits ?? []))
    throw new OptionError(
      `Cannot use ${JSON.stringify(traits)} for \`traits\` of \`@${tag}\`. Expected a list.`
    )

  for (const trait of traits ?? []) {
    if (Object.hasOwn(traitRows, trait)) continue
    throw new OptionError(
      `Unknown trait \`${trait}\` of \`@${tag}\`. ${suggest(String(trait), Object.keys(traitRows))}`
    )
  }
}

/** The built-in tags and a user's own, by every spelling. */
export function createTagTable(own?: TagDefinitions | null): TagTable {
  if (!own || Object.keys(own).length === 0) return builtIn
  const table = new Map(builtIn)
  const declared = new Set(Object.keys(own).map(withoutAt))

  for (const [key, definition] of Object.entries(own)) {
    const tag = withoutAt(key)
    checkTraits(tag, definition)
    const base: KnownTag = table.get(tag) ?? {
      tag,
      group: 'other',
      order: table.size
    }
    // After the last tag of the group that it joins.
    const last = [...table.values()].findLast(
      ({group}) => group === definition.group
    )
    const order = last && !table.has(tag) ? last.order + 0.5 : base.order
    // A declared tag is a tag of its own: no synonym, and no heir to another's.
    const synonyms = [
      ...(base.tag === tag ? (base.synonyms ?? []) : []),
      ...(definition.synonyms ?? [])
    ].filter((synonym) => !declared.has(synonym))
    const tsdoc = base.tag === tag ? base.tsdoc : undefined
    define(table, {...base, tsdoc, ...definition, synonyms, order, tag})
  }

  return table
}
