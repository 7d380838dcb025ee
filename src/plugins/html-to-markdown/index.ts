import type {Plugin} from 'unified'
import {
  editableComments,
  printBody,
  walk,
  type AnyNode,
  type BodyContent,
  type DocComment,
  type Root
} from '../../pipeline/kit.js'
import {valueOf} from '../shared/nodes.js'
import {convertBlocks, isBalanced} from './blocks.js'
import {convertInline} from './inline.js'

/** Turns Javadoc-style HTML into Markdown, and HTML that is only shown into code. */
export const htmlToMarkdown: Plugin<[], Root> = function () {
  return function (root) {
    for (const comment of editableComments(root)) convertHtml(root, comment)
  }
}

function hasHtml(parent: AnyNode): boolean {
  let found = parent.type === 'html'
  walk(parent, (node) => (found ||= node.type === 'html'))
  return found
}

export function convertHtml(root: Root, comment: DocComment): void {
  for (const section of comment.children) {
    if (!hasHtml(section)) continue
    section.children = convertBody(root, section.children)
    walk(section, convertInline)
  }
}

/** An element may span several Markdown blocks, so those are read again as one. */
function convertBody(root: Root, nodes: BodyContent[]): BodyContent[] {
  const result: BodyContent[] = []

  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!

    if (node.type === 'list' || node.type === 'blockquote') {
      for (const parent of node.type === 'list' ? node.children : [node]) {
        parent.children = convertBody(root, parent.children)
      }
    }

    const isComment =
      node.type === 'html' && valueOf(node).trimStart().startsWith('<!--')

    if (
      (node.type !== 'html' && node.type !== 'paragraph') ||
      isComment ||
      !hasHtml(node)
    ) {
      result.push(node)
      continue
    }

    const end = endOfElement(root, nodes, index)
    result.push(
      ...(convertBlocks(printBody(root, nodes.slice(index, end + 1))) ??
        nodes.slice(index, end + 1))
    )
    index = end
  }

  return result
}

/** An element that is still open after this many blocks is only mentioned. */
const mostBlocks = 40

function endOfElement(root: Root, nodes: BodyContent[], start: number): number {
  for (
    let end = start;
    end < Math.min(nodes.length, start + mostBlocks);
    end++
  ) {
    if (isBalanced(printBody(root, nodes.slice(start, end + 1)))) return end
  }

  return start
}
