// `--fix`: applies the fixes that findings carry, and no other edit of a plugin.
import type {VFile} from 'vfile'
import type {Fix} from '../../pipeline/fixes.js'
import {sourceOfFile} from '../../pipeline/judge.js'
import {applyEdits} from '../../pipeline/print/edits.js'
import {decode, encode} from '../../pipeline/source/encoding.js'

/** Two fixes that undo each other would otherwise go on for ever. */
const mostPasses = 10

/** The fixes that can be made together. Two that touch could spell the end of a comment. */
function separateFixes({messages}: VFile): Fix[] {
  const all = messages
    .flatMap(({fix}) => fix ?? [])
    .sort((a, b) => a.start - b.start || a.end - b.end)
  const chosen: Fix[] = []
  for (const fix of all)
    if (fix.start > (chosen.at(-1)?.end ?? -1)) chosen.push(fix)
  return chosen
}

export interface Fixed {
  content: Uint8Array
  /** The check of that content, whose messages are what is left. */
  file: VFile
  fixes: number
}

/**
 * Fixes and checks again until no fix is left, since one may hide another.
 *
 * @param file - The check of `content`.
 */
export async function fixAll(
  content: Uint8Array,
  file: VFile,
  check: (content: Uint8Array) => Promise<VFile>
): Promise<Fixed> {
  const {encoding} = decode(content)
  let fixes = 0

  for (let pass = 0; pass < mostPasses; pass++) {
    const {text} = decode(content)
    const chosen = separateFixes(file)
    const fixed = applyEdits(text, chosen)
    if (fixed === text) break
    fixes += chosen.length
    content = Buffer.from(encode(fixed, encoding))
    file = await check(content)
  }

  return {content, file, fixes}
}

function commentsIn(file: VFile): string[] {
  const {text = '', comments = []} = sourceOfFile.get(file) ?? {}
  return comments.map((range) => text.slice(...range))
}

/** A fix neither adds nor removes a comment, so they pair up in order. */
export function changedComments(before: VFile, after: VFile): number {
  const now = commentsIn(after)
  return commentsIn(before).filter((text, index) => text !== now[index]).length
}
