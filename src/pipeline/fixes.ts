// The edits that findings carry, and the test that keeps them off the code.
import {isComponent} from './source/components.js'
import {canEncode} from './source/encoding.js'
import {createLocator} from './source/locator.js'
import {placementOf} from './source/placement.js'
import {lastAtMost} from './text.js'
import type {Source} from './tree.js'

/** Replaces the text between two offsets in the file, inside one doc comment. */
export interface Fix {
  start: number
  end: number
  text: string
}

declare module 'vfile-message' {
  interface VFileMessage {
    /** An edit that surely mends what the message reports. */
    fix?: Fix | undefined
  }
}

const lineBreaksIn = (text: string): number =>
  text.match(/\r\n|[\r\n\u2028\u2029]/g)?.length ?? 0

/** The index of the doc comment that an offset is in, or of the last one before it. */
export const commentAt = ({comments}: Source, offset: number): number =>
  lastAtMost(comments, offset, ([start]) => start)

/** Makes the test that says why a fix must not be applied, if it must not. */
export function createFixTest(
  source: Source,
  path: string | undefined
): (fix: Fix) => string | undefined {
  const locate = createLocator(source.text)

  return function (fix) {
    const {start, end, text} = fix
    const isRange =
      Number.isInteger(start) && Number.isInteger(end) && start <= end
    if (!isRange || typeof text !== 'string')
      return 'it needs the offsets `start` and `end`, and a `text`'

    const [from, to] = source.comments[commentAt(source, start)] ?? [0, 0]
    if (start < from + '/**'.length || end > to - '*/'.length)
      return 'it is not inside one doc comment'
    if (source.ignored.includes(from) && !source.stillChecked?.includes(from))
      return 'its comment is ignored'

    const old = source.text.slice(from, to)
    const fixed = old.slice(0, start - from) + text + old.slice(end - from)
    if (fixed.indexOf('*/', 2) < Math.max(fixed.length - 2, 3))
      return 'it would end the comment'
    if (/<\/script/i.test(fixed) && isComponent(path))
      return 'it would contain `</script`'
    if (
      lineBreaksIn(fixed) !== lineBreaksIn(old) &&
      placementOf(source.text, from, to, locate(from).column).fixedLines
    )
      return 'it would change the lines of a comment that the code depends on'
    return canEncode(fixed, old, source.encoding)
      ? undefined
      : 'characters outside ASCII would change, in a file that is not Unicode'
  }
}
