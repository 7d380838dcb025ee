import type {Plugin} from 'unified'
import {
  checkedComments,
  defineRules,
  findTags,
  outlineOf,
  plainText,
  settingsOf,
  type BlockTag,
  type Root
} from '../../pipeline/kit.js'
import {warn} from '../shared/findings.js'
import {ownerOf} from '../shared/signatures.js'
import {overloadsOf, subjectOf} from '../shared/subjects.js'

const noValue = /\b(?:void|undefined|never|nothing|none|no|not|n\/a)\b/i
/** Other text may only tell when the function returns. */
const aValue = /^\W*(?:returns?\s+)?(?:an?|the|this|true|false|whether|new)\b/i

function promisesValue({typeExpression, children}: BlockTag): boolean {
  if (typeExpression)
    return (
      !noValue.test(typeExpression) && !/^(?:[*?]|any)$/.test(typeExpression)
    )
  const text = children.map(plainText).join(' ')
  return aValue.test(text) && !noValue.test(text)
}

/** Warns of a `@returns` that promises a value from a function that is declared `void`. */
export const checkReturns: Plugin<[], Root> = function () {
  return (root, file) => {
    const {tags} = settingsOf(this)

    for (const comment of checkedComments(root)) {
      const [tag] = findTags(comment, 'returns')
      const subject = tag && subjectOf(tags, comment)
      if (!tag || !subject?.parameters) continue
      if (outlineOf(root, subject).returnType?.text !== 'void') continue
      if (!promisesValue(tag) || overloadsOf(root, subject).length > 0) continue
      const reason = `\`@${tag.tag}\` promises a value, but ${ownerOf(comment)} returns \`void\``
      warn(file, 'void-returns', tag.position, reason)
    }
  }
}

defineRules(checkReturns, {
  'void-returns': {
    description: 'A result promised by a function that returns void'
  }
})
