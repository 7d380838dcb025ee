import type {DocComment} from '../tree.js'
import {symbolNameOf} from './names.js'
import type {ProjectSymbol} from './types.js'
import type {ProjectView} from './use-project.js'

/** The name of the symbol that a comment describes, or of the nearest one around it. */
function subjectName(
  {index, path}: ProjectView,
  {documents, position}: DocComment
): string | undefined {
  for (let around = documents; around; around = around.parent) {
    const name = symbolNameOf(around)
    if (name !== undefined) return name
  }

  return index
    .declaredIn(path)
    .find(({isVirtual, line}) => isVirtual && line === position?.start.line)
    ?.name
}

/**
 * What the target of a link in a comment means: a name in its file, a member of
 * what is around the comment, or else the project's only export of that name.
 */
export const resolveLink = (
  view: ProjectView,
  comment: DocComment,
  target: string
): ProjectSymbol[] =>
  view.index.resolveTarget(target, view.path, subjectName(view, comment))
