import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  isJavaScript,
  type BlockTag,
  type DocComment,
  type Root
} from '../../src/pipeline/kit.js'

/** Respells the tags that are synonyms in one place, and tags of their own in another. */
export const respellAmbiguous: Plugin<[], Root> = function () {
  return function (root, file) {
    for (const comment of editableComments(root)) {
      for (const tag of findTags(comment)) {
        if (tag.unreadable) continue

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
function isParameter(
  {name, typeExpression, spacing}: BlockTag,
  comment: DocComment
): boolean {
  if (name === undefined || spacing?.beforeName?.includes('\n')) return false
  if (typeExpression !== undefined) return true
  const parameters = comment.documents?.parameters ?? []
  return parameters.some((parameter) => parameter.name === name.split('.')[0])
}

const hasSeveralLines = ({position}: BlockTag): boolean =>
  position?.start.line !== position?.end.line
