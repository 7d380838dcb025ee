import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {isMarkdown} from '../../pipeline/markdown/path.js'
import {applyEdits} from '../../pipeline/print/edits.js'
import {decode, encode} from '../../pipeline/source/encoding.js'
import {createLocator} from '../../pipeline/source/locator.js'
import {lastAtMost} from '../../pipeline/text.js'
import {changedRanges, type Range} from './changed-ranges.js'

/** Whether a span overlaps any of some ranges, which are in order. */
function overlaps(ranges: Range[], start: number, end: number): boolean {
  // A new comment has no length, and goes by the character after it.
  const last = Math.max(start, end - 1)
  const range = ranges[lastAtMost(ranges, last, ([from]) => from)]
  return range !== undefined && range[1] > start
}

/**
 * Takes back the edits and messages of a processed file that are outside what
 * changed. Plugins have seen the whole file, so a comment follows its
 * neighbours' conventions, and comes out as in a full run.
 */
export function narrowToChanges(
  file: VFile,
  previous: Uint8Array,
  current: Uint8Array
): void {
  const {text, encoding} = decode(current)
  const changed = changedRanges(
    decode(previous).text,
    text,
    isMarkdown(file.path)
  )
  const done = file.data.recomment!
  done.edits = done.edits.filter(({start, end}) =>
    overlaps(changed, start, end)
  )
  file.value = encode(applyEdits(text, done.edits), encoding)

  // A message need not have an offset.
  const locate = createLocator(text)
  const toLines = ([start, end]: Range): Range => [
    locate(start).line,
    locate(end - 1).line + 1
  ]
  const scopes = [
    changed.filter(([start, end]) => end > start).map(toLines),
    done.edits.map(({start, end}) => toLines([start, Math.max(end, start + 1)]))
  ]

  // One about the whole run is placed only at the first thing that it is about.
  const matters = ({line, once}: VFileMessage): boolean =>
    !line ||
    (once
      ? done.edits.length > 0
      : scopes.some((lines) => overlaps(lines, line, line)))

  file.messages = file.messages.filter(matters)
}
