import type {Plugin} from 'unified'
import {
  checkedComments,
  defineRules,
  settingsOf,
  type Root
} from '../../pipeline/kit.js'
import {warn} from '../shared/findings.js'
import {
  compareParameters,
  expectedOf,
  ownerOf,
  renaming,
  strayMembers
} from '../shared/signatures.js'

/** Warns where a `@param` names no parameter of what the comment documents. */
export const checkParams: Plugin<[], Root> = function () {
  return (root, file) => {
    for (const comment of checkedComments(root)) {
      const list = compareParameters(root, comment, settingsOf(this).tags)
      if (!list) continue

      for (const {tag, name} of list.unknown) {
        const reason = `\`@param ${name}\` names no parameter of ${ownerOf(comment)}, ${expectedOf(list)}`
        warn(
          file,
          'unknown-param',
          tag.position,
          reason,
          renaming(root, list, tag, name)
        )
      }

      for (const {tag, owner, name} of strayMembers(root, comment, list)) {
        const reason = `\`@param ${tag.name}\` names no member of \`${owner}\`, whose type has no \`${name}\``
        warn(file, 'unknown-param', tag.position, reason)
      }
    }
  }
}

defineRules(checkParams, {
  'unknown-param': {description: 'A parameter that only the comment has'}
})
