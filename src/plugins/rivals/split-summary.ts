import type {Paragraph} from 'mdast'
import type {Plugin} from 'unified'
import {
  createTag,
  editableComments,
  findTags,
  type Root
} from '../../pipeline/kit.js'
import {paragraph} from '../shared/nodes.js'
import {inTurn} from '../../patterns.js'

/** Keeps the first sentence as the summary, and moves the rest under `@remarks`. */
export const splitSummary: Plugin<[], Root> = function () {
  return function (root) {
    for (const comment of editableComments(root)) {
      const [description] = comment.children
      if (description?.type !== 'description' || comment.fixedLines) continue
      const [first, ...others] = description.children
      if (first?.type !== 'paragraph') continue
      const [summary, ...rest] = [...splitSentence(first), ...others]
      if (rest.length === 0) continue
      description.children = [summary!]
      const [remarks] = findTags(comment, 'remarks')

      if (remarks) {
        remarks.children.unshift(...rest)
      } else {
        const next = findTags(comment)[0]
        if (next) next.spacing = {...next.spacing, linesBefore: 2}
        comment.children.splice(
          1,
          0,
          createTag('remarks', {children: rest, spacing: {beforeBody: '\n'}})
        )
      }
    }
  }
}

const sentenceEnd = inTurn(
  [
    // Not after an abbreviation or an initial.
    /(?<!\b(?:e\.g|i\.e|etc|vs|cf|Mrs?|Dr|[A-Z]))/,
    /[.!?]/,
    // Before a capital, code or a link, or at the end of the text.
    /(?=\s+[\p{Lu}`{[]|\s*$)/u
  ],
  'u'
)

/** The first sentence of a paragraph, and the rest if there is any. */
function splitSentence(whole: Paragraph): Paragraph[] {
  const {children} = whole

  for (const [index, node] of children.entries()) {
    if (node.type !== 'text') continue
    const end = node.value.search(sentenceEnd) + 1
    if (end === 0) continue
    const value = node.value.slice(end).trimStart()
    const rest = children.slice(index + 1)
    if (value) rest.unshift({...node, value})
    while (rest[0]?.type === 'break') rest.shift()
    if (rest.length === 0) break
    const last = {...node, value: node.value.slice(0, end)}
    return [paragraph(...children.slice(0, index), last), paragraph(...rest)]
  }

  return [whole]
}
