import GithubSlugger, {slug} from 'github-slugger'
import type {Link, PhrasingContent, Root} from 'mdast'
import {
  plainText,
  replaceNodes,
  walk,
  type AnyNode
} from '../../../pipeline/kit.js'
import {parseNamePath} from '../../../syntax/name-paths.js'
import {anchorText} from './flavors.js'

declare module 'mdast' {
  interface Data {
    /** On a heading, the name of the declaration that it opens. */
    declares?: string
    /** On a heading, that its member is not one of the instances. */
    isStatic?: boolean
    /** The target of a `{@link}`. */
    reference?: string
    /** The symbols of the index that a heading opens, or that a target means. */
    symbols?: string[]
    /** Link only by `symbols`, and never to a heading that merely has the same name. */
    isExact?: boolean
  }
}

/** One spelling for the ways to write a name: `Van.open` for `module:van~Van#open()`. */
function keyOf(target: string): string {
  const {prefix, module, steps} = parseNamePath(target)
  const names = steps.map(({name}) => name.replace(/^event:/, ''))
  const isInModule = module !== undefined && names.length > 0
  return (isInModule ? '' : prefix) + names.join('.')
}

/** The keys to try for a target. `Van#open` is never the static `open`, which `Van.open` prefers. */
function keysOf(target: string, scope: string): string[] {
  const key = keyOf(target)
  const isOfInstance = parseNamePath(target).steps.at(-1)?.mark === '#'
  return [
    key,
    `${scope}.${key}`,
    `${scope.replace(/\.[^.]*$/, '')}.${key}`
  ].flatMap((name) => (isOfInstance ? name : [`static ${name}`, name]))
}

/** A heading: the number of its document, and its id. */
type Place = [document: number, id: string]

export interface Linking {
  /**
   * The address of the page of one document, seen from another. Without it, all
   * are on one page, and share their ids.
   */
  pageOf?: ((to: number, from: number) => string) | undefined
  /** What else is on that page: the headings above, and all ids. */
  around?: {headings: string[]; ids: string[]} | undefined
}

function addFirst(map: Map<string, Place>, key: string, place: Place): void {
  if (!map.has(key)) map.set(key, place)
}

/**
 * Gives headings their ids, and turns references into links. What the index
 * could not resolve is looked for by name, in its own document first.
 */
export function linkDocuments(
  documents: Root[],
  {pageOf, around}: Linking = {}
): void {
  const shared = new GithubSlugger()
  const everywhere = new Map<string, Place>()
  const bySymbol = new Map<string, Place>()
  const byId = new Map<string, Place>(
    around?.ids.map((id) => [`#${id}`, [0, id]])
  )
  const flavor = documents[0]?.data?.flavor
  for (const heading of around?.headings ?? [])
    shared.slug(anchorText(heading, flavor))

  const anchors = documents.map((document, index) => {
    const slugger = pageOf ? new GithubSlugger() : shared
    const own = new Map<string, Place>()

    walk(document, (node) => {
      if (node.type !== 'heading') return
      const {declares, symbols = [], isStatic} = node.data ?? {}
      const words = plainText(node)
      const id = slugger.slug(anchorText(words, document.data?.flavor))
      node.data = Object.assign({...node.data}, {hProperties: {id}})
      // A heading such as `$` has no id on GitHub.
      if (!id) return
      const place: Place = [index, id]
      for (const symbol of symbols) addFirst(bySymbol, symbol, place)
      // An author writes the id that GitHub would give.
      for (const key of [`#${id}`, `#${slug(words)}`])
        for (const map of [own, byId]) addFirst(map, key, place)
      if (!declares) return
      for (const map of [own, everywhere])
        addFirst(map, (isStatic ? 'static ' : '') + keyOf(declares), place)
    })

    return own
  })

  for (const [index, document] of documents.entries()) {
    const own = anchors[index]!
    let scope = ''

    function byName(target: string): Place | undefined {
      const keys = keysOf(target, scope)
      return [own, everywhere]
        .flatMap((map) => keys.map((key) => map.get(key)))
        .find(Boolean)
    }

    const addressOf = ([to, id]: Place): string =>
      `${to === index ? '' : (pageOf?.(to, index) ?? '')}#${id}`

    replaceNodes(document, (node): AnyNode[] | undefined => {
      const {declares, reference, symbols, isExact} = (node as Link).data ?? {}
      if (declares) scope = keyOf(declares)

      // An author's link may be meant for the pages of another generator.
      if (node.type === 'link' && node.url.startsWith('#') && !reference) {
        const {url, children} = node
        const found = own.get(url) ?? byId.get(url) ?? byName(url.slice(1))
        return found ? [{...node, url: addressOf(found)} as Link] : children
      }

      if (!reference) return undefined
      const found =
        symbols?.map((symbol) => bySymbol.get(symbol)).find(Boolean) ??
        (isExact ? undefined : byName(reference))
      if (!found) return undefined
      const children = node.children ?? [{...node, data: undefined}]
      const link: Link = {
        type: 'link',
        url: addressOf(found),
        children: children as PhrasingContent[],
        data: {...node.data}
      }
      return [link]
    })
  }
}
