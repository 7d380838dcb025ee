import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  settingsOf,
  type Root
} from '../../pipeline/kit.js'
import {isExample} from '../shared/tags.js'

/** Moves a line of prose below `@example` up beside it, where TSDoc reads a title. */
export const liftExampleTitles: Plugin<[], Root> = function () {
  return (root) => {
    const table = settingsOf(this).tags

    for (const tag of editableComments(root).flatMap((comment) =>
      findTags(comment).filter((tag) => isExample(table, tag))
    )) {
      const isProse =
        tag.children[0]?.type === 'paragraph' ||
        /^\p{L}[^\n=;(){}[\]]*(?:\n|$)/u.test(tag.value ?? '')
      if (isProse) tag.spacing = {...tag.spacing, beforeBody: ' '}
    }
  }
}
