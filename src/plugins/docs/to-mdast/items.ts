// Lists all that a file's code and tags declare, each under its whole name.
import {
  hasTrait,
  outlineOf,
  symbolNameOf,
  type Declaration,
  type DocComment,
  type Outline,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'
import {sourceOf} from '../../shared/nodes.js'
import {definesType} from '../../shared/tags.js'
import {
  documentationOf,
  hides,
  saysSomething,
  splitDefinitions,
  tagsOf
} from './documentation.js'
import {ownersOf, type Item, type Reader} from './model.js'
import {placeMembers} from './owners.js'
import {addParts} from './parts.js'
import {cleanDeclaration, createCommentRemover} from './signatures.js'
import {placeIn, readTags, signatureOf} from './tagged.js'

function nameOf(root: Root, declaration: Declaration): string | undefined {
  const {kind, parent, names} = declaration
  const name = symbolNameOf(declaration)
  if (name !== undefined || kind === 'parameter' || kind === 'assignment')
    return name
  // `export {a as b}`, `export * as b`, and `export = a`.
  if (kind === 'export') return names?.[0]?.name ?? 'exports'
  const owner = parent && !declaration.local && nameOf(root, parent)
  if (owner) return `${owner}.(${kind === 'signature' ? kind : 'member'})`
  return parent ? undefined : outlineOf(root, declaration).names[0]
}

function kindOf(
  {kind, parameters}: Declaration,
  {value}: Outline,
  name: string
): string {
  const isMember = ownersOf(name).length > 0 && !/^exports\.[^.#]*$/.test(name)
  if (kind === 'getter' || kind === 'setter') return 'property'
  if (kind !== 'assignment' && kind !== 'export') return kind
  if (value === 'class') return 'class'
  if (parameters) return isMember ? 'method' : 'function'
  return isMember ? 'property' : 'variable'
}

function itemOfCode(
  declaration: Declaration,
  name: string,
  {root, clean, asWritten}: Reader
): Item {
  const outline = outlineOf(root, declaration)
  const isNamed = outline.value === 'class' || outline.value === 'function'

  return {
    path: name,
    scope: name,
    kind: kindOf(declaration, outline, name),
    signature: clean(
      asWritten && outline.value !== 'arrow'
        ? declaration.signature
        : outline.signature
    ),
    start: declaration.position.start,
    declaration,
    isHidden: declaration.modifiers.includes('private'),
    valueName: isNamed ? outline.valueName : undefined
  }
}

function itemsOfDefinitions(comment: DocComment, {table}: Reader): Item[] {
  const tags = tagsOf(comment)
  const hasOwner = tags.some((tag) => hasTrait(table, tag, 'namesOwner'))

  return splitDefinitions(comment, table).flatMap(([tag, documentation]) => {
    const path = placeIn(tag.name!, tags, table)
    const isPlaced = hasOwner || ownersOf(path).length > 0
    // Inside a function, a bare `@typedef` is a local type, but a `@callback` tells how to call.
    if (comment.documents?.local && !isPlaced && tag.typeExpression) return []
    const type = tag.typeExpression?.trim() ?? ''
    // The table of its properties or parameters says more than `= object`.
    const value = /^(?:object)?$/i.test(type) ? '' : ` = ${type}`
    return {
      path,
      scope: tag.name!,
      kind: 'type',
      signature: `type ${tag.name}${value}`,
      start: comment.position?.start,
      documentation,
      isDeclared: true,
      isHidden: tags.some((one) => hides(table, one))
    }
  })
}

/** Describes the item of the code below a comment, or returns one that only its tags declare. */
function readComment(
  comment: DocComment,
  own: Item | undefined,
  {root, table, clean}: Reader
): Item | undefined {
  const tags = tagsOf(comment)
  const code = own && {
    declaration: own.declaration!,
    outline: outlineOf(root, own.declaration!),
    name: own.scope
  }
  const tagged = readTags(tags, table, code, sourceOf(root, comment))
  const {path, isDetached, aliases} = tagged
  const documentation = documentationOf(comment, table, aliases)
  const isCalled = documentation.tags.some(({tag}) =>
    /^(?:param|returns)$/.test(tag)
  )
  const item: Item | undefined =
    own && !isDetached
      ? own
      : path === undefined
        ? undefined
        : {
            path,
            scope: path,
            kind: 'property',
            signature: '',
            start: comment.position?.start
          }
  if (!item) return undefined
  const {declaration} = item
  const isValue = item.kind === 'property' || item.kind === 'variable'
  const isAccessor = /^[gs]etter$/.test(declaration?.kind ?? '')
  const kind =
    tagged.kind ?? (isValue && isCalled && !isAccessor ? 'function' : item.kind)
  const isMoved = path !== undefined && path !== item.scope

  if (!(kind === 'function' && item.kind === 'method')) item.kind = kind
  item.path = path ?? item.path
  item.isHidden ||= tags.some((tag) => hides(table, tag))
  item.isTerse = !saysSomething(comment, table)
  if (!item.isTerse || documentation.tags.length > 0)
    item.documentation = documentation
  if (declaration)
    documentation.declaration = {
      ...cleanDeclaration(declaration, clean),
      signature: item.signature
    }
  // A wrapper function has no name, and `@class` in it tells API from helpers.
  item.isDeclared =
    !declaration ||
    path !== undefined ||
    (declaration.local && !declaration.parent && tagged.kind !== undefined)

  if (kind === 'enum' && declaration && declaration.kind !== 'enum') {
    // The members of an `@enum` are in its value.
    const {start, end} = declaration.position
    item.signature = clean(root.source.text.slice(start.offset, end.offset))
  } else if (!declaration || (isMoved && !showsTypes(declaration))) {
    item.signature = signatureOf(item.path, kind, documentation.tags)
  }

  return item === own ? undefined : item
}

const showsTypes = ({kind, parameters = []}: Declaration): boolean =>
  /^(?:class|interface|type|enum)$/.test(kind) ||
  parameters.some(({typeExpression}) => typeExpression)

/** @param comments - Those that are not about the file. */
export function readItems(
  root: Root,
  comments: DocComment[],
  table: TagTable,
  asWritten = false
): Item[] {
  const clean = createCommentRemover(root, root.source.comments)
  const reader = {root, table, clean, asWritten}
  const ofCode = new Map<Declaration | null | undefined, Item>()
  const ofTags: Item[] = []

  for (const declaration of root.declarations) {
    const name = nameOf(root, declaration)
    if (name !== undefined)
      ofCode.set(declaration, itemOfCode(declaration, name, reader))
  }

  for (const comment of comments) {
    const own = ofCode.get(comment.documents)
    const definitions = tagsOf(comment).filter(
      (tag) => definesType(table, tag) && tag.name
    )
    // A typedef with the name of the object below it stands for an enum.
    if (
      definitions.length > 0 &&
      !definitions.some(({name}) => name === comment.documents?.name)
    )
      ofTags.push(...itemsOfDefinitions(comment, reader))
    else ofTags.push(...[readComment(comment, own, reader) ?? []].flat())
  }

  addParts(ofCode, comments, reader)
  const items = [...ofCode.values(), ...ofTags]
    .filter(
      ({declaration, documentation, path}) =>
        documentation ??
        (declaration?.kind !== 'export' || passesOn(root, declaration, path))
    )
    .sort((a, b) => (a.start?.offset ?? 0) - (b.start?.offset ?? 0))
  placeMembers(items, comments, root)
  return items
}

/** `export default wrap(a)` and `export default {a}` may get their text from `a`. */
const passesOn = (
  root: Root,
  declaration: Declaration,
  path: string
): boolean =>
  path === 'default' &&
  !declaration.names &&
  outlineOf(root, declaration).value !== 'name'
