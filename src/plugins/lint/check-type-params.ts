import type {Plugin} from 'unified'
import {
  checkedComments,
  defineRules,
  settingsOf,
  type Root
} from '../../pipeline/kit.js'
import {warn} from '../shared/findings.js'
import {expectedOf, ownerOf, renaming} from '../shared/signatures.js'
import {compareTypeParameters} from '../shared/type-parameters.js'

/** Warns where a `@typeParam` or `@template` names no type parameter of what the comment documents. */
export const checkTypeParams: Plugin<[], Root> = function () {
  return (root, file) => {
    const {tags} = settingsOf(this)

    for (const comment of checkedComments(root)) {
      const list = compareTypeParameters(root, comment, tags, file.path)
      if (!list) continue

      for (const {tag, name} of list.unknown) {
        const reason = `\`@${tag.tag} ${name}\` names no type parameter of ${ownerOf(comment)}, ${expectedOf(list)}`
        warn(
          file,
          'unknown-type-param',
          tag.position,
          reason,
          renaming(root, list, tag, name)
        )
      }
    }
  }
}

defineRules(checkTypeParams, {
  'unknown-type-param': {
    description: 'A type parameter that only the comment has'
  }
})
