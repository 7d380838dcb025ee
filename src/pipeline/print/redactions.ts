import type {VFile} from 'vfile'
import {createLocator} from '../source/locator.js'
import {lastAtMost} from '../text.js'
import type {Root} from '../tree.js'
import type {Edit} from './edits.js'

declare module 'vfile' {
  interface DataMap {
    /**
     * Start and end offset of each comment that has text which must not be
     * published. The compiler fails rather than copy one.
     */
    redacted: Array<[number, number]>
  }
}

declare module 'unified' {
  interface Data {
    /** A plugin removes private text, so a host must not pass the source on. */
    redacts?: boolean
  }
}

/** Fails if a comment with private text would stay, as an ignored or unprintable one does. */
export function checkRedactions(root: Root, file: VFile, edits: Edit[]): void {
  for (const [start, end] of file.data.redacted ?? []) {
    const edit = edits[lastAtMost(edits, start, (edit) => edit.start)]
    if (edit && edit.end >= end) continue

    file.fail(
      'Cannot remove the private text of this comment, since it is ignored or cannot be rewritten. Remove the text, or what exempts the comment',
      {
        place: createLocator(root.source.text)(start),
        source: 'recomment',
        ruleId: 'private-text'
      }
    )
  }
}
