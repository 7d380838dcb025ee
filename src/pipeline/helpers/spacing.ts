import {displayWidth} from '../text.js'
import type {BlockTag, DocComment, Root, Section} from '../tree.js'

/** The new gap, unless the old one holds a line break, which may matter to Closure Compiler. */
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
  // One space before the `@` is a slip. A deeper indent may nest a tag under another.
  if (spacing.indent === ' ') spacing.indent = undefined
}

/** The columns that a comment's lines have after their gutter. */
export const availableWidth = (
  comment: Pick<DocComment, 'indent'>,
  printWidth: number,
  tabWidth: number
): number => printWidth - displayWidth(`${comment.indent ?? ''} * `, tabWidth)

/**
 * Whether a tag may stay on the line of the section before it, as in
 * `@private @const`. That section must be a tag with no text, or be what the
 * author had there: a plugin may have moved another in its place.
 */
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
