// The symbols that a file's code and its tags declare.
import {syntaxOf} from '../source/declarations.js'
import {assignedValueOf} from '../source/describe.js'
import {
  boundNames,
  outerStart,
  sourceOf,
  type Syntax
} from '../source/syntax.js'
import type {Declaration} from '../tree.js'
import {dottedNameOf, type Links} from './module-links.js'
import {bareTypeName, symbolNameOf} from './names.js'
import {shapeOf} from './shapes.js'
import type {SymbolKind, SymbolSummary, TagSummary} from './types.js'

export interface Doc {
  comment: string
  tags: TagSummary[]
  line: number
}

interface Heritage extends Syntax {
  superClass?: Syntax | null
  implements?: Syntax[] | null
  extends?: Syntax[] | null
}

/** The tags that say what their subject is. */
const kindsByTag = new Map<string, SymbolKind>([
  ['constructor', 'class'],
  ['class', 'class'],
  ['interface', 'interface'],
  ['record', 'interface'],
  ['enum', 'enum'],
  ['namespace', 'namespace']
])

const kindsByCode = new Map<string, SymbolKind>([
  ['class', 'class'],
  ['interface', 'interface'],
  ['enum', 'enum'],
  ['type', 'type'],
  ['namespace', 'namespace']
])

const heritageTags = new Set(['extends', 'augments', 'implements'])

/** `@typedef {Object} Size` declares a type, so its comment does not describe the code below. */
const definesType = ({tag, name}: TagSummary): boolean =>
  name !== undefined && (tag === 'typedef' || tag === 'callback')

function kindOfTags(tags: TagSummary[]): SymbolKind | undefined {
  let first: SymbolKind | undefined

  for (const {tag, name} of tags) {
    const kind = tag === 'typedef' && !name ? 'type' : kindsByTag.get(tag)
    if (kind === 'interface') return kind
    first ??= kind
  }

  return first
}

const templatesOf = (tags: TagSummary[]): string[] =>
  tags
    .filter(({tag}) => tag === 'template')
    .flatMap(({name}) => name?.match(/[\w$]+(?=\s*(?:[,=\]]|$))/g) ?? [])

const basesOfTags = (tags: TagSummary[]): string[] =>
  tags
    .filter(({tag}) => heritageTags.has(tag))
    .flatMap(
      ({typeExpression, value}) => typeExpression ?? value?.split(' ')[0] ?? []
    )

/** Leaves out what is absent or empty, which most fields of most symbols are. */
function compact(symbol: SymbolSummary): SymbolSummary {
  const result: Record<string, unknown> = {}

  for (const key in symbol) {
    const value = symbol[key as keyof SymbolSummary]
    const isEmpty = key !== 'parameters' && Array.isArray(value) && !value[0]
    if (value !== undefined && !isEmpty) result[key] = value
  }

  return result as unknown as SymbolSummary
}

export function symbolOfCode(
  text: string,
  declaration: Declaration,
  doc: Doc | undefined
): SymbolSummary | undefined {
  const name = symbolNameOf(declaration)
  if (name === undefined) return undefined
  const node = syntaxOf.get(declaration)!
  const value: Heritage = assignedValueOf(node)
  const own = doc?.tags.some(definesType) ? undefined : doc
  const tags = own?.tags ?? []
  const {parameters, typeParameters = [], modifiers, position} = declaration
  const heritage = (value.superClass ? [value.superClass] : [])
    .concat(value.extends ?? [], value.implements ?? [])
    .map((base) => sourceOf(text, base))
  const bases = heritage.concat(basesOfTags(tags)).map(bareTypeName)
  const {keys, takesAnyKey} = shapeOf(node, value)
  const codeKind =
    kindsByCode.get(declaration.kind) ??
    (value.type === 'ClassExpression'
      ? 'class'
      : parameters
        ? 'function'
        : 'value')
  const kind = kindOfTags(tags) ?? codeKind

  return compact({
    name,
    kind,
    codeKind: codeKind === kind ? undefined : codeKind,
    line: position.start.line,
    aliasOf: value === node ? undefined : dottedNameOf(value),
    superclass: value.superClass ? heritage[0] : undefined,
    bases: bases.length > 1 ? [...new Set(bases)] : bases,
    parameters,
    typeParameters: typeParameters
      .map(({name}) => name)
      .concat(templatesOf(tags)),
    keys,
    takesAnyKey,
    modifiers,
    tags,
    comment: own?.comment
  })
}

