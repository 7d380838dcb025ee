// Which items are API, and the names that users know them by.
import type {
  Declaration,
  ProjectSymbol,
  ProjectView,
  Root,
  TagTable
} from '../../../pipeline/kit.js'
import {
  keyOf,
  lastOf,
  ownersOf,
  type Reexport,
  type Item,
  type Selection
} from './model.js'
import {isHiddenSymbol} from './symbols.js'

/** The exported names of the file's own symbols, the one to show first. */
function exportedNames({
  index,
  path,
  entryPoints
}: ProjectView): Map<string, string[]> {
  const api = index.apiOf(entryPoints ?? [path])
  const found = new Map<string, string[]>()

  for (const symbol of index.declaredIn(path)) {
    // The index sees through `export const b = a`, but `b` may have its own comment.
    const isAlias =
      symbol.aliasOf &&
      index
        .resolve(symbol.name, path)
        .some((one) => api.get(one)?.includes(symbol.name))
    const names = api.get(symbol) ?? (isAlias ? [symbol.name] : undefined)
    if (names) found.set(symbol.name, inOrder(symbol, names))
  }

  return found
}

/** Puts a symbol's own name first. A default export is shown under its own name. */
function inOrder({name}: ProjectSymbol, names: string[]): string[] {
  const named = names.filter((other) => other !== 'default')
  if (named.length === 0) return [name]
  return named.includes(name) ? [...new Set([name, ...named])] : named
}

/** Whether code that can reach the outermost declaration can reach this one too. A local variable it cannot. */
function isReachable(declaration: Declaration): boolean {
  const {local, kind, name = '', parent} = declaration
  if (!local) return true
  if (kind !== 'assignment')
    return Boolean(parent?.local && !parent.parameters && isReachable(parent))
  return name.startsWith('this.')
    ? Boolean(parent && isReachable(parent))
    : !parent
}

/** Whether it is in an exported namespace, but has no `export` of its own. */
const isKeptInside = ({parent, exported}: Declaration): boolean =>
  parent !== undefined &&
  ((parent.kind === 'namespace' && parent.exported && !exported) ||
    isKeptInside(parent))

/** Makes the function that gives an item's public names, or none if it is no API. */
export function createNamer(
  root: Root,
  view: ProjectView,
  {unexported}: Selection
): (item: Item) => string[] {
  const names = exportedNames(view)
  const {index, path, entryPoints} = view
  const isEntry =
    !entryPoints ||
    entryPoints.some((file) => index.summaryOf(file)?.path === path)
  // A script exports nothing, and all that it documents is its API.
  const wantsAll =
    unexported ?? (isEntry && !root.declarations.some(({exported}) => exported))

  return function ({path, declaration, isDeclared, kind}) {
    const isOpen = isDeclared || (declaration && isReachable(declaration))
    if (!isOpen || (declaration && !unexported && isKeptInside(declaration)))
      return []
    const owner = [...ownersOf(path), path].find((name) => names.has(name))

    if (owner !== undefined) {
      const all = names.get(owner)!
      return owner === path ? all : [all[0] + path.slice(owner.length)]
    }

    const isExported = declaration?.exported || /^exports\b/.test(path)
    // Tags count in a file that adds to the API, unless the code could have exported it too.
    const isByTags =
      isDeclared &&
      (isEntry ||
        (names.size > 0 &&
          (!declaration || declaration.local || kind === 'event')))
    return wantsAll || isByTags || (isEntry && isExported) ? [path] : []
  }
}

/**
 * What a file passes on from others that has documentation.
 *
 * @param isRenamed - Whether the entries of a file have the names that this one gives them.
 */
export function reexportsOf(
  {index, path}: ProjectView,
  table: TagTable,
  {undocumented}: Selection,
  isRenamed: (file: string) => boolean
): Reexport[] {
  const found = new Map<string, Reexport>()

  for (const [symbol, names] of index.apiOf([path])) {
    const own = symbol.name.replace(/^exports\./, '')
    if (symbol.file === path || own === '' || ownersOf(own).length > 0) continue
    const isDocumented = [symbol, ...index.membersOf(symbol)].some(
      (one) =>
        (one.comment ?? undocumented) && !isHiddenSymbol(index, table, one)
    )
    if (!isDocumented) continue

    for (const name of names) {
      const isSame =
        lastOf(name) === own ||
        own === 'exports' ||
        own === 'default' ||
        name === 'default' ||
        isRenamed(symbol.file)
      const original = isSame ? undefined : own
      found.set(name, {name, original, symbols: [keyOf(symbol)]})
    }
  }

  return [...found.values()]
}
