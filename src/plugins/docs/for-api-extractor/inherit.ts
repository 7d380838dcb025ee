import type {Plugin} from 'unified'
import {
  appendDescription,
  editableComments,
  findTags,
  removeTags,
  symbolNameOf,
  useProject,
  type DocComment,
  type ProjectSymbol,
  type ProjectView,
  type Root
} from '../../../pipeline/kit.js'
import {paragraph} from '../../shared/nodes.js'
import {referenceTo} from './references.js'

/** The member of a base that a comment's subject overrides. */
function overriddenBy(
  {documents}: DocComment,
  {index, path}: ProjectView
): ProjectSymbol | undefined {
  const owner = documents?.parent && symbolNameOf(documents.parent)
  if (!owner || !documents.name) return undefined
  const mark = documents.modifiers.includes('static') ? '' : '#'
  return index
    .declaredIn(path, owner)
    .flatMap((symbol) => index.basesOf(symbol))
    .flatMap((base) => index.findMember(base, mark + documents.name))[0]
}

/** Names the source of JSDoc's `@inheritDoc`, which API Extractor does not look for. */
export const nameInheritedDocs: Plugin<[], Root> = function () {
  const projectOf = useProject(this)

  return (root, file) => {
    const view = projectOf(root, file)

    for (const comment of editableComments(root)) {
      const [tag] = findTags(comment, 'inheritDoc', 'inheritdoc')
      if (!tag || comment.children[0]!.type === 'description') continue
      if (tag.children.length > 0) continue
      const source = overriddenBy(comment, view)
      const value = source && referenceTo(view, source)
      if (!value) continue
      removeTags(comment, (other) => other === tag)
      appendDescription(comment, [
        paragraph({type: 'inlineTag', tag: 'inheritDoc', value})
      ])
    }
  }
}
