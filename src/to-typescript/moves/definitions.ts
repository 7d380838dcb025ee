// `@typedef`, `@callback` and `@overload`: tags that declare something by themselves.
import {
  appendDescription,
  findTags,
  removeTags,
  type BlockTag,
  type DocComment
} from '../../pipeline/kit.js'
import {bodyOf} from '../../plugins/shared/nodes.js'
import {indented} from '../code/edits.js'
import type {Node} from '../code/tree.js'
import type {Conversion} from '../conversion.js'
import {docOf, sectionText, textOf} from '../docs.js'
import {overloadOf} from './overloads.js'
import {
  entriesOf,
  isPlainObject,
  objectTypeOf,
  functionTypeOf,
  strip,
  typeParametersOf
} from './signature.js'
import {isModule, place, placeBelow} from './statements.js'

/** A tag that declares something, and the tags that say what. */
interface Definition {
  head: BlockTag
  kind: string
  parts: BlockTag[]
}

const partKinds = new Map([
  ['typedef', /^(?:property|type)$/],
  ['callback', /^(?:param|returns|this)$/],
  ['overload', /^(?:param|returns|this)$/]
])

function definitionsIn(
  conversion: Conversion,
  comment: DocComment
): Definition[] {
  const definitions: Definition[] = []
  let open: Definition | undefined

  for (const tag of findTags(comment)) {
    const kind = conversion.kindOf(tag)

    if (partKinds.has(kind)) {
      definitions.push((open = {head: tag, kind, parts: []}))
    } else if (open && partKinds.get(open.kind)!.test(kind)) {
      // After a typedef that has its type, `@type` is about the code below.
      if (kind === 'type' && open.head.typeExpression) continue
      open.parts.push(tag)
      if (kind === 'returns') open = undefined
    }
  }

  return definitions
}

function aliasedTypeOf(
  conversion: Conversion,
  {head, kind, parts}: Definition
): string | undefined {
  const {types} = conversion

  // TypeScript reads a callback without `@returns` as one that may return anything.
  if (kind === 'callback') return functionTypeOf(conversion, parts, 'any')

  const properties = parts.filter((tag) => conversion.kindOf(tag) !== 'type')
  const source =
    head.typeExpression ??
    parts.find((tag) => !properties.includes(tag))?.typeExpression
  // A type that is passed on under its own name would need a second name to be imported by.
  if (
    source?.replace(/^import\([^)]*\)\./, '') === head.name &&
    source !== head.name
  )
    return types.requote(source!)
  if (properties.length === 0) return types.write(source, true)
  const object = objectTypeOf(conversion, entriesOf(properties), true)
  if (!object || isPlainObject(source)) return object
  if (/^[Oo]bject\[\]$/.test(source!)) return `${object}[]`
  // The properties only describe a type that is already given.
  parts.length = 0
  return types.write(source, true)
}

/** In JavaScript a module exports each typedef. A list that exports its name does that too. */
function needsExport(conversion: Conversion, name: string): boolean {
  return (
    isModule(conversion) &&
    !conversion.code.statements.some(
      ({type, specifiers = []}) =>
        type === 'ExportNamedDeclaration' &&
        specifiers.some(({exported}) => exported!.name === name)
    )
  )
}

function aliasOf(
  conversion: Conversion,
  definition: Definition,
  typeParameters: string,
  isTopLevel: boolean
): string | undefined {
  const {semicolon, indent} = conversion.style
  const path = definition.head.name?.split('.') ?? []
  if (!/^[\p{ID_Continue}$]+(?:,[\p{ID_Continue}$]+)*$/u.test(path.join()))
    return undefined
  const type = aliasedTypeOf(conversion, definition)
  if (!type) return undefined
  const isExported = isTopLevel && needsExport(conversion, path[0]!)
  const name = path.pop()!
  const value = /^[|&]/.test(type) ? indented(`\n${type}`, indent) : ` ${type}`
  const alias = `type ${name}${typeParameters} =${value}${semicolon}`
  const code = path[0]
    ? `declare namespace ${path.join('.')} {${indented(`\n${alias}`, indent)}\n}`
    : alias
  return isExported ? `export ${code}` : code
}

