import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  hasTrait,
  is,
  pluginOptions,
  preferredSpelling,
  settingsOf,
  sharesLine,
  withoutAt,
  type BlockTag,
  type Root,
  type Rules,
  type TagTable
} from '../../pipeline/kit.js'

export interface SpaceTagsOptions {
  /** Put a blank line between the description and the tags. Default: true. */
  afterDescription?: boolean | null | undefined
  /** Tags that get a blank line before them. Default: `example`. */
  before?: readonly string[] | null | undefined
  /** Tags that get a blank line after them. Default: none. */
  after?: readonly string[] | null | undefined
  /** Put a blank line wherever one kind of tag follows another. Default: false. */
  betweenKinds?: boolean | null | undefined
  /** Put a blank line between one `@typedef` or `@callback` and the next. Default: false. */
  betweenDefinitions?: boolean | null | undefined
  /** Put a blank line before `@returns` where it follows a `@param`. Default: false. */
  beforeReturns?: boolean | null | undefined
  /** Remove other blank lines, or those after the listed tags, except after text that is not Markdown. Default: false. */
  compact?: boolean | readonly string[] | null | undefined
  /** Give each tag a line of its own. Default: true. */
  ownLines?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    spaceTags?: SpaceTagsOptions
  }
}

const rules: Rules<SpaceTagsOptions> = {
  afterDescription: is.boolean,
  before: is.listOf(is.string),
  after: is.listOf(is.string),
  betweenKinds: is.boolean,
  betweenDefinitions: is.boolean,
  beforeReturns: is.boolean,
  compact: is.either(is.boolean, is.listOf(is.string)),
  ownLines: is.boolean
}

/** Sets the blank lines between the description and the tags, and among the tags. */
export const spaceTags: Plugin<[(SpaceTagsOptions | null)?], Root> = function (
  given
) {
  const options = pluginOptions(this, 'spaceTags', rules, given)
  const {
    afterDescription = true,
    betweenKinds,
    compact,
    ownLines = true
  } = options
  const [before, after] = [
    options.before ?? ['example'],
    options.after ?? []
  ].map((names) => new Set(names.map(withoutAt)))

  return (root) => {
    const table = settingsOf(this).tags
    const kindOf = ({tag}: BlockTag): string => preferredSpelling(table, tag)

    const isCompact = (above: BlockTag | undefined): boolean =>
      !isFreeText(above, table) &&
      (typeof compact === 'object' && above
        ? compact.some((name) => withoutAt(name) === kindOf(above))
        : Boolean(compact))

    function isParted(tag: BlockTag, above: BlockTag | undefined): boolean {
      if (before!.has(kindOf(tag))) return true
      if (!above) return afterDescription
      if (
        options.beforeReturns &&
        kindOf(tag) === 'returns' &&
        kindOf(above) === 'param'
      )
        return true
      // A tag right below a list would look like a part of it.
      if (compact && above.children.at(-1)?.type === 'list') return true
      return (
        after!.has(kindOf(above)) ||
        Boolean(betweenKinds && kindOf(above) !== kindOf(tag))
      )
    }

    for (const comment of editableComments(root)) {
      if (comment.fixedLines) continue
      const tags = findTags(comment)
      const openers = options.betweenDefinitions
        ? laterDefinitions(tags, table)
        : []

      for (const [index, tag] of tags.entries()) {
        if (tag === comment.children[0]) continue
        const old = tag.spacing?.linesBefore
        if (
          !ownLines &&
          sharesLine(root, tags[index - 1] ?? comment.children[0], tag)
        )
          continue
        const lines =
          isParted(tag, tags[index - 1]) || openers.includes(tag)
            ? 2
            : isCompact(tags[index - 1]) || old === 0
              ? 1
              : old
        if (lines !== old) tag.spacing = {...tag.spacing, linesBefore: lines}
      }
    }
  }
}

/** An import is code, and so is a default in brackets or quotes. */
const isFreeText = (tag: BlockTag | undefined, table: TagTable): boolean =>
  tag?.value !== undefined &&
  table.get(tag.tag)?.group !== 'import' &&
  !(hasTrait(table, tag, 'value') && /^[[{('"`]/.test(tag.value))

/** The first tag of each definition that follows another, or follows a signature. */
function laterDefinitions(tags: BlockTag[], table: TagTable): BlockTag[] {
  // `@template` and `@this` may lead up to a definition, and are none yet.
  const first = tags.findIndex(
    (tag) =>
      definesType(table, tag) ||
      (hasTrait(table, tag, 'partOfDefinition') &&
        tag.tag !== 'template' &&
        tag.tag !== 'this')
  )

  return tags.flatMap((tag, index) => {
    if (index <= first || !definesType(table, tag)) return []
    while (tags[index - 1]!.tag === 'template') index--
    return tags[index]!
  })
}

/** Whether a tag is a definition with a name, as `@typedef` and `@callback` are. */
function definesType(table: TagTable, {tag}: BlockTag): boolean {
  const known = table.get(tag)
  return known?.group === 'definition' && Boolean(known.name)
}
