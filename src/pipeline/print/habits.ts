import {readFrame} from '../parse/gutter.js'
import {createLocator} from '../source/locator.js'
import {placementOf} from '../source/placement.js'
import type {TagTable} from '../tags.js'
import type {Source} from '../tree.js'
import {createNameTest, type IsName} from '../wrap/sentences.js'
import {isWide, lacksStars} from './frame.js'
import {hangsOfFile, type Hang} from './hangs.js'

/** How a file's author writes. Each answer is worked out on first use. */
export interface Habits {
  /** The hangs of the file's tags, the commonest first. */
  hangs(): Hang[]
  isName: IsName
  /**
   * Whether two spaces after the star are the style of the file, not a slip.
   */
  hasWideGutter(): boolean
  /** Whether a second star in the closer is the style of the file. */
  doublesCloser(): boolean
  /** Whether comments without stars are the style of the file. */
  omitsStars(): boolean
}

/** The first text of a comment stands two spaces or more from its star. */
const wideOpening = /\/\*\*[\s*]*\* {2}[ \t]*\S/

/**
 * The text and offset of each comment of several lines. Those with fixed lines
 * are left out: an edit can change their frame, and the next run would then
 * find other habits.
 */
const tallComments = ({text, comments}: Source): Array<[string, number]> =>
  comments
    .filter(([start, end]) => !placementOf(text, start, end, 1).fixedLines)
    .map(([start, end]): [string, number] => [text.slice(start, end), start])
    .filter(([comment]) => /[\r\n]/.test(comment))

function hasWideGutter(source: Source): boolean {
  if (!wideOpening.test(source.text)) return false
  const tall = tallComments(source)
  const locate = createLocator(source.text)
  const wide = tall.filter(
    ([text, at]) =>
      text.search(wideOpening) === 0 && isWide(readFrame(text, locate(at)))
  )
  return wide.length * 2 > tall.length
}

/** One comment without stars among starred ones is a slip. Several are the file's style. */
function omitsStars({text, comments}: Source): boolean {
  const locate = createLocator(text)
  const starless = comments.filter(([start, end]) =>
    lacksStars(readFrame(text.slice(start, end), locate(start)))
  )
  return comments.length === 1 || starless.length > 1
}

export const hasDoubleCloser = (comment: string): boolean =>
  comment.endsWith('**/') && /\n[ \t]*\*\*\/$/.test(comment)

export function habitsOf(source: Source, tags: TagTable): Habits {
  let hangs: Hang[] | undefined
  let isWideFile: boolean | undefined
  let doubles: boolean | undefined
  let isStarless: boolean | undefined

  return {
    hangs: () => (hangs ??= hangsOfFile(source, tags)),
    isName: createNameTest(source.text),
    hasWideGutter: () => (isWideFile ??= hasWideGutter(source)),
    omitsStars: () => (isStarless ??= omitsStars(source)),
    doublesCloser: () =>
      (doubles ??=
        tallComments(source).filter(([text]) => hasDoubleCloser(text)).length >
        1)
  }
}