/** The properties that a class or a constructor sets on `this`, mostly with no comment. */
export function propertiesOfThis(
  text: string,
  {position}: Declaration,
  {name, line}: SymbolSummary
): SymbolSummary[] {
  const body = text.slice(position.start.offset, position.end.offset)
  const names = new Set(body.match(/(?<=\bthis\.)[\w$]+(?=\s*=[^=])/g))
  return [...names].map((own) => ({
    name: `${name}#${own}`,
    kind: 'value',
    line
  }))
}

/** `a` and `b` in `export const [a, b] = pair`, whose declaration has no one name. */
export function destructuredExports(
  program: Syntax,
  {imports, exports}: Links,
  locate: (offset: number) => {line: number}
): SymbolSummary[] {
  const names = new Set(
    exports.flatMap(([, {name, from}]) => (from ? [] : name))
  )
  // `const {a} = require('a')` is an import.
  for (const [name] of imports) names.delete(name)

  return (program.body as Syntax[])
    .flatMap((node) => (node.declaration ?? node).declarations ?? [])
    .filter(({id}) => id?.type.endsWith('Pattern'))
    .flatMap((node) =>
      boundNames(node)
        .filter((name) => names.has(name))
        .map((name) => ({
          name,
          kind: 'value',
          line: locate(outerStart(node)).line
        }))
    )
}

/** The types of `@typedef` and `@callback`, each with its `@property` tags. */
export function typesOfTags({tags, line, comment}: Doc): SymbolSummary[] {
  const symbols: SymbolSummary[] = []
  let owner: string | undefined

  for (const head of tags) {
    if (definesType(head)) {
      owner = head.name!
      const typeParameters = templatesOf(tags)
      symbols.push(
        compact({
          name: owner,
          kind: 'type',
          line,
          isVirtual: true,
          typeParameters,
          tags,
          comment
        })
      )
    } else if (owner && head.tag === 'property' && head.name) {
      symbols.push({
        name: `${owner}#${head.name}`,
        kind: 'value',
        line,
        isVirtual: true
      })
    }
  }

  return symbols
}

/** The tags whose value, if they have one, names their subject. */
const namingTags = new Set(
  'name alias namespace function func method event class member var'.split(' ')
)

const isMemberOf = ({tag}: TagSummary): boolean => /^memberof$/i.test(tag)

const namesSubject = (head: TagSummary): boolean =>
  namingTags.has(head.tag) || isMemberOf(head)

/** The symbol that tags such as `@memberof` and `@name` declare. To JSDoc, such a name is global. */
export function symbolOfTags(
  {tags, line, comment}: Doc,
  code: Declaration | undefined,
  described: SymbolSummary | undefined
): SymbolSummary | undefined {
  if (!tags.some(namesSubject)) return undefined
  const has = (name: string): boolean => tags.some(({tag}) => tag === name)
  const wordOf = (head: TagSummary | undefined): string | undefined =>
    /^[\w$.#~:/-]+$/.exec(head?.name ?? head?.value ?? '')?.[0]
  const named = wordOf(
    tags.find((head) => namingTags.has(head.tag) && wordOf(head))
  )
  const owner = wordOf(tags.find(isMemberOf))
  const own = named ?? (owner && /[\w$]+$/.exec(code?.name ?? '')?.[0])
  if (!own) return undefined
  const isInstance =
    has('instance') || (/#[^.]*$/.test(described?.name ?? '') && !has('static'))
  const mark = /[.#~]$/.test(owner ?? '') ? '' : isInstance ? '#' : '.'
  const name = owner && !own.startsWith(owner + mark) ? owner + mark + own : own

  return compact({
    ...described,
    name: name.replace('.prototype.', '#'),
    kind: kindOfTags(tags) ?? described?.kind ?? 'value',
    line,
    isVirtual: true,
    isGlobal: true,
    aliasOf: undefined,
    bases: described?.bases ?? basesOfTags(tags).map(bareTypeName),
    tags,
    comment
  })
}
