import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {applyEdits} from '../../pipeline/print/edits.js'
import {createLocator} from '../../pipeline/source/locator.js'
import {lastAtMost} from '../../pipeline/text.js'

declare module 'vfile-message' {
  interface VFileMessage {
    /** Its line in the file that the command wrote. */
    writtenLine?: number | undefined
  }
}

function offsetOf({subject, place}: VFileMessage): number | undefined {
  return (
    subject?.offset ?? (place && 'start' in place ? place.start : place)?.offset
  )
}

/**
 * Tells each message where its subject is once the edits are made. A place in a
 * changed comment goes to the start of that comment.
 */
export function addWrittenLines(file: VFile, source: string): void {
  const edits = file.data.recomment?.edits ?? []
  const locate = createLocator(applyEdits(source, edits))
  let growth = 0
  const growths = edits.map(
    ({start, end, text}) => (growth += text.length - (end - start))
  )

  for (const message of file.messages) {
    const offset = offsetOf(message)
    if (offset === undefined) continue
    const at = lastAtMost(edits, offset, ({start}) => start)
    const edit = edits[at]
    message.writtenLine = locate(
      edit && offset < edit.end
        ? edit.start + (growths[at - 1] ?? 0)
        : offset + (growths[at] ?? 0)
    ).line
  }
}
