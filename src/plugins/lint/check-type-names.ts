import type {Plugin} from 'unified'
import {
  checkedComments,
  defineRules,
  findTags,
  isJavaScript,
  settingsOf,
  useProject,
  type ProjectSymbol,
  type ProjectView,
  type Root
} from '../../pipeline/kit.js'
import {anyOf, setOf} from '../../patterns.js'
import {warn} from '../shared/findings.js'
import {globalTypeNames} from '../shared/global-names.js'
import {
  hintOf,
  isSwap,
  placeOfName,
  replacing,
  soleNearName
} from '../shared/slips.js'
import {wordsInCode} from '../shared/names/code.js'
import {isGlobal, namesOf} from '../shared/names/names.js'

const primitives = setOf(
  'bigint boolean function null number object string symbol undefined unknown void'
)

/** The parts of a type that name no type of the project. */
const notNames = anyOf(
  [
    /(['"`]).*?\1/, // `'north'`
    /\b(?:module|external|event):[^\s|,<>()]+/, // `module:a/b~C`
    /[\w$]+\s*\??:/, // A key or a parameter.
    /(?<!\.\.)[.#~/-][\w$]+/ // A member.
  ],
  'g'
)

/** Related types often differ by a plural, a capital or one letter of a short name. */
function isSlip(name: string, meant: string): boolean {
  // `INTEGER` is a constant's name, and `Integer` is a word for a number.
  if (name[0] !== meant[0] || meant === meant.toUpperCase()) return false
  if (isSwap(name, meant) || name.toLowerCase() === meant.toLowerCase())
    return true
  const capitals = (word: string): string => word.replace(/[^A-Z_$]/g, '')
  const singular = (word: string): string =>
    word.replace(/[sdr]+(?![a-z])/g, '')
  if (primitives.has(meant)) return meant.length > 4 && name !== `${meant}s`
  return (
    meant.length > 6 &&
    capitals(name) === capitals(meant) &&
    singular(name) !== singular(meant)
  )
}

function meantType(
  root: Root,
  {index, isAlone}: ProjectView,
  name: string
): string | undefined {
  const {types, words} = namesOf(index)
  if (words.has(name) || index.outsideNames.includes(name)) return undefined
  // JSDoc names any class of the project, but a TypeScript module's need an import.
  const isInReach = ({file, isGlobal, name}: ProjectSymbol): boolean =>
    isGlobal === true || isJavaScript(file) || wordsInCode(root).has(name)
  // Another file may declare any other name for all files.
  const known = isAlone
    ? []
    : types
        .filter(([, symbols]) => symbols.some(isInReach))
        .map(([own]) => own)
        .concat(globalTypeNames())
  const meant = soleNearName(name, /^[a-z]/.test(name) ? primitives : known)
  return meant && isSlip(name, meant) ? meant : undefined
}

/** Warns of a type in a tag that nothing declares, and that is one slip from one that exists. */
export const checkTypeNames: Plugin<[], Root> = function () {
  const projectOf = useProject(this)

  return (root, file) => {
    const {tags: table} = settingsOf(this)
    const tags = checkedComments(root).flatMap((comment) => findTags(comment))
    const named = new Set(
      tags.flatMap(({name}) => name?.match(/[\w$]+/g) ?? [])
    )
    const answers = new Map<string, string | undefined>()

    for (const tag of tags) {
      if (!tag.typeExpression || table.get(tag.tag)?.type !== true) continue

      for (const name of new Set(
        tag.typeExpression
          .replace(notNames, ' ')
          .match(/[\p{ID_Continue}$]{4,}/gu)
      )) {
        if (primitives.has(name) || isGlobal(name) || named.has(name)) continue
        if (!answers.has(name))
          answers.set(name, meantType(root, projectOf(root, file), name))
        const meant = answers.get(name)
        if (!meant || wordsInCode(root).has(name)) continue
        const place = placeOfName(root, tag, name, `@${tag.tag}`.length)
        const isOnce = tag.typeExpression.split(name).length === 2
        warn(
          file,
          'misspelt-type',
          place,
          `Unknown type \`${name}\`${hintOf(meant)}`,
          isOnce ? replacing(place, meant) : undefined
        )
      }
    }
  }
}

defineRules(checkTypeNames, {
  'misspelt-type': {
    description: 'An unknown type that is one slip from a known one'
  }
})
