import type {RootContent} from 'mdast'
import type {AnyNode} from '../tree.js'

type WithChildren<Node> = Node extends {children: unknown}
  ? Node
  : Node & {children?: undefined}

/** Any node below a root. Its `type` tells TypeScript which. */
export type ChildNode = WithChildren<RootContent>

/** A node that has children. */
export interface ParentNode extends AnyNode {
  children: AnyNode[]
}

/** Calls `visitor` with each node below `parent`, outer ones first. */
export function walk(
  parent: AnyNode,
  visitor: (node: ChildNode, parent: ParentNode, index: number) => void
): void {
  const {children = []} = parent

  for (let index = 0; index < children.length; index++) {
    const node = children[index]!
    visitor(node as ChildNode, parent as ParentNode, index)
    if (node.children) walk(node, visitor)
  }
}

/**
 * Replaces each node below `parent` by what `replace` returns: a node, a list
 * of nodes, which may be empty, or nothing to keep it. Inner nodes come first,
 * and new nodes are not visited, so a replacement may hold the node it replaces.
 */
export function replaceNodes(
  parent: AnyNode,
  replace: (node: ChildNode, parent: ParentNode) => Replacement
): void {
  if (!parent.children) return
  const children: AnyNode[] = []

  // `flatMap` takes several times as long.
  parent.children.forEach((node) => {
    replaceNodes(node, replace)
    const result = replace(node as ChildNode, parent as ParentNode) ?? node
    if (!Array.isArray(result)) children.push(result)
    else for (const one of result) children.push(one)
  })

  parent.children = children
}

/** `RootContent` lets a literal have the fields of its type, such as `value`. */
type NewNode = RootContent | AnyNode

type Replacement = NewNode | NewNode[] | undefined | void
