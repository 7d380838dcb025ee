import type {Plugin} from 'unified'
import {editableComments, settingsOf, type Root} from '../../pipeline/kit.js'
import {warn} from '../shared/findings.js'
import {
  compareParameters,
  compareTypeParameters,
  ownerOf
} from '../shared/signatures.js'

/** Warns where a comment lists some parameters or type parameters, and leaves out others. */
export const checkParamGaps: Plugin<[], Root> = function () {
  return (root, file) => {
    const {tags} = settingsOf(this)

    for (const comment of editableComments(root)) {
      for (const list of [
        compareTypeParameters(comment, tags, file.path),
        compareParameters(root, comment, tags, file.path)
      ]) {
        // After a renaming, the stale tag is the one fault.
        if (!list || list.missing.length <= list.unknown.length) continue
        const {tag, position} = list.tags[0]!
        const reason = `The \`@${tag}\` tags of ${ownerOf(comment)} leave out \`${list.missing.join('`, `')}\``
        warn(file, 'missing-param', position, reason)
      }
    }
  }
}
