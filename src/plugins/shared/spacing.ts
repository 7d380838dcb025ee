import type {BlockTag} from '../../pipeline/kit.js'

/** Sets the spaces between a tag, its type, its name and its text. */
export function setGaps(tag: BlockTag, gap: string): void {
  const {value, typeExpression, name, hyphen, unreadable} = tag
  if (unreadable) return
  const spacing = (tag.spacing ??= {})

  function set(
    key: 'beforeType' | 'beforeName' | 'beforeHyphen' | 'beforeBody',
    to = gap
  ): void {
    // A line break may matter to Closure.
    if (!spacing[key]?.includes('\n')) spacing[key] = to
  }

  if (typeExpression !== undefined) set('beforeType')
  if (name !== undefined) set('beforeName')
  if (hyphen) set('beforeHyphen')
  // `{T}[]` is not `{T} []`, and the lines of a literal may be lined up.
  const takesGap =
    value === undefined
      ? tag.children[0]?.type === 'paragraph'
      : spacing.beforeBody && !value.includes('\n')
  if (takesGap) set('beforeBody', hyphen ? ' ' : gap)
  // One space is a slip. More may show which tag another belongs to.
  if (spacing.indent === ' ') spacing.indent = undefined
}
