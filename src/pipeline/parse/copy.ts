import type {AnyNode} from '../tree.js'

/**
 * A deep copy for plugins to edit, which the compiler then compares with the
 * original. The two share their positions, since no plugin edits those.
 */
export function copyNode<Node extends AnyNode>(node: Node): Node {
  const copy: Node & {spacing?: object; align?: unknown} = {...node}
  if (copy.children) copy.children = copy.children.map(copyNode)
  if (copy.spacing) copy.spacing = {...copy.spacing}
  if (copy.data) copy.data = structuredClone(copy.data)
  if (Array.isArray(copy.align)) copy.align = [...copy.align]
  return copy
}
