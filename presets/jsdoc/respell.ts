import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  isJavaScript,
  parameterOf,
  type BlockTag,
  type DocComment,
  type Root
} from '../../src/pipeline/kit.js'

/** Respells the tags that are synonyms in one place, and tags of their own in another. */
export const respellAmbiguous: Plugin<[], Root> = function () {
  const data = this.data()
  const declared = data.settings?.tags ?? {}
  const isDeclared = (tag: string): boolean =>
    Object.hasOwn(declared, tag) || Object.hasOwn(declared, `@${tag}`)
  // Until it is known to be something else, `@params` is read as a `@param`.
  const params = {type: true, name: true}
  data.settings = {...data.settings, tags: {params, ...declared}}

  return function (root, file) {
    for (const comment of editableComments(root)) {
      for (const tag of findTags(comment)) {
        if (tag.unreadable || isDeclared(tag.tag)) continue

        // In TSDoc, `@virtual` says that a member may be overridden, not that it must.
        if (tag.tag === 'virtual' && isJavaScript(file.path)) {
          tag.tag = 'abstract'
        } else if (tag.tag === 'params' && isParameter(tag, comment)) {
          tag.tag = 'param'
        } else if (tag.tag === 'params' && hasSeveralLines(tag)) {
          // It was read as a `@param`, but its lines may be another tool's data.
          comment.verbatim = 'ignored'
        }
      }
    }
  }
}

/** `@params {string} id` is a slip, and `@params OrderQuery` names a schema. */
function isParameter(tag: BlockTag, comment: DocComment): boolean {
  const {name, typeExpression, spacing} = tag
  if (name === undefined || spacing?.beforeName?.includes('\n')) return false
  if (typeExpression !== undefined) return true
  return parameterOf(comment, tag) !== undefined
}

const hasSeveralLines = ({position}: BlockTag): boolean =>
  position?.start.line !== position?.end.line
