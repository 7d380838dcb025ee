// `@import`, and the `import()` types that got a name, become `import type`.
import {
  findSyntaxFault,
  findTags,
  removeTags,
  type DocComment
} from '../../pipeline/kit.js'
import type {Conversion} from '../conversion.js'
import {place, placeBelow} from './statements.js'

interface Clause {
  /** The name of the default export, or `* as a`. */
  wholes: string[]
  names: string[]
  isMultiline?: boolean
}

/** `import type` takes a default or names, and not both. */
function statementsOf(
  {style: {padding, semicolon, indent}, types}: Conversion,
  {wholes, names, isMultiline}: Clause,
  from: string
): string[] {
  const list = isMultiline
    ? `{\n${names.map((name) => indent + name).join(',\n')}\n}`
    : `{${padding}${names.join(', ')}${padding}}`
  return [...wholes, ...(names[0] ? [list] : [])].map(
    (part) => `import type ${part} from ${types.requote(from)}${semicolon}`
  )
}

const specifierOf = (name: string, local: string): string =>
  name === local ? name : `${name} as ${local}`

const itemsOf = (list = ''): string[] =>
  list.split(',').flatMap((item) => item.trim() || [])

const importTag =
  /^([^{]*?)(?:\{([^}]*)\})?\s*\bfrom\s*((["'])(.*?)\4(?:\s*with\s*\{[^}]*\})?)\s*;?$/

function statementsOfTag(conversion: Conversion, value: string): string[] {
  const [, before, list, from, , module] = importTag.exec(value.trim()) ?? []
  if (!from) return []
  const [wholes, names] = [itemsOf(before), itemsOf(list)]
  const name = conversion.types.imports.exportedName(module!, 'default')
  if (name !== 'default' && /^[\w$]+$/.test(wholes[0] ?? ''))
    names.unshift(specifierOf(name, wholes.shift()!))
  const isMultiline = Boolean(list?.includes('\n'))
  return statementsOf(conversion, {wholes, names, isMultiline}, from)
}

/** Adds statements below the file's imports, and tells whether it has some. */
function addToImports(
  {code, edits, importing}: Conversion,
  text: string
): boolean {
  const end = code.statements.findIndex(
    ({type, directive}) => type !== 'ImportDeclaration' && !directive
  )
  const last = code.statements.slice(0, end === -1 ? undefined : end).at(-1)
  const at = last
    ? code.lineEnd(last.end)
    : importing.at(-1)?.position!.end.offset
  if (at !== undefined) edits.insert(at, `\n${text}`)
  return at !== undefined
}

/** Before the code and the definitions, and below what is said of the whole file. */
function addAtTop(conversion: Conversion, text: string): void {
  const {
    code,
    edits,
    defining: [definition]
  } = conversion
  const first = code.statements[0]
  const at = Math.min(
    first ? code.startWithComments(first) : code.text.length,
    definition?.position!.start.offset ?? Infinity
  )
  edits.insert(at, `${text}\n\n`, -4)
}

export function moveImports(conversion: Conversion, comment: DocComment): void {
  const statements: string[] = []

  for (const tag of findTags(comment, 'import')) {
    const own = statementsOfTag(conversion, tag.value ?? '')
    if (own.length === 0 || findSyntaxFault(own.join('\n'), 'ts')) continue
    statements.push(...own)
    removeTags(comment, (other) => other === tag)
  }

  if (statements.length === 0) return
  const {insert, isTopLevel} = place(conversion, comment)
  const text = statements.join('\n')

  if (isTopLevel && comment.position && comment.children.length === 0) {
    placeBelow(conversion, comment, [text])
    conversion.importing.push(comment)
  } else if (!addToImports(conversion, text)) {
    if (isTopLevel) insert([text])
    else addAtTop(conversion, text)
  }
}

/** Imports the names that the written types have come to use. */
export function addTypeImports(conversion: Conversion): void {
  const {edits, types} = conversion
  const used = new Set(edits.addedText.match(/[\w$]+/g))
  const clauses = new Map<string, Clause>()

  for (const {from, name, local} of types.imports.added.values()) {
    if (!used.has(local)) continue
    const clause = clauses.get(from) ?? {wholes: [], names: []}
    if (name === 'default') clause.wholes.push(local)
    else clause.names.push(specifierOf(name, local))
    clauses.set(from, clause)
  }

  const text = [...clauses]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([from, clause]) =>
      statementsOf(
        conversion,
        {...clause, names: clause.names.sort()},
        `'${from}'`
      )
    )
    .join('\n')
  if (text && !addToImports(conversion, text)) addAtTop(conversion, text)
}
