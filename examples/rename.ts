import {
  editableComments,
  findTags,
  is,
  linkOf,
  pluginOptions,
  walk,
  type Root,
  type Rules
} from 'recomment'
import type {Plugin} from 'unified'

export interface Options {
  /** New names of tags by their old ones, such as `{note: 'remarks'}`. */
  tags?: Record<string, string>
  /** New names of symbols by their old ones, such as `{Bill: 'Invoice'}`. */
  symbols?: Record<string, string>
}

const rules: Rules<Options> = {
  tags: is.recordOf(is.string),
  symbols: is.recordOf(is.string)
}

/** Whether a target is a symbol or one of its members, as `Bill#split` is of `Bill`. */
const leadsTo = (target: string, symbol: string): boolean =>
  target.startsWith(symbol) && /^(?:[.#~(]|$)/.test(target.slice(symbol.length))

/** Renames tags, and the links to symbols. */
const rename: Plugin<[Options], Root> = function (given) {
  const {tags = {}, symbols = {}} = pluginOptions(this, 'rename', rules, given)

  return (tree) => {
    for (const comment of editableComments(tree)) {
      // All are found before any is renamed, so that two names can swap.
      const found = Object.entries(tags).flatMap(([from, to]) =>
        findTags(comment, from).map((tag) => ({tag, to}))
      )
      for (const {tag, to} of found) tag.tag = to

      walk(comment, (node) => {
        const link = linkOf(node)
        if (!link) return
        const [from, to] =
          Object.entries(symbols).find(([from]) =>
            leadsTo(link.target, from)
          ) ?? []
        if (from) link.target = to + link.target.slice(from.length)
      })
    }
  }
}

export default rename
