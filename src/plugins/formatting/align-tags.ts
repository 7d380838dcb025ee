import type {Plugin} from 'unified'
import {
  displayWidth,
  editableComments,
  findTags,
  hasTrait,
  is,
  pluginOptions,
  setGaps,
  settingsOf,
  writtenName,
  type BlockTag,
  type Root,
  type Rules
} from '../../pipeline/kit.js'

export interface AlignTagsOptions {
  /** The least space between two columns. Default: 1. */
  gap?: number | null | undefined
  /** `false` only sets the gaps, and lines nothing up. Default: true. */
  columns?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    alignTags?: AlignTagsOptions
  }
}

const rules: Rules<AlignTagsOptions> = {gap: is.integer(1), columns: is.boolean}

/** Lines up the types, names and texts of a comment's tags in columns. */
export const alignTags: Plugin<[(AlignTagsOptions | null)?], Root> = function (
  given
) {
  const {gap = 1, columns = true} = pluginOptions(
    this,
    'alignTags',
    rules,
    given
  )

  return (root) => {
    const table = settingsOf(this).tags

    for (const comment of editableComments(root)) {
      for (const tag of findTags(comment)) setGaps(tag, ' '.repeat(gap))
      if (!columns) continue
      const tags = findTags(comment).filter(
        (tag) =>
          hasTrait(table, tag, 'columns') &&
          !tag.unreadable &&
          !tag.typeExpression?.includes('\n') &&
          !tag.spacing?.typeLast
      )
      const cells = tags.map((tag) =>
        [
          tag.tag,
          tag.typeExpression === undefined ? '' : `{${tag.typeExpression}}`,
          writtenName(tag)
        ].map((cell) => displayWidth(cell))
      )
      const widths = [0, 1, 2].map((column) =>
        cells.reduce((most, row) => Math.max(most, row[column]!), 0)
      )
      for (const [index, tag] of tags.entries())
        pad(tag, cells[index]!, widths, gap)
    }
  }
}

function pad(
  tag: BlockTag,
  cells: number[],
  widths: number[],
  gap: number
): void {
  const spacing = (tag.spacing ??= {})
  const keys = [
    'beforeType',
    'beforeName',
    tag.hyphen ? 'beforeHyphen' : 'beforeBody'
  ] as const
  let owed = 0

  // A tag with no type or no name gets that column's width as spaces before its next part.
  for (const [column, key] of keys.entries()) {
    if (widths[column]! > 0) owed += widths[column]! - cells[column]! + gap
    // Text with no type before it goes where the types end, not past the names.
    if (column === 2 && cells[1] === 0 && cells[2] === 0 && widths[2]! > 0)
      owed -= widths[1]! + Math.sign(widths[1]!) * gap
    if (cells[column + 1] === 0) continue
    if (!spacing[key]?.includes('\n') && !(key === 'beforeBody' && tag.value))
      spacing[key] = ' '.repeat(owed)
    owed = 0
  }
}
