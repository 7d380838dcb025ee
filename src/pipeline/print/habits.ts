import {placementOf} from '../source/placement.js'
import type {TagTable} from '../tags.js'
import type {Source} from '../tree.js'
import {createNameTest, type IsName} from '../wrap/sentences.js'
import {hangsOfFile, type Hang} from './hangs.js'

/** How a file's author writes. Each answer is worked out on first use. */
export interface Habits {
  /** The commonest first. */
  hangs(): Hang[]
  isName: IsName
  /** Whether two spaces after the star are the style of the file, not a slip. */
  hasWideGutter(): boolean
}

const wideOpening = /\/\*\*\r?\n[ \t]*\* {2}\S/
/** A comment with such a line only has an indented first line. */
const narrowLine = /[\r\n][ \t]*(?:\* ?(?!\/$)[^ \r\n]|[^ \t\r\n*])/

function hasWideGutter({text, comments}: Source): boolean {
  if (!wideOpening.test(text)) return false
  // One with fixed lines loses a wide gutter, which must not change the answer.
  const tall = comments
    .filter(([start, end]) => !placementOf(text, start, end, 1).fixedLines)
    .map(([start, end]) => text.slice(start, end))
    .filter((comment) => /[\r\n]/.test(comment))
  const wide = tall.filter(
    (comment) => comment.search(wideOpening) === 0 && !narrowLine.test(comment)
  )
  return wide.length * 2 > tall.length
}

export function habitsOf(source: Source, tags: TagTable): Habits {
  let hangs: Hang[] | undefined
  let isWide: boolean | undefined

  return {
    hangs: () => (hangs ??= hangsOfFile(source, tags)),
    isName: createNameTest(source.text),
    hasWideGutter: () => (isWide ??= hasWideGutter(source))
  }
}
