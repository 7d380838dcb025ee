// The links of a comment, and the names that their targets spell.
import type {Position} from 'unist'
import {
  linkOf,
  walk,
  type DocComment,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'
import {parseNamePath} from '../../../syntax/name-paths.js'
import {sourceOf} from '../../shared/nodes.js'
import {placeIn} from '../../shared/slips.js'
import {anyOf} from '../../../patterns.js'
import {isExample} from '../../shared/tags.js'

export interface Target {
  written: string
  /** The module of `module:a/b~C`, with its prefix. */
  module?: string | undefined
  /** The specifier of `import('./a').B`. */
  from?: string | undefined
  /** It starts with a mark, as `#size` does. */
  isMember: boolean
  names: string[]
}

export interface Found {
  target: string
  place: Position | undefined
}

export function linksIn(
  root: Root,
  comment: DocComment,
  table: TagTable
): Found[] {
  const found: Found[] = []

  walk(comment, (node) => {
    const link = linkOf(node)
    if (link) found.push({target: link.target, place: node.position})
    const isRaw =
      node.type === 'html' ||
      (node.type === 'blockTag' && node.value && !isExample(table, node))
    if (!isRaw || !node.position) return
    const {start} = node.position

    // HTML and literal tags hold plain text, in which links are not parsed.
    for (const {0: all, 1: target, index} of sourceOf(root, node).matchAll(
      /(?<!`)\{@link(?:code|plain)?[ \t]+([^\s|}]+)/g
    )) {
      const at = start.offset! + index
      const place = placeIn(root, node, at, at + all.length)
      found.push({target: target!, place})
    }
  })

  return found
}

const notAName = anyOf([
  /^www\./, // `www.example.com`
  /^[^#]*\.(?:html?|md|pdf|com|org|io)(?:#|$)/, // `guide.html#start`
  /^[a-z-]+\.js(?:#|$)/ // A file or a package: `chart.js#Axis`
])

const isIdentifier = (name: string): boolean =>
  /^#?[\p{ID_Continue}$]+$/u.test(name)

/** Nothing for an address, a page, another package, or a syntax that is not known. */
export function readTarget(written: string): Target | undefined {
  const {prefix, module, from, steps} = parseNamePath(written)
  if (from !== undefined && !prefix.startsWith('import(')) return undefined
  if (module !== undefined && !/^[\w@/-]+$/.test(module)) return undefined
  // Events are not all in the index, so only their owner is checked.
  const event = steps.findIndex(({name}) => name.startsWith('event:'))
  const checked = steps
    .slice(0, event === -1 ? undefined : event)
    .filter(({raw}, at) => at === 0 || raw !== 'prototype')
  const [first] = checked
  // `mailto:ann` is an address, though `Van:class` is a name with a selector.
  const isAddress =
    !prefix && checked.length === 1 && /^[^A-Z(]\w*:/.test(written)
  const isName = checked.every(
    ({name, raw}) => isIdentifier(name) && !raw.startsWith('"')
  )
  if (!isName || isAddress || !(first || prefix)) return undefined
  if (notAName.test(written.slice(prefix.length))) return undefined

  return {
    written,
    module: module && `module:${module}`,
    from,
    isMember: !prefix && Boolean(first?.mark),
    names: checked.map(({name}) => name)
  }
}
