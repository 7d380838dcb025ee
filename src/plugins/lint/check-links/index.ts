import type {Plugin} from 'unified'
import {
  checkedComments,
  defineRules,
  is,
  isJavaScript,
  pluginOptions,
  settingsOf,
  useProject,
  type Fix,
  type ProjectView,
  type Root,
  type Rules
} from '../../../pipeline/kit.js'
import {nearestName, warn} from '../../shared/findings.js'
import {
  hintOf,
  placeOfName,
  replacing,
  soleNearName
} from '../../shared/slips.js'
import {assignedInCode, namesInCode} from '../../shared/names/code.js'
import {isBuilt} from './built.js'
import {deadEndOf, qualified, type Place} from './dead-end.js'
import type {DeadEnd} from '../../shared/names/members.js'
import {linksIn, readTarget, type Found, type Target} from './targets.js'

export interface CheckLinksOptions {
  /** Names that are declared outside the project. Their members count too. */
  known?: readonly string[] | null | undefined
}

declare module 'unified' {
  interface Settings {
    checkLinks?: CheckLinksOptions
  }
}

const rules: Rules<CheckLinksOptions> = {known: is.listOf(is.string)}

/** JavaScript may give an object a member under any alias, as in `self.size = 1`. */
const isAssigned = (
  root: Root,
  {path}: ProjectView,
  {owner, name}: DeadEnd
): boolean =>
  owner !== undefined && isJavaScript(path) && assignedInCode(root).has(name)

/** In built code only a misspelling is sure. */
const isSure = (root: Root, view: ProjectView, end: DeadEnd): boolean =>
  !isAssigned(root, view, end) &&
  (!isBuilt(root, view) || soleNearName(end.name, end.candidates) !== undefined)

/** The specifier that a target comes from, if it is meant for the project and leads to no file. */
function lostImport(
  {index, path, isAlone}: Place,
  {names, isMember, module, from}: Target
): string | undefined {
  if (isAlone || isMember || module || from) return undefined
  const binding = index
    .summaryOf(path)!
    .imports.find(([own]) => own === names[0])
  if (!binding) return undefined
  return index
    .unresolvedImports(path)
    .find(
      ({specifier, isPackage}) => specifier === binding[1].from && !isPackage
    )?.specifier
}

function describe(
  place: Place,
  target: string,
  {name, owner, candidates}: DeadEnd
): string {
  const cause = owner ? `: \`${owner}\` has no \`${name}\`` : ''
  const nearest =
    (owner ? undefined : qualified(place, name)) ??
    nearestName(name, candidates)
  return `The link to \`${target}\` leads nowhere${cause}${hintOf(nearest)}`
}

function fixOf(
  root: Root,
  place: Place,
  {target, place: position}: Found,
  {name, owner, candidates}: DeadEnd
): Fix | undefined {
  // In `Van.Van`, the text does not tell which name is the dead one.
  if (target.split(name).length > 2 || (!owner && qualified(place, name)))
    return undefined
  const near = soleNearName(name, candidates)
  if (near !== nearestName(name, candidates)) return undefined
  return replacing(
    placeOfName(root, {type: '', position}, name, '{@link'.length),
    near
  )
}

/** Warns of a `{@link}` to something that the project does not have. */
export const checkLinks: Plugin<[(CheckLinksOptions | null)?], Root> =
  function (given) {
    const {known = []} = pluginOptions(this, 'checkLinks', rules, given)
    const projectOf = useProject(this)
    const isKnown = (target: string): boolean =>
      known.some(
        (name) =>
          target.startsWith(name) && !/^[\w$]/.test(target.slice(name.length))
      )

    return (root, file) => {
      const {tags} = settingsOf(this)
      const isInCode = (name: string): boolean => namesInCode(root).has(name)

      for (const comment of checkedComments(root)) {
        for (const link of linksIn(root, comment, tags)) {
          const target = readTarget(link.target)
          if (!target || isKnown(link.target)) continue
          const view = projectOf(root, file)
          const place = {...view, comment, isInCode}
          const end = deadEndOf(place, target)
          const lost = lostImport(place, target)
          if (lost) {
            file.info(
              `Cannot check the link to \`${link.target}\`: no source of the project has the path \`${lost}\``,
              {
                place: link.place,
                source: 'recomment',
                ruleId: 'unresolved-import'
              }
            )
          }

          if (end && isSure(root, view, end))
            warn(
              file,
              'dead-link',
              link.place,
              describe(place, link.target, end),
              fixOf(root, place, link, end)
            )
        }
      }
    }
  }

defineRules(checkLinks, {
  'dead-link': {description: 'A link that leads nowhere'}
})
