import type {Paragraph} from 'mdast'
import type {Plugin} from 'unified'
import {
  createTag,
  editableComments,
  findTags,
  parseBody,
  printBody,
  type BodyContent,
  type Root
} from '../../pipeline/kit.js'

/** Keeps the first sentence as the summary, and moves the rest under `@remarks`. */
export const splitSummary: Plugin<[], Root> = function () {
  return function (root) {
    for (const comment of editableComments(root)) {
      const [description] = comment.children
      if (description?.type !== 'description' || comment.fixedLines) continue
      const [first, ...others] = description.children
      if (first?.type !== 'paragraph') continue
      const [summary, ...rest] = [...splitSentence(root, first), ...others]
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

const sentenceEnd =
  /(?<!\b(?:e\.g|i\.e|etc|vs|cf|Mrs?|Dr|[A-Z]))[.!?](?=\s+[\p{Lu}`{[]|\s*$)/u

function splitSentence(root: Root, paragraph: Paragraph): BodyContent[] {
  for (const [index, node] of paragraph.children.entries()) {
    const end = node.type === 'text' ? sentenceEnd.exec(node.value) : null
    if (
      !end ||
      node.type !== 'text' ||
      (end.index === node.value.length - 1 &&
        index === paragraph.children.length - 1)
    )
      continue
    const head = [
      ...paragraph.children.slice(0, index),
      {...node, value: node.value.slice(0, end.index + 1)}
    ]
    const tail = [
      {...node, value: node.value.slice(end.index + 1).trimStart()},
      ...paragraph.children.slice(index + 1)
    ]
    return [head, tail].flatMap((children) =>
      parseBody(printBody(root, [{type: 'paragraph', children}]))
    )
  }

  return [paragraph]
}
