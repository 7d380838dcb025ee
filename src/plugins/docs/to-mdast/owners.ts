// Gives members the owners that tags elsewhere in the file imply.
import {
  outlineOf,
  plainText,
  type Declaration,
  type DocComment,
  type Root
} from '../../../pipeline/kit.js'
import {tagsOf} from './documentation.js'
import {ownersOf, type Item} from './model.js'
import {withoutModule} from './tagged.js'

export function placeMembers(
  items: Item[],
  comments: DocComment[],
  root: Root
): void {
  for (const comment of comments) lend(comment, items, root)
  declareConstructors(items)
  followOwners(items)
  placeEvents(items)
  joinExports(items, root)
}

/** In a wrapper function, what has documented methods on its prototype is a class, and no helper. */
function declareConstructors(items: Item[]): void {
  const inWrapper = items.filter(
    ({declaration}) => declaration?.local && !declaration.parent
  )
  const owners = new Set(
    inWrapper
      .filter(({documentation, isHidden}) => documentation && !isHidden)
      .map(({scope}) => /^[^#]+(?=#)/.exec(scope)?.[0])
  )
  for (const item of inWrapper) item.isDeclared ||= owners.has(item.scope)
}

/** The members of what tags have moved go with it. */
function followOwners(items: Item[]): void {
  const moved = new Map<string, string>()
  const locals = new Map<string, string>()

  for (const {isDeclared, declaration, scope, path} of items) {
    if (!isDeclared) continue
    moved.set(scope, path)
    // `Door.prototype.open = …` names a local by its bare name.
    if (
      declaration?.local &&
      /^(?:function|class|variable)$/.test(declaration.kind)
    )
      locals.set(declaration.name ?? '', path)
  }

  for (const item of items) {
    const {scope, isDeclared, declaration} = item
    const isAssigned = declaration?.kind === 'assignment'
    if (isDeclared || (isAssigned && !isInWrapper(declaration, items))) continue
    const pathOf = (name: string): string | undefined =>
      moved.get(name) ?? (isAssigned ? locals.get(name) : undefined)
    const owner = [...ownersOf(scope), scope].findLast(pathOf)
    if (owner === undefined || scope.includes('~', owner.length)) continue
    item.path = pathOf(owner)! + scope.slice(owner.length)
    item.isDeclared = true
  }
}

/** Not `a.b = 1` in the body of a documented function, where it is a step and no declaration. */
const isInWrapper = (
  {name = '', parent}: Declaration,
  items: Item[]
): boolean =>
  !parent ||
  name.startsWith('this.') ||
  name.includes('.prototype.') ||
  !items.some(
    ({declaration, isDeclared}) => isDeclared && declaration === parent
  )

/** `@lends Door.prototype` gives away the members of the object that follows it. */
function lend(comment: DocComment, items: Item[], {source}: Root): void {
  const tag = tagsOf(comment).find(({tag}) => tag === 'lends')
  const from = comment.position?.end.offset
  if (!tag || from === undefined) return
  const owner = withoutModule((tag.typeExpression ?? plainText(tag)).trim())
  const members = items.filter(
    ({declaration}) => (declaration?.position.start.offset ?? -1) > from
  )
  const first = members[0]?.declaration
  if (
    !owner ||
    !first ||
    !/^\s*\(?\s*\{/.test(source.text.slice(from, from + 200))
  )
    return
  const {column} = first.position.start

  for (const item of members) {
    const {kind, name, parent, position} = item.declaration!
    if (position.start.column < column) break
    const isMember = /^(?:method|property|[gs]etter)$/.test(kind)
    if (parent !== first.parent) continue
    if (!isMember) break
    if (item.isDeclared) continue
    item.path = owner + (owner.endsWith('#') ? '' : '.') + name
    item.isDeclared = true
  }
}

/** An event that names no owner belongs to the class around it, or to the file's only one. */
function placeEvents(items: Item[]): void {
  const classes = items.filter(({kind}) => kind === 'class')

  for (const item of items) {
    if (item.kind !== 'event' || ownersOf(item.path).length > 0) continue
    const at = item.start?.offset ?? -1
    let owner = classes.findLast(
      ({declaration}) =>
        declaration &&
        declaration.position.start.offset! < at &&
        at < declaration.position.end.offset!
    )
    owner ??= classes.length === 1 ? classes[0] : undefined
    if (owner) item.path = `${owner.path}#${item.path}`
  }
}

/** A comment on `module.exports = Door` or `export default Door` is about `Door`. */
function joinExports(items: Item[], root: Root): void {
  for (const item of items.filter(
    ({declaration, isDeclared, isHidden, scope}) =>
      declaration &&
      !isDeclared &&
      !isHidden &&
      (scope === 'exports' || scope === 'default')
  )) {
    const {value, valueName} = outlineOf(root, item.declaration!)
    const name = value === 'name' && valueName
    const subject = name && items.find(({scope}) => scope === name)
    if (!subject) continue
    Object.assign(item, {path: subject.path, isExport: true})
    items.push(...items.splice(items.indexOf(item), 1))
  }
}
