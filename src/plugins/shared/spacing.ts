import {
  displayWidth,
  type BlockTag,
  type DocComment
} from '../../pipeline/kit.js'

/** A line break may matter to Closure. */
const unlessBreak = (old: string | undefined, gap: string): string =>
  old !== gap && old?.includes('\n') ? old : gap

/** Sets the spaces between a tag, its type, its name and its text. */
export function setGaps(tag: BlockTag, gap: string): void {
  const {value, typeExpression, name, hyphen, unreadable} = tag
  if (unreadable) return
  const spacing = (tag.spacing ??= {})

  if (typeExpression !== undefined)
    spacing.beforeType = unlessBreak(spacing.beforeType, gap)
  if (name !== undefined)
    spacing.beforeName = unlessBreak(spacing.beforeName, gap)
  if (hyphen) spacing.beforeHyphen = gap
  // `{T}[]` is not `{T} []`, and the lines of a literal may be lined up.
  const takesGap =
    value === undefined
      ? tag.children[0]?.type === 'paragraph'
      : spacing.beforeBody && !value.includes('\n')
  if (takesGap)
    spacing.beforeBody = unlessBreak(spacing.beforeBody, hyphen ? ' ' : gap)
  // One space is a slip. More may show which tag another belongs to.
  if (spacing.indent === ' ') spacing.indent = undefined
}

/** The columns that a comment's lines have after their gutter. */
export const roomIn = (
  comment: DocComment,
  printWidth: number,
  tabWidth: number
): number => printWidth - displayWidth(`${comment.indent ?? ''} * `, tabWidth)
