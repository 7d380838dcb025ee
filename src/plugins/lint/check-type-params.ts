import type {Plugin} from 'unified'
import {editableComments, settingsOf, type Root} from '../../pipeline/kit.js'
import {warn} from '../shared/findings.js'
import {
  compareTypeParameters,
  expectedOf,
  ownerOf
} from '../shared/signatures.js'

/** Warns where a `@typeParam` or `@template` names no type parameter of what the comment documents. */
export const checkTypeParams: Plugin<[], Root> = function () {
  return (root, file) => {
    const {tags} = settingsOf(this)

    for (const comment of editableComments(root)) {
      const list = compareTypeParameters(comment, tags, file.path)
      if (!list) continue

      for (const {tag, name} of list.unknown) {
        const reason = `\`@${tag.tag} ${name}\` names no type parameter of ${ownerOf(comment)}, ${expectedOf(list)}`
        warn(file, 'unknown-type-param', tag.position, reason)
      }
    }
  }
}
