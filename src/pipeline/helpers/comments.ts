import {childrenThatMayMatter} from '../parse/unread.js'
import type {
  AnyNode,
  BodyContent,
  Declaration,
  DocComment,
  Root,
  Section
} from '../tree.js'

/** The comments that may be reworded: not licences, pragmas or banners. */
export const editableComments = (root: {
  children: readonly AnyNode[]
}): DocComment[] =>
  root.children.filter(
    (node): node is DocComment =>
      node.type === 'docComment' && !(node as DocComment).verbatim
  )

/** The comments to check: the editable ones, and those that only `prettier-ignore` or its like protects. */
export const checkedComments = (root: {
  children: readonly AnyNode[]
}): DocComment[] =>
  root.children.filter(
    (node): node is DocComment =>
      node.type === 'docComment' &&
      (!(node as DocComment).verbatim ||
        Boolean((node as DocComment).stillChecked))
  )

/**
 * As `editableComments`, but faster, for a plugin that has work in few of them.
 *
 * @param mayMatter - Gets the text of a comment that no plugin has seen, without
 *   its frame and gutter. If it says no, the comment is left out, and unread.
 */
export function candidateComments(
  root: {children: readonly AnyNode[]},
  mayMatter: (text: string) => boolean
): DocComment[] {
  return editableComments({children: childrenThatMayMatter(root, mayMatter)})
}

/** @deprecated Use `DocComment`. */
export type Excerpt = Pick<
  DocComment,
  'indent' | 'fixedLines' | 'verbatim' | 'children'
>

/** @deprecated Use `candidateComments`, which gives the same comments. */
export const candidateExcerpts = (
  root: {children: readonly AnyNode[]},
  mayMatter: (text: string) => boolean
): Excerpt[] => candidateComments(root, mayMatter)

/** The source of a file without its doc comments. */
export function codeOf({source}: Root): string {
  let code = ''
  let from = 0

  for (const [start, end] of source.comments) {
    code += source.text.slice(from, start)
    from = end
  }

  return code + source.text.slice(from)
}

/** Adds blocks to the end of a comment's description, which is made if need be. */
export function appendDescription(
  comment: DocComment,
  nodes: readonly BodyContent[]
): void {
  if (nodes.length === 0) return
  const [first] = comment.children
  if (first?.type === 'description') first.children.push(...nodes)
  else comment.children.unshift({type: 'description', children: [...nodes]})
}

/** A new comment for a declaration. Add it to the children of the root. */
export const createComment = (
  documents: Declaration,
  children: Section[] = []
): DocComment => ({
  type: 'docComment',
  insertAt: documents.position.start.offset!,
  documents,
  children
})
