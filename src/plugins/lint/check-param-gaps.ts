import type {Plugin} from 'unified'
import {
  checkedComments,
  defineRules,
  settingsOf,
  type DocComment,
  type Root
} from '../../pipeline/kit.js'
import {waivesCommentRule} from '../../syntax/tool-directives.js'
import {warn} from '../shared/findings.js'
import {
  compareParameters,
  ownerOf,
  type Comparison
} from '../shared/signatures.js'
import {compareTypeParameters} from '../shared/type-parameters.js'

/** Whether the author has told another linter of comments that this one is as it should be. */
function isWaived({source}: Root, {position}: DocComment): boolean {
  const start = position?.start.offset ?? 0
  const above = source.text.slice(Math.max(0, start - 200), start)
  return waivesCommentRule(above.trimEnd().split('\n').at(-1)!)
}

/** `@param The size` and `@param The name` are two tags with one unknown name. */
const countStale = ({tags, unknown}: Comparison): number =>
  Math.max(
    unknown.length,
    tags.filter((tag) => unknown.some(({name}) => name === tag.name)).length
  )

/** Warns where a comment lists some parameters or type parameters, and leaves out others. */
export const checkParamGaps: Plugin<[], Root> = function () {
  return (root, file) => {
    const {tags} = settingsOf(this)

    for (const comment of checkedComments(root)) {
      for (const list of [
        compareTypeParameters(root, comment, tags, file.path),
        compareParameters(root, comment, tags)
      ]) {
        // After a renaming, the stale tag is the one fault.
        if (!list || list.missing.length <= countStale(list)) continue
        if (isWaived(root, comment)) continue
        // An underscore marks a parameter as unused, or as not for callers.
        const missing = list.missing.filter((name) => !name.startsWith('_'))
        if (missing.length === 0) continue
        const {tag, position} = list.tags[0]!
        const reason = `The \`@${tag}\` tags of ${ownerOf(comment)} leave out \`${missing.join('`, `')}\``
        warn(file, 'missing-param', position, reason)
      }
    }
  }
}

defineRules(checkParamGaps, {
  'missing-param': {
    description: 'A gap in a list of parameters or type parameters'
  }
})
