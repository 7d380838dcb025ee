import type {Plugin} from 'unified'
import {editableComments, settingsOf, type Root} from '../../pipeline/kit.js'
import {warn} from '../shared/findings.js'
import {compareParameters, expectedOf, ownerOf} from '../shared/signatures.js'

/** Warns where a `@param` names no parameter of what the comment documents. */
export const checkParams: Plugin<[], Root> = function () {
  return (root, file) => {
    for (const comment of editableComments(root)) {
      const list = compareParameters(
        root,
        comment,
        settingsOf(this).tags,
        file.path
      )
      if (!list) continue

      for (const {tag, name} of list.unknown) {
        const reason = `\`@param ${name}\` names no parameter of ${ownerOf(comment)}, ${expectedOf(list)}`
        warn(file, 'unknown-param', tag.position, reason)
      }
    }
  }
}
