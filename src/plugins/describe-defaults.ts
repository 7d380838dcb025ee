import type {Paragraph} from 'mdast'
import type {Plugin} from 'unified'
import {editableComments, findTags, type Root} from '../pipeline/kit.js'
import {inlineCode, paragraph, plainText, text} from './shared/nodes.js'

/** Says the default of `[name=value]` in the tag's text too. */
export const describeDefaults: Plugin<[], Root> = function () {
  return function (root) {
    for (const comment of editableComments(root)) {
      for (const {default: value, children, value: literal} of findTags(
        comment
      )) {
        if (!value || literal || comment.fixedLines) continue
        // The author's own note stays, even where it names another value.
        if (children.some((node) => node.type === 'paragraph' && hasNote(node)))
          continue
        const last = children.at(-1)
        const note = [text('Default is '), inlineCode(value)]

        if (last?.type === 'paragraph')
          last.children.push(
            text(plainText(last).endsWith('.') ? ' ' : '. '),
            ...note
          )
        else children.push(paragraph(...note))
      }
    }
  }
}

const hasNote = ({children}: Paragraph): boolean =>
  children.some(
    (node, index) =>
      node.type === 'text' &&
      /Default\s+is\s+$/.test(node.value.slice(-20)) &&
      children[index + 1]?.type === 'inlineCode'
  )
