// oxc can leave its result in shared memory. Its own reader for that is 500 kB of
// classes, which each thread would compile, and all that is wanted here is offsets.
import type {ParserOptions} from 'oxc-parser'
import {requireInstalled} from '#platform'
import type {EstreeComment} from './parsed.js'

interface Memory {
  int32: Int32Array
}

interface Transfer {
  parseSyncRawImpl<Result>(
    name: string,
    text: string,
    options: ParserOptions,
    read: (memory: Memory) => Result
  ): Result
  returnBufferToCache(memory: Memory): void
}

export const transferModule = 'oxc-parser/src-js/raw-transfer/common'
const constantsModule = 'oxc-parser/src-js/generated/constants'

/** Where each list lies in the result, and the size of its items, in words of four bytes. */
const lists = {
  statements: {at: 28, size: 4},
  comments: {at: 36, size: 6},
  errors: {at: 68}
}

/** Reads code, and gives the ranges in one of its lists, or nothing if it has errors. */
export type Scan = (
  text: string,
  options: ParserOptions,
  list: 'comments' | 'statements'
) => EstreeComment[] | undefined

function rangesIn(
  words: Int32Array,
  result: number,
  list: 'comments' | 'statements'
): EstreeComment[] | undefined {
  // A list is stored as the address of its items, with its length two words
  // later.
  if (words[result + lists.errors.at + 2] !== 0) return undefined
  const {at, size} = lists[list]
  const first = words[result + at]! >> 2
  const end = first + words[result + at + 2]! * size
  const ranges: EstreeComment[] = []

  for (let item = first; item < end; item += size) {
    // A statement is stored as its kind, with the address of its node two words
    // later.
    const node = list === 'comments' ? item : words[item + 2]! >> 2
    ranges.push({start: words[node]!, end: words[node + 1]!})
  }

  return ranges
}

/** Whether the installed version lays its result out as `lists` says. */
function isUnderstood(scan: Scan): boolean {
  const found = (text: string, list: 'comments' | 'statements'): string =>
    String(scan(text, {lang: 'js'}, list)?.map(({start, end}) => [start, end]))

  return (
    found('/*é*/a;//\nb', 'comments') === '0,5,7,9' &&
    found('/*é*/a;//\nb', 'statements') === '5,7,10,11' &&
    found('/**/a b', 'comments') === 'undefined'
  )
}

/** Throws where memory cannot be shared. It reserves gigabytes of address space, which a cap may refuse. */
export function createScan(): Scan {
  const transfer = requireInstalled(transferModule) as Transfer
  const {DATA_POINTER_POS_32: pointer} = requireInstalled(constantsModule) as {
    DATA_POINTER_POS_32: number
  }

  const scan: Scan = (text, options, list) =>
    transfer.parseSyncRawImpl('source', text, options, (memory) => {
      const ranges = rangesIn(memory.int32, memory.int32[pointer]! >> 2, list)
      transfer.returnBufferToCache(memory)
      return ranges
    })

  if (!isUnderstood(scan)) throw new Error('oxc has another layout')
  return scan
}
