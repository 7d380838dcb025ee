import type {DocComment} from '../tree.js'
import {symbolNameOf} from './names.js'
import type {ProjectSymbol} from './types.js'
import type {ProjectView} from './use-project.js'

/**
 * What the target of a link in a comment means: a member of what is around the
 * comment, a name in its file, or else the one thing that the project exports so.
 */
export function resolveLink(
  {index, path}: ProjectView,
  comment: DocComment,
  target: string
): ProjectSymbol[] {
  const name = target.replace(/\([^]*\)$/, '')
  const [first = '', ...members] = name.split(/(?=#)|\./)
  const follow = (roots: ProjectSymbol[], names: string[]): ProjectSymbol[] =>
    names.reduce(
      (owners, member) =>
        owners.flatMap((owner) => index.findMember(owner, member)),
      roots
    )

  for (let around = comment.documents; around; around = around.parent) {
    const owners = index.declaredIn(path, symbolNameOf(around) ?? '')
    const found = follow(owners, [first, ...members])
    if (found.length > 0) return found
  }

  const inFile = index.resolve(name, path)
  const isImported = index
    .summaryOf(path)
    ?.imports.some(([own]) => own === first)
  if (inFile.length > 0 || isImported) return inFile
  const exported = index.findExports(first).flatMap(({symbols}) => symbols)
  const isOne = exported.every(({file}) => file === exported[0]!.file)
  return isOne ? follow([...new Set(exported)], members) : []
}
