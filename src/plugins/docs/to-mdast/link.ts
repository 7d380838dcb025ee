import GithubSlugger from 'github-slugger'
import type {Link, PhrasingContent, Root} from 'mdast'
import {
  plainText,
  replaceNodes,
  walk,
  type AnyNode
} from '../../../pipeline/kit.js'
import {parseNamePath} from '../../../syntax/name-paths.js'

declare module 'mdast' {
  interface Data {
    /** On a heading, the name of the declaration that it opens. */
    declares?: string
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

/**
 * Gives headings the ids that GitHub would, and turns references into links.
 * What the index could not resolve is looked for by name, in its own document first.
 *
 * @param pageOf - The address of the page of one document, seen from another.
 *   Documents that are on one page, for which it is empty, share their ids.
 */
export function linkDocuments(
  documents: Root[],
  pageOf?: (to: number, from: number) => string
): void {
  const shared = new GithubSlugger()
  const everywhere = new Map<string, [number, string]>()
  const bySymbol = new Map<string, [number, string]>()

  const anchors = documents.map((document, index) => {
    const slugger = pageOf ? new GithubSlugger() : shared
    const own = new Map<string, [number, string]>()

    walk(document, (node) => {
      if (node.type !== 'heading') return
      const {data} = node
      const id = slugger.slug(plainText(node))
      node.data = Object.assign({...data}, {hProperties: {id}})
      for (const symbol of data?.symbols ?? [])
        if (!bySymbol.has(symbol)) bySymbol.set(symbol, [index, id])
      if (data?.declares)
        for (const map of [own, everywhere])
          if (!map.has(keyOf(data.declares)))
            map.set(keyOf(data.declares), [index, id])
    })

    return own
  })

  for (const [index, document] of documents.entries()) {
    let scope = ''

    replaceNodes(document, (node): AnyNode[] | undefined => {
      const {declares, reference, symbols, isExact} = (node as Link).data ?? {}
      if (declares) scope = keyOf(declares)
      if (!reference) return undefined
      const key = keyOf(reference)
      const candidates = [
        `${scope}.${key}`,
        `${scope.replace(/\.[^.]*$/, '')}.${key}`
      ]
      const byName =
        [key, ...candidates]
          .map((name) => anchors[index]!.get(name))
          .find(Boolean) ?? everywhere.get(key)
      const found =
        symbols?.map((symbol) => bySymbol.get(symbol)).find(Boolean) ??
        (isExact ? undefined : byName)
      if (!found) return undefined
      const url = `${found[0] === index ? '' : (pageOf?.(found[0], index) ?? '')}#${found[1]}`
      const children = node.children ?? [{...node, data: undefined}]
      const link: Link = {
        type: 'link',
        url,
        children: children as PhrasingContent[],
        data: {...node.data}
      }
      return [link]
    })
  }
}