/** Closure names a typedef by a variable with no value, which stays, since it is code. */
function typePlaceholder(
  conversion: Conversion,
  {head}: Definition,
  hosts: Node[]
): void {
  const variable = hosts.find(({type}) => type === 'VariableDeclarator')
  if (!variable || variable.init || variable.id!.name !== head.name) return
  conversion.edits.insert(variable.end, ': undefined')
  conversion.toDo(
    variable,
    'needs-code',
    `Remove the variable \`${head.name}\`, which only named the type, and import that with \`import type\``
  )
}

/** The migration has made a typedef of an `@enum`, whose comment is about its object. */
const isEnum = ({code}: Conversion, {head}: Definition): boolean =>
  code.text.startsWith('@enum', head.position?.start.offset)

/**
 * Writes what a comment declares as code, and tells whether the comment now documents that.
 *
 * @param hosts - The code below the comment, or below the stack that it is in.
 * @param modifiers - Those that an overload of a method has to repeat.
 */
export function moveDefinitions(
  conversion: Conversion,
  comment: DocComment,
  hosts: Node[],
  modifiers: string
): boolean {
  const {root} = conversion
  const definitions = definitionsIn(conversion, comment)
  if (definitions.length === 0) return false
  const templates = findTags(comment, 'template')
  const typeParameters = typeParametersOf(conversion, templates)
  if (typeParameters === undefined) return false

  const written = definitions.flatMap((definition) => {
    const code =
      definition.kind === 'overload'
        ? overloadOf(
            conversion,
            definition.parts,
            typeParameters,
            hosts,
            modifiers
          )
        : aliasOf(
            conversion,
            definition,
            typeParameters,
            place(conversion, comment).isTopLevel
          )
    return code ? [{...definition, code}] : []
  })
  if (written.length === 0) return false

  conversion.defining.add(comment)
  const own = new Set(written.flatMap(({head, parts}) => [head, ...parts]))
  const isOverload = written.some(({kind}) => kind === 'overload')
  const isAboutCode =
    isEnum(conversion, written[0]!) ||
    findTags(comment, 'param', 'returns', 'type').some((tag) => !own.has(tag))
  if (!isAboutCode) typePlaceholder(conversion, written[0]!, hosts)
  // The templates of a comment with a typedef are not those of the code below.
  if (!isOverload || !isAboutCode) strip(comment, templates)

  for (const {head, parts} of written) {
    const prose = parts.filter((tag) =>
      /^(?:param|returns)$/.test(conversion.kindOf(tag))
    )
    strip(comment, prose)
    removeTags(
      comment,
      (tag) => tag === head || (parts.includes(tag) && !prose.includes(tag))
    )
  }

  if (written.length === 1 && !isAboutCode) {
    const [{head, code}] = written as [(typeof written)[number]]
    appendDescription(comment, bodyOf(head))
    placeBelow(conversion, comment, [code], isOverload)
    return true
  }

  // Each gets a comment of its own. If no code is below, the first has the rest too.
  const documented = written.map(({head, parts, code}, index) => {
    const sections = comment.children.filter((section) =>
      own.has(section as BlockTag)
        ? parts.includes(section as BlockTag)
        : index === 0 && !isAboutCode
    )
    comment.children = comment.children.filter(
      (section) => !sections.includes(section)
    )
    const texts = sections.map((section) => sectionText(root, section))
    texts.splice(
      Number(sections[0]?.type === 'description'),
      0,
      textOf(root, head)
    )
    return docOf(...texts) + code
  })

  if (isAboutCode) place(conversion, comment, isOverload).insert(documented)
  else placeBelow(conversion, comment, documented, isOverload)
  return !isAboutCode
}
