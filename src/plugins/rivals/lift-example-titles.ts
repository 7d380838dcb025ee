import type {Plugin} from 'unified'
import {editableComments, findTags, type Root} from '../../pipeline/kit.js'

/** Moves a line of prose below `@example` up beside it, where TSDoc reads a title. */
export const liftExampleTitles: Plugin<[], Root> = function () {
  return function (root) {
    for (const tag of editableComments(root).flatMap((comment) =>
      findTags(comment, 'example')
    )) {
      const isProse =
        tag.children[0]?.type === 'paragraph' ||
        /^\p{L}[^\n=;(){}[\]]*(?:\n|$)/u.test(tag.value ?? '')
      if (isProse) tag.spacing = {...tag.spacing, beforeBody: ' '}
    }
  }
}
