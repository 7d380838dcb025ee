import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  isJavaScript,
  settingsOf,
  type Root
} from '../../pipeline/kit.js'
import {fenceForGood} from '../shared/examples.js'
import {isExample} from '../shared/tags.js'

/** Puts the code of each bare `@example` in a fence, and its caption beside the tag. */
export const fenceExamples: Plugin<[], Root> = function () {
  return (root, file) => {
    const table = settingsOf(this).tags

    for (const comment of editableComments(root)) {
      if (comment.fixedLines) continue
      for (const tag of findTags(comment))
        if (isExample(table, tag))
          fenceForGood(root, tag, isJavaScript(file.path) ? 'js' : 'ts')
    }
  }
}
