import {readFrame} from '../parse/gutter.js'
import {placementOf} from '../source/placement.js'
import type {TagTable} from '../tags.js'
import type {Source} from '../tree.js'
import {createNameTest, type IsName} from '../wrap/sentences.js'
import {isWide} from './frame.js'
import {hangsOfFile, type Hang} from './hangs.js'

/** How a file's author writes. Each answer is worked out on first use. */
export interface Habits {
  /** The hangs of the file's tags, the commonest first. */
  hangs(): Hang[]
  isName: IsName
  /** Whether two spaces after the star are the style of the file, not a slip. */
  hasWideGutter(): boolean
  /** Whether a second star in the closer is the style of the file. */
  doublesCloser(): boolean
}

const wideOpening = /\/\*\*\r?\n[ \t]*\* {2}(?!\*\/)\S/

/**
 * The comments of several lines. Those with fixed lines are left out: an edit
 * can change their frame, and the next run would then find other habits.
 */
const tallComments = ({text, comments}: Source): string[] =>
  comments
    .filter(([start, end]) => !placementOf(text, start, end, 1).fixedLines)
    .map(([start, end]) => text.slice(start, end))
    .filter((comment) => /[\r\n]/.test(comment))

const origin = {line: 1, column: 1, offset: 0}

function hasWideGutter(source: Source): boolean {
  if (!wideOpening.test(source.text)) return false
  const tall = tallComments(source)
  const wide = tall.filter((comment) => isWide(readFrame(comment, origin)))
  return wide.length * 2 > tall.length
}

export const hasDoubleCloser = (comment: string): boolean =>
  comment.endsWith('**/') && /\n[ \t]*\*\*\/$/.test(comment)

export function habitsOf(source: Source, tags: TagTable): Habits {
  let hangs: Hang[] | undefined
  let isWideFile: boolean | undefined
  let doubles: boolean | undefined

  return {
    hangs: () => (hangs ??= hangsOfFile(source, tags)),
    isName: createNameTest(source.text),
    hasWideGutter: () => (isWideFile ??= hasWideGutter(source)),
    doublesCloser: () =>
      (doubles ??= tallComments(source).filter(hasDoubleCloser).length > 1)
  }
}
