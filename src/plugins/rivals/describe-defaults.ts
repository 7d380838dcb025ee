import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  plainText,
  type AnyNode,
  type Root
} from '../../pipeline/kit.js'
import {inlineCode, paragraph, text, valueOf} from '../shared/nodes.js'

const endsSentence = /[.!?…。！？]$/

/** Says the default of `[name=value]` in the tag's text too. */
export const describeDefaults: Plugin<[], Root> = function () {
  return function (root) {
    for (const comment of editableComments(root)) {
      const tags = findTags(comment)

      for (const [index, tag] of tags.entries()) {
        const {default: value, children} = tag
        if (!value || tag.value || comment.fixedLines) continue
        // In `[a=1] @since 2 Text`, a note would turn the second tag into text.
        if (tags[index + 1]?.spacing?.linesBefore === 0) continue
        // The author's own note stays, even where it names another value.
        if (hasNote(tag)) continue
        const last = children.at(-1)
        const note = [text('Default is '), inlineCode(value)]

        if (last?.type === 'paragraph')
          last.children.push(
            text(endsSentence.test(plainText(last)) ? ' ' : '. '),
            ...note
          )
        else children.push(paragraph(...note))
      }
    }
  }
}

const hasNote = ({children = []}: AnyNode): boolean =>
  children.some((node, index) =>
    node.type === 'text'
      ? /Default\s+is\s+$/.test(valueOf(node).slice(-20)) &&
        children[index + 1]?.type === 'inlineCode'
      : hasNote(node)
  )
