import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  isJavaScript,
  type Root
} from '../../pipeline/kit.js'
import {fenceExample} from '../shared/examples.js'

/** Puts the code of each bare `@example` in a fence, and its caption beside the tag. */
export const fenceExamples: Plugin<[], Root> = function () {
  return function (root, file) {
    for (const comment of editableComments(root)) {
      if (comment.fixedLines) continue
      for (const tag of findTags(comment, 'example'))
        fenceExample(tag, isJavaScript(file.path) ? 'js' : 'ts')
    }
  }
}
