// Fills in `{@inheritDoc}`, from the comments that the index has.
import {
  createComment,
  hasTrait,
  linkOf,
  parseSections,
  plainText,
  preferredSpelling,
  symbolNameOf,
  walk,
  type AnyNode,
  type BlockTag,
  type BodyContent,
  type DocComment,
  type InlineTag,
  type ProjectIndex,
  type ProjectSymbol,
  type Root,
  type Section,
  type TagTable
} from '../../../pipeline/kit.js'
import {paragraph, text} from '../../shared/nodes.js'
import {privateMarker, removePrivateRemarks} from '../../shared/private-text.js'
import {isName} from './tagged.js'
import {
  isHiddenSymbol,
  keysOfTarget,
  overriddenBy,
  type Scope
} from './symbols.js'

interface Search {
  index: ProjectIndex
  table: TagTable
  /** The comments on the way here, since two may inherit from each other. */
  seen: Set<ProjectSymbol>
}

const isRequest = (node: AnyNode): node is InlineTag | BlockTag =>
  'tag' in node && String(node.tag).toLowerCase() === 'inheritdoc'

/** The comment with the text that it inherits. The given one is not changed. */
export function withInherited(
  comment: DocComment,
  file: string,
  index: ProjectIndex,
  table: TagTable
): DocComment {
  const name = (comment.documents && symbolNameOf(comment.documents)) ?? ''
  const search = {index, table, seen: new Set<ProjectSymbol>()}
  return {...comment, children: fill(comment.children, {file, name}, search)}
}

/** A comment for each member that has none, and overrides one that has. */
export function impliedComments(
  root: Root,
  file: string,
  index: ProjectIndex,
  table: TagTable
): DocComment[] {
  return root.declarations.flatMap((documents) => {
    const name = symbolNameOf(documents) ?? ''
    const {kind, local, implementation} = documents
    if (
      !name.includes('#') ||
      local ||
      implementation ||
      kind === 'constructor'
    )
      return []
    const [first, ...others] = index.declaredIn(file, name)
    const isFirst = first?.line === documents.position.start.line
    if (!isFirst || [first, ...others].some(({comment}) => comment)) return []
    const request: BlockTag = {
      type: 'blockTag',
      tag: 'inheritDoc',
      children: []
    }
    const comment = withInherited(
      createComment(documents, [request]),
      file,
      index,
      table
    )
    return comment.children.some(({children}) => children.length > 0)
      ? comment
      : []
  })
}

function fill(sections: Section[], scope: Scope, search: Search): Section[] {
  const request = findRequest(sections)
  if (!request) return sections
  const written =
    request.type === 'inlineTag' ? linkOf(request)?.target : plainText(request)
  const target =
    request.type === 'inlineTag' || isName(written!) ? written : undefined
  const {index} = search
  const sources = target
    ? index.resolveTarget(target, scope.file, scope.name)
    : []
  const inherited = firstText(
    target
      ? [...sources, ...sources.flatMap((one) => overriddenBy(index, one))]
      : overriddenBy(index, scope),
    search
  )
  const link: InlineTag = {type: 'inlineTag', tag: 'link', value: target ?? ''}
  const [first] = inherited ?? []
  const blocks =
    first?.type === 'description'
      ? first.children
      : target && !inherited
        ? [paragraph(text('See '), link, text('.'))]
        : []
  const own = sections.filter(
    (node): node is BlockTag => node.type === 'blockTag' && !isRequest(node)
  )
  // Prose may follow a bare `@inheritDoc`.
  const after = request.type === 'blockTag' && !target ? request.children : []
  const description =
    sections[0]?.type === 'description' ? sections[0].children : []
  const isInside = description.some(
    (node) => node.type === 'paragraph' && node.children.some(isRequest)
  )
  const children = isInside
    ? description.flatMap((node) => putIn(node, blocks))
    : [...blocks, ...description, ...after]

  return [
    {type: 'description', children},
    ...own.map((tag) => ({
      ...tag,
      children: tag.children.flatMap((node) => putIn(node, []))
    })),
    ...missingTags(own, inherited ?? [], search.table)
  ]
}

/** `@override` asks too, in a comment that has no description. */
function findRequest(sections: Section[]): InlineTag | BlockTag | undefined {
  let request: InlineTag | BlockTag | undefined
  walk({type: 'root', children: sections}, (node) => {
    if (isRequest(node)) request ??= node
  })
  const isBare =
    sections[0]?.type === 'blockTag' &&
    sections.some((node) => node.type === 'blockTag' && node.tag === 'override')
  return (
    request ??
    (isBare ? {type: 'inlineTag', tag: 'inheritDoc', value: ''} : undefined)
  )
}

/** Parts a paragraph where it has the request, and puts blocks between. */
function putIn(node: BodyContent, blocks: BodyContent[]): BodyContent[] {
  if (node.type !== 'paragraph') return [node]
  const at = node.children.findIndex(isRequest)
  if (at === -1) return [node]
  const [before, after] = [
    node.children.slice(0, at),
    node.children.slice(at + 1)
  ].map((parts) => {
    const nodes = parts.map((part, index) => {
      if (part.type !== 'text') return part
      const value = index === 0 ? part.value.trimStart() : part.value
      return text(index === parts.length - 1 ? value.trimEnd() : value)
    })
    return nodes.some(plainText) ? [paragraph(...nodes)] : []
  })
  return [...before!, ...blocks, ...after!]
}

/** The public text of the first symbol that has some. */
function firstText(
  symbols: ProjectSymbol[],
  search: Search
): Section[] | undefined {
  const {index, table, seen} = search

  for (const symbol of symbols) {
    if (!symbol.comment || seen.has(symbol)) continue
    seen.add(symbol)
    if (isHiddenSymbol(index, table, symbol)) continue
    const sections = publicSections(symbol.comment, table)

    // Its links mean what they do where they were written.
    walk({type: 'root', children: sections}, (node) => {
      const link = linkOf(node)
      if (link) node.data = {symbols: keysOfTarget(index, link.target, symbol)}
    })

    return fill(sections, symbol, search)
  }

  return undefined
}

/** No plugin has seen the index's comments, so private text is still in them. */
function publicSections(source: string, table: TagTable): Section[] {
  const comment: DocComment = {type: 'docComment', children: []}

  try {
    comment.children = parseSections(source)
  } catch {
    // It is past a limit, which its own file reports.
  }

  removePrivateRemarks(comment, table)
  // Without positions, a sample cannot be told from indented prose.
  return comment.children.filter(
    (node) => !privateMarker.test(JSON.stringify(node).replaceAll('\\n', ' '))
  )
}

/** The inherited tags of which a comment has none of its own. */
function missingTags(
  own: BlockTag[],
  inherited: Section[],
  table: TagTable
): BlockTag[] {
  const idOf = ({tag, name = ''}: BlockTag): string =>
    `${preferredSpelling(table, tag)} ${name}`
  const taken = new Set(own.map(idOf))

  return inherited.filter(
    (node): node is BlockTag =>
      node.type === 'blockTag' &&
      hasTrait(table, node, 'inherited') &&
      !taken.has(idOf(node))
  )
}
