import type {Plugin} from 'unified'
import {
  codeOf,
  editableComments,
  is,
  pluginOptions,
  settingsOf,
  useProject,
  type Root,
  type Rules
} from '../../../pipeline/kit.js'
import {nearestName, warn} from '../../shared/findings.js'
import {deadEndOf, qualified, type Place} from './dead-end.js'
import type {DeadEnd} from './members.js'
import {linksIn, readTarget, type Target} from './targets.js'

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

const commentOrString = /\/\/.*|\/\*[^]*?\*\/|(['"])(?:\\.|(?!\1)[^\\\n])*\1/g

/** The names in a file's code, but for those after a dot. */
const namesInCode = (root: Root): Set<string> =>
  new Set(
    codeOf(root)
      .replace(commentOrString, ' ')
      .match(/(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Continue}$]+/gu)
  )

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
  const hint = nearest ? `. Did you mean \`${nearest}\`?` : ''
  return `The link to \`${target}\` leads nowhere${cause}${hint}`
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
      let inCode: Set<string> | undefined
      const isInCode = (name: string): boolean =>
        (inCode ??= namesInCode(root)).has(name)

      for (const comment of editableComments(root)) {
        for (const link of linksIn(root, comment, tags)) {
          const target = readTarget(link.target)
          if (!target || isKnown(link.target)) continue
          const place = {...projectOf(root, file), comment, isInCode}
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

          if (end)
            warn(
              file,
              'dead-link',
              link.place,
              describe(place, link.target, end)
            )
        }
      }
    }
  }
