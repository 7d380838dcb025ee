// Gathers a file's items into the tree of its entries.
import {
  outlineOf,
  type Declaration,
  type DocComment,
  type ProjectView,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'
import {createNamer} from './exported.js'
import {
  keyOf,
  lastOf,
  type Contents,
  ownersOf,
  type Entry,
  type Item,
  type Selection
} from './model.js'
import {withPassedOn} from './passed-on.js'
import {createCommentRemover} from './signatures.js'
import {inheritedBy, isHiddenSymbol} from './symbols.js'

/** The items that are neither hidden nor members of what is. */
function withoutHidden(
  items: Item[],
  {index, path}: ProjectView,
  table: TagTable
): Item[] {
  const hidden = items.filter(({isHidden}) => isHidden)
  const declarations = new Set(hidden.map(({declaration}) => declaration))
  const paths = new Map(items.map((item) => [item.path, false]))
  for (const item of hidden) paths.set(item.path, true)
  // One hidden overload, or a hidden namespace, does not hide the rest of its name.
  for (const item of items)
    if (item.documentation && !item.isHidden && !item.isExport)
      paths.set(item.path, false)

  const isInHidden = ({parent}: Declaration): boolean =>
    parent !== undefined &&
    !parent.parameters &&
    (declarations.has(parent) || isInHidden(parent))

  // An owner that this file does not declare may be hidden in another.
  function isHiddenOwner(owner: string): boolean {
    if (!paths.has(owner)) {
      const symbols = index.resolve(owner, path)
      const isHidden = symbols.every((one) => isHiddenSymbol(index, table, one))
      paths.set(owner, symbols.length > 0 && isHidden)
    }

    return paths.get(owner)!
  }

  return items.filter(
    (item) =>
      !item.isHidden &&
      !(item.declaration && !item.isDeclared && isInHidden(item.declaration)) &&
      ![...ownersOf(item.path), item.path].some(isHiddenOwner)
  )
}

/** `exports.a` is `a`, and `module.exports = function b() {}` is `b`. */
function shownName(path: string, {valueName, kind}: Item): string {
  if (kind === 'event') return path
  if (path === 'default') return valueName ?? path
  if (path !== 'exports')
    return path.replace(/^exports\./, '').replace(/(?<=[^.#])#/, '.prototype.')
  return valueName ?? 'module.exports'
}

/** The item with the name in its signature that users know it by. */
function renamed(
  root: Root,
  item: Item,
  path: string,
  clean: (code: string) => string
): Item {
  const {declaration, documentation, copyOf} = item
  const name = lastOf(path)
  const isSame =
    name === declaration?.name || name === 'default' || name === 'exports'
  if (
    !declaration ||
    isSame ||
    item.isDeclared ||
    ownersOf((copyOf ?? item).scope).length > 0
  )
    return item
  const signature = clean(outlineOf(root, declaration, name).signature)

  return {
    ...item,
    signature,
    documentation: documentation?.declaration
      ? {
          ...documentation,
          declaration: {...documentation.declaration, signature}
        }
      : documentation
  }
}

function add(entry: Entry, item: Item, file: string): void {
  const {declaration, documentation, signature, scope, path, kind} = item
  // `this.a = 1` adds nothing to the field `a`, nor to an earlier assignment.
  const isRepeat =
    (declaration?.kind === 'assignment' || item.isExport) &&
    entry.signatures.length > 0
  if (
    !declaration?.implementation &&
    !isRepeat &&
    !entry.signatures.includes(signature)
  )
    entry.signatures.push(signature)
  if (documentation)
    entry.documentation[declaration?.implementation ? 'unshift' : 'push'](
      documentation
    )
  if (entry.kind === 'namespace') entry.kind = kind
  entry.symbols.push(keyOf({file, name: scope}), keyOf({file, name: path}))
}

/** Entries with their paths. Tags may give two things one path, as an event and a method. */
function gather(
  root: Root,
  items: Item[],
  namesOf: (item: Item) => string[],
  file: string
): {paths: Map<Entry, string>; described: Set<Entry>} {
  const byKey = new Map<string, Entry>()
  const paths = new Map<Entry, string>()
  const described = new Set<Entry>()
  const clean = createCommentRemover(root, root.source.comments)

  for (const item of items) {
    const [path, ...aliases] = namesOf(item)
    if (path === undefined) continue
    const {kind, scope, start, declaration} = item
    const isApart = kind === 'event' || (!declaration && kind === 'function')
    const key = isApart ? `${path} ${kind}` : path
    const entry = byKey.get(key) ?? {
      name: shownName(path, item),
      kind,
      line: start?.line,
      scope,
      aliases,
      symbols: [],
      signatures: [],
      documentation: [],
      members: [],
      inherited: []
    }
    byKey.set(key, entry)
    paths.set(entry, path)
    add(entry, renamed(root, item, path, clean), file)
    if (item.documentation && !item.isTerse) described.add(entry)
  }

  return {paths, described}
}

export function readEntries(
  root: Root,
  items: Item[],
  view: ProjectView,
  table: TagTable,
  selection: Selection,
  prepare: ((comment: DocComment) => void) | undefined
): Pick<Contents, 'entries' | 'undocumented'> {
  const namesOf = createNamer(root, view, selection)
  const all = withPassedOn(items, {root, view, table, namesOf, prepare})
  const {paths, described} = gather(
    root,
    selection.internal ? all : withoutHidden(all, view, table),
    namesOf,
    view.path
  )
  const byPath = new Map(
    [...paths].reverse().map(([entry, path]) => [path, entry])
  )
  const top: Entry[] = []

  for (const [entry, path] of paths) {
    const owner = ownersOf(path).findLast((name) => byPath.has(name))
    // The members of `module.exports = {}` are the module's own.
    const isExport =
      owner === 'exports' && byPath.get(owner)!.kind === 'variable'
    if (owner === undefined || isExport) top.push(entry)
    else byPath.get(owner)!.members.push(entry)
  }

  const isDescribed = (entry: Entry): boolean =>
    Boolean(selection.undocumented) ||
    described.has(entry) ||
    entry.members.some(isDescribed)

  function finish(entry: Entry): Entry {
    // An enum or an interface is no more than its members.
    const wantsAll = entry.kind === 'enum' || entry.kind === 'interface'
    const start = paths.get(entry)!.length + 1
    entry.members = entry.members.filter(
      (member) =>
        wantsAll ||
        member.documentation.length > 0 ||
        // The signature of a type alias shows its members.
        (isDescribed(member) &&
          (entry.kind !== 'type' ||
            member.members.some((one) => described.has(one))))
    )
    for (const member of entry.members)
      member.name = `${entry.name}.${paths.get(member)!.slice(start)}`
    markStatic(entry, (member) => paths.get(member)![start - 1] === '#')
    entry.members.forEach(finish)
    entry.inherited = inheritedBy(view.index, table, entry, view.path)
    return entry
  }

  const exports = root.declarations.some(({exported}) => exported)
  return {
    undocumented: top
      .filter(
        (entry) => exports && !selection.unexported && !isDescribed(entry)
      )
      .map(({name}) => name),
    entries: top.filter(isDescribed).map(finish)
  }
}

/** A class in a class is not called static, unless an instance member has its name. */
function markStatic(
  {kind, members}: Entry,
  isOfInstance: (member: Entry) => boolean
): void {
  const taken = new Set(members.filter(isOfInstance).map(({name}) => name))

  for (const member of members) {
    const isPlain = /^(?:method|property|function)$/.test(member.kind)
    if (
      !isOfInstance(member) &&
      ((kind === 'class' && isPlain) || taken.has(member.name))
    )
      member.isStatic = true
  }
}
