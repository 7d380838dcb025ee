import {
  printBody,
  walk,
  type AnyNode,
  type BodyContent,
  type DocComment,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'
import {hasNode, valueOf} from '../nodes.js'
import {setBody} from '../spacing.js'
import {convertBlocks, isBalanced} from './blocks.js'
import {convertInline} from './inline.js'
import {isExample} from '../tags.js'

const hasHtml = (parent: AnyNode): boolean => hasNode(parent, 'html')

/** Turns the HTML of a comment into Markdown. */
export function convertHtml(
  root: Root,
  comment: DocComment,
  table: TagTable
): void {
  for (const section of comment.children) {
    if (!hasHtml(section)) continue
    const body = convertBody(root, section.children)
    // Without a fence that closes, an example would no longer be read as Markdown.
    if (
      section.type === 'blockTag' &&
      isExample(table, section) &&
      !hasNode({type: 'root', children: body}, 'code')
    )
      continue
    setBody(section, body)
    walk(section, convertInline)
  }
}

/** An element may span several Markdown blocks, so those are read again as one. */
function convertBody(root: Root, nodes: BodyContent[]): BodyContent[] {
  const result: BodyContent[] = []

  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!

    convertInside(root, node)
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
    const blocks = nodes.slice(index, end + 1)
    const converted = convertBlocks(printBody(root, blocks)) ?? blocks
    for (const block of converted) convertInside(root, block)
    result.push(...converted)
    index = end
  }

  return result
}

function convertInside(root: Root, node: BodyContent): void {
  if (node.type !== 'list' && node.type !== 'blockquote') return
  for (const parent of node.type === 'list' ? node.children : [node])
    parent.children = convertBody(root, parent.children)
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
