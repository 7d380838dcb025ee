import {
  findTags,
  walk,
  type DocComment,
  type InlineTag,
  type ProjectView,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'

/** One comment, and what each step needs to know of it. */
export interface Context {
  root: Root
  comment: DocComment
  /** The tags that TypeDoc reads. */
  known: ReadonlySet<string>
  table: TagTable
  view: ProjectView
  isJavaScript: boolean
}

/** TypeDoc replaces the description of such a comment, so text that moved there would be lost. */
export function inheritsText({comment}: Context): boolean {
  let found = findTags(comment, 'inheritDoc', 'inheritdoc').length > 0

  walk(comment, (node) => {
    found ||=
      node.type === 'inlineTag' && (node as InlineTag).tag === 'inheritDoc'
  })

  return found
}
