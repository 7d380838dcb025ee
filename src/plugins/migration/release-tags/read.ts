import {
  walk,
  type DocComment,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'
import {sourceOf, valueOf} from '../../shared/nodes.js'

/** To TSDoc, `@Beta` is `@beta`. */
export const lookUp = (
  table: TagTable,
  tag: string
): ReturnType<TagTable['get']> => table.get(tag) ?? table.get(tag.toLowerCase())

/** The release tags of a comment, those in the middle of a sentence included. */
export function releaseTagsOf(
  root: Root,
  comment: DocComment,
  table: TagTable
): Set<string> {
  const found = new Set<string>()

  function add(tag: string): void {
    const known = lookUp(table, tag)
    if (known?.traits?.includes('releaseStage')) found.add(known.tag)
  }

  walk(comment, (node) => {
    if (node.type === 'blockTag') add(node.tag)
    const isText =
      node.type === 'text'
        ? !node.data?.escape?.includes('@')
        : node.type === 'blockTag' &&
          lookUp(table, node.tag)?.body !== 'example'
    if (!isText || !valueOf(node).includes('@')) return
    // Only the source shows whether an `@` is escaped.
    const source =
      node.position && node.type === 'text'
        ? sourceOf(root, node)
        : valueOf(node)
    for (const [tag] of source.matchAll(/(?<=(?<!\S)@)\S+/g)) add(tag)
  })

  return found
}
