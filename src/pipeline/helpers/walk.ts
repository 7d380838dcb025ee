import type {RootContent} from 'mdast'
import type {AnyNode} from '../tree.js'

type WithChildren<Node> = Node extends {children: unknown}
  ? Node
  : Node & {children?: undefined}

/** Any node below a root. Its `type` tells TypeScript which. */
export type ChildNode = WithChildren<RootContent>

/** Calls `visitor` with each node below `parent`, outer ones first. */
export function walk(
  parent: AnyNode,
  visitor: (node: ChildNode, parent: AnyNode, index: number) => void
): void {
  const {children = []} = parent

  for (let index = 0; index < children.length; index++) {
    const node = children[index]!
    visitor(node as ChildNode, parent, index)
    if (node.children) walk(node, visitor)
  }
}
