import type {Original} from '../parse/original.js'
import type {NewPlace} from '../source/placement.js'
import {skipSpace, skipSpaceBack} from '../text.js'

/** A range of the source, and what replaces it. */
export interface Edit {
  start: number
  end: number
  text: string
}

/** Takes a comment out, and leaves the code around it meaning the same. */
export function removal(source: string, original: Original): Edit {
  const {start, end, text} = original

  if (original.ownLine && !original.fixedLines) {
    const after = skipSpace(source, end)
    const ending = /^\r?\n?/.exec(source.slice(after, after + 2))![0]
    return {
      start: skipSpaceBack(source, start),
      end: after + ending.length,
      text: ''
    }
  }

  // Its lines matter to the code, so an empty comment holds their place.
  if (original.ownLine || /[\r\n\u2028\u2029]/.test(text)) {
    const breaks = text.match(/\r\n|[\r\n\u2028\u2029]/g) ?? []
    return {
      start,
      end,
      text: `/**${breaks.join(`${original.indent} *`)}${breaks.length > 0 ? original.indent : ''} */`
    }
  }

  const [before = ' ', after = ' '] = [source[start - 1], source[end]]
  const wouldFuse = !/[\s()[\]{},;]/.test(before + after)
  return {start, end, text: wouldFuse ? ' ' : ''}
}

/** Puts a new comment in its place. */
export function insertion(
  source: string,
  {at, ownLine}: NewPlace,
  comment: string,
  lineEnding: string
): Edit {
  const indent = source.slice(skipSpaceBack(source, at), at)
  const gap = ownLine ? lineEnding + indent : ' '
  return {start: at, end: at, text: comment + gap}
}

export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = ''
  let at = 0

  for (const {start, end, text} of edits) {
    result += source.slice(at, start) + text
    at = end
  }

  return result + source.slice(at)
}

/** How often a result is laid out again, at most. One more round is rare already. */
export const mostRounds = 4

/**
 * The edits of `source` that do what two lists do in turn. Those of the two lists
 * that overlap become one.
 *
 * @param later - With offsets in the result of `earlier`.
 */
export function mergeEdits(
  source: string,
  earlier: readonly Edit[],
  later: readonly Edit[]
): Edit[] {
  const between = applyEdits(source, earlier)
  let growth = 0

  // Both kinds as ranges of `between`, each with what it adds to the length.
  const ranges = earlier
    .map(({start, end, text}) => {
      const [at, grows] = [start + growth, text.length - (end - start)]
      growth += grows
      return {start: at, end: at + text.length, grows, edits: [] as Edit[]}
    })
    .concat(later.map((edit) => ({...edit, grows: 0, edits: [edit]})))
    .sort((a, b) => a.start - b.start || a.end - b.end)
  const groups: typeof ranges = []

  for (const range of ranges) {
    const last = groups.at(-1)

    if (last && range.start < last.end) {
      last.end = Math.max(last.end, range.end)
      last.grows += range.grows
      last.edits.push(...range.edits)
    } else {
      groups.push(range)
    }
  }

  growth = 0

  return groups.map(({start, end, grows, edits}) => {
    const from = start - growth
    growth += grows
    const inner = edits.map((edit) => ({
      start: edit.start - start,
      end: edit.end - start,
      text: edit.text
    }))
    const text = applyEdits(between.slice(start, end), inner)
    return {start: from, end: end - growth, text}
  })
}
