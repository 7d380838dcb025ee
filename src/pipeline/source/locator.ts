import type {Point} from 'unist'
import {lastAtMost} from '../text.js'

/** Turns an offset into a line and a column. */
export type Locator = (offset: number) => Required<Point>

export function createLocator(text: string): Locator {
  let starts: number[] | undefined

  return function (offset) {
    starts ??= lineStarts(text)
    const index = lastAtMost(starts, offset, Number)
    return {line: index + 1, column: offset - starts[index]! + 1, offset}
  }
}

function lineStarts(text: string): number[] {
  const starts = [0]

  // The same, and several times faster.
  if (!text.includes('\r')) {
    for (let at = 0; (at = text.indexOf('\n', at) + 1) > 0;) starts.push(at)
    return starts
  }

  const ending = /\r\n?|\n/g
  while (ending.test(text)) starts.push(ending.lastIndex)
  return starts
}
