import type {Text} from 'mdast'
import type {AnyNode, BlockTag, DocComment} from '../tree.js'

// Plugins edit a copy, which the compiler compares with the original. Positions
// are shared, since none edits those. The commonest nodes are spelled out, as a
// spread that meets many shapes is several times slower.

export function copyComment({
  indent,
  fixedLines,
  verbatim,
  children,
  position
}: DocComment): DocComment {
  const copy = {
    type: 'docComment',
    indent,
    fixedLines,
    children: children.map(copyNode),
    position
  } as DocComment
  if (verbatim) copy.verbatim = verbatim
  return copy
}

export function copyNode(node: AnyNode): AnyNode {
  const {type, position} = node
  if (type === 'blockTag') return copyTag(node as BlockTag)

  if (position && !node.data) {
    if (type === 'text')
      return {type, value: (node as Text).value, position} as Text
    if (type === 'paragraph' || type === 'description')
      return {type, children: node.children!.map(copyNode), position}
  }

  const copy = {...node}
  if (node.children) copy.children = node.children.map(copyNode)
  if (node.data) copy.data = structuredClone(node.data)
  if ('align' in copy && Array.isArray(copy.align)) copy.align = [...copy.align]
  return copy
}

function copyTag(tag: BlockTag): BlockTag {
  const {spacing, children, position} = tag
  const copy = {
    type: 'blockTag',
    tag: tag.tag,
    spacing: Object.assign({}, spacing),
    children: children.map(copyNode),
    position
  } as BlockTag
  if (tag.typeExpression !== undefined) copy.typeExpression = tag.typeExpression
  if (tag.optional) copy.optional = true
  if (tag.name !== undefined) copy.name = tag.name
  if (tag.default !== undefined) copy.default = tag.default
  if (tag.hyphen) copy.hyphen = true
  if (tag.value !== undefined) copy.value = tag.value
  if (tag.unreadable) copy.unreadable = true
  return copy
}
