// Whether code that a comment shows uses a member that is gone. A link is meant for
// the project, but such code may be about anything, so this needs more proof.
import {
  isJavaScript,
  type ProjectSymbol,
  type ProjectView
} from '../../../pipeline/kit.js'
import {nearestName} from '../findings.js'
import {hintOf} from '../slips.js'
import {followMembers, lineageOf, type DeadEnd} from './members.js'
import {isGlobal, namesOf} from './names.js'

/** What a capitalized name means where no import says: that of the file, or else all of the project's. */
export function ownersNamed(
  {index, path, isAlone}: ProjectView,
  name: string
): ProjectSymbol[] {
  // In a sample, `Array` may be the language's even where the file has its own.
  if (!/^\p{Lu}/u.test(name) || isGlobal(name)) return []
  const {tops, foreign} = namesOf(index)
  if (foreign.has(name)) return []
  const inFile = index.resolve(name, path)
  const found = [...inFile, ...(isAlone ? [] : (tops.get(name) ?? []))]
  const {stems} = namesOf(index)
  // `Queue.make` may mean the module `Queue.ts`, beside its class `Queue`.
  return found.length > 0
    ? [...new Set([...found, ...(stems.get(name) ?? [])])]
    : []
}

/** The member `name`, if the owners surely lack it. */
export function lostMember(
  view: ProjectView,
  owners: ProjectSymbol[],
  owner: string,
  name: string
): DeadEnd | undefined {
  const {index} = view
  // A type alone has no members at run time, so some other value is meant.
  const isValue = owners.some(
    ({kind, codeKind}) => !codeKind && /^(?:class|enum|module)$/.test(kind)
  )
  if (!isValue || name in Function.prototype) return undefined
  // A build may leave out an `@internal` export that its source has.
  const sources = owners.some(({kind}) => kind === 'module')
    ? (namesOf(index).stems.get(owner) ?? [])
    : []
  const end = followMembers(view, [...owners, ...sources], [owner, name])
  if (!end) return undefined
  // JavaScript has many ways to lend a class the methods of another object.
  const mayBorrow = lineageOf(index, owners).all.some(
    ({kind, file}) => kind === 'class' && isJavaScript(file)
  )
  return mayBorrow && (view.isAlone || namesOf(index).words.has(name))
    ? undefined
    : end
}

export const describeLoss = ({owner, name, candidates}: DeadEnd): string =>
  `\`${owner}\` has no \`${name}\`${hintOf(nearestName(name, candidates))}`
