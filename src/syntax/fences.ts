// What a fence of code is. Whoever meets one outside a parsed tree asks here.
import {anyOf, inTurn} from '../patterns.js'
import {listMarker} from './list-markers.js'

/** The least that every fence has. It is a row for larger patterns. */
export const fenceMark = /```|~~~/

/** A whole run of backticks or of tildes, as a group. */
const run = /(`{3,}|~{3,})/

/** A quick test: a text that fails it has no fence. */
export const mayHaveFence = (text: string): boolean => fenceMark.test(text)

const leadingRun = inTurn([/^[ \t]*/, run])

/** The run that a line starts with, after its indentation: `~~~~` for `~~~~js`. */
export const fenceAtStart = (line: string): string | undefined =>
  leadingRun.exec(line)?.[1]

// A formatter that takes a fence for a template puts a semicolon before or after it.
const opener = inTurn([
  /^[ \t]*/,
  anyOf([
    /@\w+[ \t]+/, // @example ```js
    new RegExp(String.raw`(?:${listMarker.source}[ \t]+|>[ \t]*){1,16}`), // - > ```js
    /;?/ // ;```js, or nothing
  ]),
  /(`{3,}(?!;[ \t]*$)(?=[^`]*$)|~{3,})/ // Not ```; and not ```a```
])
const closer = inTurn([/^[ \t>]*/, run, /;?[ \t]*$/])

/** The run with which a line of a comment opens a fence, if it does. */
export const fenceOpenedBy = (line: string): string | undefined =>
  opener.exec(line)?.[1]

export const opensFence = (line: string): boolean => opener.test(line)

/** Whether a line closes the fence that the run `opened` began. */
export const closesFence = (line: string, opened: string): boolean =>
  Boolean(closer.exec(line)?.[1]?.startsWith(opened))

/** Whether a line may be an opener or a closer that a formatter gave a semicolon. */
export const hasStraySemicolon = (line: string): boolean =>
  /^;```|```;/.test(line)

/**
 * A fence from its opener to its closer. It is a row for a pattern with the `m`
 * flag, and must hold that pattern's first group.
 */
export const wholeFence = new RegExp(
  String.raw`${leadingRun.source}[^]*?^[ \t]*\1`
)

/** People open a fence of backticks in mid-line too, but tildes there are prose. */
const looseRun = /(`{3,})|^[ \t*]*(~{3,})/gm

/** Whether the start of a comment, with its stars, stops inside a fence. */
export function endsInFence(text: string): boolean {
  let opened: string | undefined

  for (const [, backticks, tildes] of text.matchAll(looseRun)) {
    const found = (backticks ?? tildes)!
    if (!opened) opened = found
    else if (found.startsWith(opened)) opened = undefined
  }

  return opened !== undefined
}
