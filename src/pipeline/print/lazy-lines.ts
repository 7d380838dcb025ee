import {indentOf, trimStart} from '../text.js'

const firstWords = (line: string): string =>
  trimStart(line).split(' ', 2).join(' ')

/**
 * The index of the printed line of a list item at which a remark starts, or the
 * number of lines if there is none.
 *
 * A sentence right below an item, and no further in than its bullet, is part of
 * it to Markdown. To its author it was about the whole list, and so stays out.
 */
export function startOfRemark(
  old: readonly string[],
  printed: readonly string[]
): number {
  const margin = indentOf(old[0]!).length
  const isOutside = (line: string): boolean =>
    line !== '' && indentOf(line).length <= margin
  const start = old.findIndex(
    (line, index) =>
      index > 0 &&
      /[.!?]$/.test(old[index - 1]!) &&
      /^\s*\p{Lu}/u.test(line) &&
      old.slice(index).every(isOutside)
  )
  const index = printed.findIndex(
    (line, at) =>
      start !== -1 &&
      /[.!?]$/.test(printed[at - 1] ?? '') &&
      firstWords(line) === firstWords(old[start]!)
  )
  return index === -1 ? printed.length : index
}

/** Whether an item has further lines, and they all start under its bullet. */
export const isFlushItem = ([first, ...rest]: readonly string[]): boolean =>
  rest.length > 0 &&
  rest.every((line) => line !== '' && indentOf(line) === indentOf(first!))

/** Whether all further lines of an item are a remark, so that they do not show how its author indents. */
export const hasOnlyRemark = (old: readonly string[]): boolean =>
  startOfRemark(old, old) === 1

/**
 * Whether a list's author does not indent the further lines of an item.
 *
 * @param items - The old lines of each.
 */
export function isFlushList(items: readonly string[][]): boolean {
  const tall = items.filter((lines) => lines.length > 1)
  return tall.every(isFlushItem) && !tall.every(hasOnlyRemark)
}
