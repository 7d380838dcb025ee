import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  is,
  pluginOptions,
  preferredSpelling,
  settingsOf,
  sharesLine,
  type BlockTag,
  type Root,
  type Rules,
  type TagTable
} from '../../../pipeline/kit.js'
import {inSignatureOrder, parameterNames} from './signature.js'
import {
  isDefinition,
  isExample,
  describesOtherTag,
  hasDefinition,
  unitsOf,
  type Unit
} from './units.js'

export interface SortTagsOptions {
  /**
   * Tags, or groups of the tag table, first to last. An inner list shares one
   * place, and `*` is the place of all others. Default: TSDoc's usual order.
   */
  order?: ReadonlyArray<string | readonly string[]> | null | undefined
  /**
   * Put `@param` tags in the order of the signature. `plain` does so only where
   * no keyword such as `export` or `async` opens the declaration. Default: false.
   */
  parameters?: boolean | 'plain' | null | undefined
  /** Where tags move, put a blank line before the first and before each example. Default: false. */
  blankLine?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    sortTags?: SortTagsOptions
  }
}

const rules: Rules<SortTagsOptions> = {
  order: is.listOf(is.either(is.string, is.listOf(is.string))),
  parameters: is.oneOf(true, false, 'plain'),
  blankLine: is.boolean
}

const usualOrder = [
  ...[
    'import',
    'summary',
    'identity',
    'definition',
    'parameter',
    'result',
    'error'
  ],
  ...['deprecation', 'reference', 'release', '*', 'example', 'package']
]

/** Sorts tags, without changing what TypeScript reads from them. */
export const sortTags: Plugin<[(SortTagsOptions | null)?], Root> = function (
  given
) {
  const {
    order = usualOrder,
    parameters,
    blankLine
  } = pluginOptions(this, 'sortTags', rules, given)
  const ranks = new Map(
    order.flatMap((place, rank) =>
      [place].flat().map((name) => [name, rank] as const)
    )
  )

  return (root) => {
    const table = settingsOf(this).tags
    const kindOf = ({tag}: BlockTag): string => preferredSpelling(table, tag)

    function rankOf(unit: Unit): number {
      const tag = unit.find((tag) => isDefinition(table, tag)) ?? unit[0]!
      const names = [
        `@${tag.tag}`,
        `@${kindOf(tag)}`,
        tag.tag,
        kindOf(tag),
        table.get(tag.tag)?.group,
        '*'
      ]
      return ranks.get(names.find((name) => ranks.has(name!))!) ?? order.length
    }

    for (const comment of editableComments(root)) {
      const tags = findTags(comment)
      // To JSDoc, a tag in mid-line is text, and on a line of its own it is not.
      const isMidLine = (tag: BlockTag, index: number): boolean =>
        tag !== comment.children[0] &&
        sharesLine(root, tags[index - 1] ?? comment.children[0], tag)
      if (
        tags.length < 2 ||
        tags.some((tag, index) => tag.unreadable || isMidLine(tag, index))
      )
        continue
      if (describesOtherTag(comment, tags, table)) continue
      const units = unitsOf(tags, table)
      if (!units) continue
      const sorted = sortUnits(
        parameters
          ? inSignatureOrder(
              units,
              () => parameterNames(root, comment, parameters === 'plain'),
              kindOf
            )
          : units,
        rankOf,
        table
      ).flat()
      if (sorted.every((tag, index) => tag === tags[index])) continue
      respace(sorted, tags, Boolean(blankLine), (tag) => isExample(table, tag))
      comment.children.splice(-tags.length, tags.length, ...sorted)
    }
  }
}

/** Among several definitions, each keeps the tags that follow it. */
function sortUnits(
  units: Unit[],
  rankOf: (unit: Unit) => number,
  table: TagTable
): Unit[] {
  const sort = (part: Unit[]): Unit[] =>
    part.toSorted((a, b) => rankOf(a) - rankOf(b))
  const starts = units.flatMap((unit, index) =>
    hasDefinition(unit, table) ? [index] : []
  )
  if (starts.length < 2) return sort(units)

  return [
    ...sort(units.slice(0, starts[1])),
    ...starts
      .slice(1)
      .flatMap((start, index) => [
        units[start]!,
        ...sort(units.slice(start + 1, starts[index + 2]))
      ])
  ]
}

/** Tags that are still neighbours keep the lines between them. */
function respace(
  sorted: BlockTag[],
  before: BlockTag[],
  blankLine: boolean,
  standsApart: (tag: BlockTag) => boolean
): void {
  const previous = new Map(before.map((tag, index) => [tag, before[index - 1]]))
  const first = blankLine ? 2 : before[0]!.spacing?.linesBefore || undefined

  for (const [index, tag] of sorted.entries()) {
    const above = sorted[index - 1]
    if (above && previous.get(tag) === above) continue
    tag.spacing = {
      ...tag.spacing,
      linesBefore: above
        ? (standsApart(tag) && (blankLine || tag.spacing?.linesBefore === 2)) ||
          standsApart(above)
          ? 2
          : 1
        : first
    }
  }
}
