import {
  displayWidth,
  type BlockTag,
  type BodyContent,
  type DocComment,
  type Root,
  type Section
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
  comment: Pick<DocComment, 'indent'>,
  printWidth: number,
  tabWidth: number
): number => printWidth - displayWidth(`${comment.indent ?? ''} * `, tabWidth)

/** Replaces a body. The gap before other blocks may count, but not before text. */
export function setBody(section: Section, children: BodyContent[]): void {
  const opensWithText = (blocks: BodyContent[]): boolean =>
    blocks[0]?.type === 'paragraph'
  const spacing = section.type === 'blockTag' ? section.spacing : undefined
  if (spacing && opensWithText(children) && !opensWithText(section.children))
    spacing.beforeBody = unlessBreak(spacing.beforeBody, ' ')
  section.children = children
}

/** A tag from mid-line stays there only after the same text, or after a bare tag. */
export function sharesLine(
  {source}: Root,
  before: Section | undefined,
  tag: BlockTag
): boolean {
  if (!before || tag.spacing?.linesBefore !== 0) return false
  if (
    before.type === 'blockTag' &&
    !before.value &&
    before.children.length === 0
  )
    return true
  const [from, to] = [before.position?.end.offset, tag.position?.start.offset]
  if (from === undefined || to === undefined || from > to) return false
  return /^[ \t]*$/.test(source.text.slice(from, to))
}
