// What is exported only as a part of something else: in `{a, b}`, or as `wrap(a)`.
import {
  createComment,
  outlineOf,
  type DocComment,
  type ProjectSymbol,
  type ProjectView,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'
import {paragraph} from '../../shared/nodes.js'
import {documentationOf} from './documentation.js'
import {withInherited} from './inherit.js'
import {lastOf, ownersOf, type Item} from './model.js'
import {isHiddenSymbol} from './symbols.js'

interface Search {
  root: Root
  view: ProjectView
  table: TagTable
  namesOf: (item: Item) => string[]
  prepare: ((comment: DocComment) => void) | undefined
}

/** The items, with copies of those that reach users only through another. */
export function withPassedOn(items: Item[], search: Search): Item[] {
  const {root, namesOf} = search
  const paths = new Set(items.map(({path}) => path))
  const byOwner = new Map<string, Item[]>()

  for (const item of items) {
    const owner = ownersOf(item.path)[0] ?? item.path
    if (item.declaration?.local && owner === item.path) continue
    if (!byOwner.has(owner)) byOwner.set(owner, [])
    byOwner.get(owner)!.push(item)
  }

  /** What is called `name`, with its members, under another path. */
  function copy(name: string, path: string): Item[] {
    const all = byOwner.get(name) ?? []
    if (all.some((one) => one.path === name && namesOf(one).length > 0))
      return []
    return all.map((one) => ({
      ...one,
      path: path + one.path.slice(name.length),
      copyOf: one
    }))
  }

  return items.flatMap((item) => {
    const {declaration, path} = item
    if (!declaration || declaration.local || namesOf(item).length === 0)
      return item
    const {value, valueName = '', members} = outlineOf(root, declaration)

    if (value === 'call' && (path === 'default' || path === 'exports')) {
      const copies = copy(valueName, path)
      const isWrapped = copies.some(
        (one) =>
          one.path === path &&
          (one.kind === 'class' ||
            one.kind === 'function' ||
            one.declaration?.parameters)
      )
      if (!isWrapped || copies.some((one) => one.path === path && one.isHidden))
        return item
      return [...copies.map((one) => ({...one, valueName})), item]
    }

    // The index has the members of `module.exports = {a}` as exports.
    if (path === 'exports') return item

    return [
      item,
      ...members.flatMap(({key, name}) => {
        const own = `${path}.${key}`
        if (!key || !name || paths.has(own)) return []
        return byOwner.has(name)
          ? copy(name, own)
          : imported(name, own, item, search)
      })
    ]
  })
}

/** An item for a name from another file, with the comment that the index has. */
function imported(
  name: string,
  path: string,
  owner: Item,
  {view, table, prepare}: Search
): Item[] {
  const {index, entryPoints} = view
  const symbol = index.resolve(name, view.path).find(({comment}) => comment)
  if (!symbol || isHiddenSymbol(index, table, symbol)) return []
  if (entryPoints && index.apiOf(entryPoints).has(symbol)) return []
  const request = paragraph({type: 'inlineTag', tag: 'inheritDoc', value: name})
  const comment = withInherited(
    createComment(owner.declaration!, [
      {type: 'description', children: [request]}
    ]),
    view.path,
    index,
    table
  )
  prepare?.(comment)

  return [
    {
      path,
      scope: path,
      kind: symbol.parameters ? 'method' : 'property',
      signature: lastOf(path) + parameterListOf(symbol),
      start: owner.start,
      documentation: documentationOf(comment, table),
      isDeclared: true
    }
  ]
}

function parameterListOf({parameters}: ProjectSymbol): string {
  const list = parameters?.map(
    ({name = '_', rest, optional, typeExpression}) => {
      // The index has the type with its comments, which no plugin has seen.
      const isShown = typeExpression && !typeExpression.includes('/*')
      return `${rest ? '...' : ''}${name}${optional ? '?' : ''}${isShown ? `: ${typeExpression}` : ''}`
    }
  )
  return list ? `(${list.join(', ')})` : ''
}
