import {
  findTags,
  type BlockTag,
  type BodyContent,
  type Declaration,
  type DocComment,
  type Root
} from '../../../pipeline/kit.js'
import {
  definesType,
  hasTagWith,
  hasTrait,
  type TagTable
} from '../../shared/tags.js'
import {cleanDeclaration, createCommentRemover} from './signatures.js'

/** What one comment, or one definition in it, says. */
export interface Documentation {
  description: BodyContent[]
  tags: BlockTag[]
  declaration?: Declaration | undefined
}

/** What gets a heading: a declaration with its overloads, or a typedef. */
export interface Entry {
  name: string
  signatures: string[]
  documentation: Documentation[]
  members: Entry[]
}

export interface Selection {
  /** Include what the file does not export. */
  unexported: boolean | undefined
  /** Include what is marked as internal, private or hidden. */
  internal: boolean | undefined
}

const descriptionOf = ({children: [first]}: DocComment): BodyContent[] =>
  first?.type === 'description' ? first.children : []

/** A `@type` alone is for the compiler. */
const saysSomething = (comment: DocComment, table: TagTable): boolean =>
  comment.children.some(
    (node) =>
      node.children.length > 0 ||
      (node.type === 'blockTag' && !hasTrait(table, node, 'compilerOnly'))
  )

/** Sorts a file's comments into its introduction and its entries. */
export function readEntries(
  root: Root,
  table: TagTable,
  selection: Selection
): {introduction: Documentation[]; entries: Entry[]} {
  const clean = createCommentRemover(root, root.source.comments)
  const introduction: Documentation[] = []
  const top: Array<[number, Entry]> = []
  const documented = new Map<Declaration, Documentation>()
  const hidden = new Set<Declaration | null | undefined>()

  for (const comment of root.children) {
    if (comment.verbatim === 'legal') continue
    const tags = findTags(comment)

    if (!selection.internal && hasTagWith(table, comment, 'hides')) {
      hidden.add(comment.documents)
    } else if (hasTagWith(table, comment, 'aboutFile')) {
      introduction.push({description: descriptionOf(comment), tags})
    } else if (
      tags.some((tag) => definesType(table, tag) && tag.name) &&
      !isEnum(comment)
    ) {
      if (!comment.documents?.local)
        top.push(
          ...definitionsOf(comment, table).map((entry): [number, Entry] => [
            comment.position?.start.offset ?? 0,
            entry
          ])
        )
    } else if (comment.documents && saysSomething(comment, table)) {
      documented.set(comment.documents, {
        description: descriptionOf(comment),
        tags,
        declaration: cleanDeclaration(comment.documents, clean)
      })
    }
  }

  // A script exports nothing, and all that it documents is its API.
  const wantsAll =
    selection.unexported ?? !root.declarations.some(({exported}) => exported)
  const entries = new Map<Declaration | null | undefined, Entry>()
  const byName = new Map<string, Entry>()

  for (const declaration of root.declarations) {
    const {parent, local, exported, modifiers, kind} = declaration
    const isPrivate = !selection.internal && modifiers.includes('private')
    if (
      local ||
      isPrivate ||
      hidden.has(declaration) ||
      !(exported || wantsAll)
    )
      continue
    const owner = entries.get(parent)
    if (
      (parent && !owner) ||
      (kind === 'export' && !documented.has(declaration))
    )
      continue
    const name = (owner ? `${owner.name}.` : '') + nameOf(declaration)
    let entry = byName.get(name)

    if (!entry) {
      entry = {name, signatures: [], documentation: [], members: []}
      byName.set(name, entry)
      if (owner) owner.members.push(entry)
      else top.push([declaration.position.start.offset!, entry])
    }

    entries.set(declaration, entry)
    const documentation = documented.get(declaration)
    if (!declaration.implementation)
      entry.signatures.push(clean(declaration.signature))
    if (documentation)
      entry.documentation[declaration.implementation ? 'unshift' : 'push'](
        documentation
      )
  }

  return {
    introduction,
    entries: withDocumentation(
      top.sort(([a], [b]) => a - b).map(([, entry]) => entry)
    )
  }
}

/** A typedef with the name of the object below it stands for an enum. */
const isEnum = (comment: DocComment): boolean =>
  findTags(comment, 'typedef').some(
    ({name}) => name === comment.documents?.name
  )

function nameOf({name, kind, parent}: Declaration): string {
  if (name !== undefined) return name.replace(/^(?:module\.)?exports\./, '')
  return kind === 'signature' ? '(signature)' : parent ? '(member)' : 'default'
}

const withDocumentation = (entries: Entry[]): Entry[] =>
  entries
    .map((entry) => ({...entry, members: withDocumentation(entry.members)}))
    .filter(
      ({documentation, members}) => documentation.length + members.length > 0
    )

function definitionsOf(comment: DocComment, table: TagTable): Entry[] {
  const entries: Entry[] = []
  let tags: BlockTag[] = []
  let description = descriptionOf(comment)

  for (const tag of findTags(comment)) {
    if (!definesType(table, tag) || !tag.name) {
      tags.push(tag)
      continue
    }

    if (entries.length > 0) [tags, description] = [[], []]
    const type = tag.typeExpression?.trim() ?? ''
    // The table of its properties or parameters says more than `= object`.
    const signature = `type ${tag.name}${/^(?:object)?$/i.test(type) ? '' : ` = ${type}`}`
    entries.push({
      name: tag.name,
      signatures: [signature],
      documentation: [{description: [...description, ...tag.children], tags}],
      members: []
    })
  }

  // `@typedef {import('./a').B} B` is an import.
  return entries.filter(
    ({documentation: [first], signatures: [signature]}) =>
      first!.description.length + first!.tags.length > 0 ||
      !signature!.includes('= import(')
  )
}
