// The links of a comment, and the names that their targets spell.
import type {Point, Position} from 'unist'
import {
  linkOf,
  walk,
  type DocComment,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'
import {pointAt} from '../../shared/findings.js'
import {sourceOf} from '../../shared/nodes.js'
import {anyOf} from '../../../patterns.js'
import {isExample} from '../../shared/tags.js'

export interface Target {
  /** The module of `module:a/b~C`, with its prefix. */
  module?: string | undefined
  /** The specifier of `import('./a').B`. */
  from?: string | undefined
  /** It starts with a mark, as `#size` does. */
  isMember: boolean
  names: string[]
}

interface Found {
  target: string
  place: Position | Point | undefined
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

    // These hold text, not nodes.
    for (const {1: target, index} of sourceOf(root, node).matchAll(
      /(?<!`)\{@link(?:code|plain)?[ \t]+([^\s|}]+)/g
    )) {
      const place = pointAt(root.source.text, start, start.offset! + index)
      found.push({target: target!, place})
    }
  })

  return found
}

const notAName = anyOf([
  /^www\./, // `www.example.com`
  /^[^#]*\.(?:html?|md|pdf|com|org|io)(?:#|$)/ // `guide.html#start`
])

const path = /^[.#~]?[\p{ID_Continue}$]+(?:[.#~]+[\p{ID_Continue}$]+)*$/u

/** Nothing for an address, a page, another package, or a syntax that is not known. */
export function readTarget(written: string): Target | undefined {
  const [start = '', module, from] =
    /^(?:(module:[\w@/-]+)|import\(['"](.*?)['"]\))(?:[.#~]|$)/.exec(written) ??
    []
  const rest = written
    .slice(start.length)
    .replace(/\(([\w$]+):\w+\)/g, '$1') // `Van.(open:instance)`
    .replace(/(?:\(.*\)|\.?<.*>|\[\])$/, '') // `open(key)`, `Box<T>`, `Box[]`
    .replace(/(?<=[.#~])event:.*/, '') // Events are not all in the index.
    .replace(/(?<=[.#~].*|^[A-Z][\w$]*):\w+$/, '') // `Van:class`
    .replace(/\.prototype\b/, '')
    .replace(/[.#~]$/, '')
  if (notAName.test(rest) || !(path.test(rest) || (start && !rest)))
    return undefined

  return {
    module,
    from,
    isMember: /^[.#~]/.test(rest),
    names: rest.split(/[.#~]+/).filter(Boolean)
  }
}
