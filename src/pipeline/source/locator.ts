import type {Point} from 'unist'
import {lastAtMost} from '../text.js'

/** Turns an offset into a line and a column. */
export type Locator = (offset: number) => Required<Point>

const nearby = 1000

export function createLocator(text: string): Locator {
  let starts: number[] | undefined
  let index = 0

  return function (offset) {
    starts ??= lineStarts(text)
    // Offsets mostly come in order, a few lines apart.
    if (offset < starts[index]! || offset - starts[index]! > nearby)
      index = Math.max(0, lastAtMost(starts, offset, Number))
    while (index + 1 < starts.length && starts[index + 1]! <= offset) index++
    return {line: index + 1, column: offset - starts[index]! + 1, offset}
  }
}

function lineStarts(text: string): number[] {
  const starts = [0]

  // Where all lines end in `\n`, `indexOf` is several times faster than the
  // pattern below.
  if (!text.includes('\r')) {
    for (let at = 0; (at = text.indexOf('\n', at) + 1) > 0;) starts.push(at)
    return starts
  }

  const ending = /\r\n?|\n/g
  while (ending.test(text)) starts.push(ending.lastIndex)
  return starts
}
