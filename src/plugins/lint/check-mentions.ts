import type {InlineCode} from 'mdast'
import type {Plugin} from 'unified'
import {
  checkedComments,
  defineRules,
  findTags,
  plainText,
  settingsOf,
  symbolNameOf,
  useProject,
  walk,
  type BlockTag,
  type DocComment,
  type ProjectSymbol,
  type ProjectView,
  type Root
} from '../../pipeline/kit.js'
import {anyOf} from '../../patterns.js'
import {nearestName, warn} from '../shared/findings.js'
import {isGlobalMember} from '../shared/global-names.js'
import {hintOf, placeOfName} from '../shared/slips.js'
import {wordsInCode} from '../shared/names/code.js'
import {
  describeLoss,
  lostMember,
  ownersNamed
} from '../shared/names/lost-members.js'
import {lineageOf, type DeadEnd} from '../shared/names/members.js'
import {isGlobal, namesOf} from '../shared/names/names.js'
import {samplesIn} from '../shared/samples.js'

interface Place extends ProjectView {
  root: Root
  comment: DocComment
}

/** Prose that may name what is gone, or what belongs to others, on purpose. */
const looksAway = anyOf(
  [
    /\b(?:formerly|previously|removed|renamed|replace[sd]|legacy|old|no longer|used to|v\d)\b/,
    /\b(?:e\.g|for example|such as|similar|inspired|equivalent|analog\w*|port(?:ed)?)\b/,
    /\b(?:todo|fixme|future|not yet|planned)\b/,
    /\b(?:package|library|plugin)\b|https?:|@[\w-]+\//
  ],
  'i'
)

const call =
  /^(?:await |new )?([\w$]+)(?:\.prototype\.|[.#])([\w$]+)(\(.*\))?;?$/

/** The class or the interface that a comment is on or in. */
function holderOf({index, path, comment}: Place): ProjectSymbol[] {
  for (let one = comment.documents; one; one = one.parent) {
    if (/^(?:class|interface|type)$/.test(one.kind))
      return index.declaredIn(path, symbolNameOf(one) ?? '')
  }

  return []
}

function lostIn(
  place: Place,
  owner: string,
  name: string
): DeadEnd | undefined {
  if (owner !== 'this')
    return lostMember(place, ownersNamed(place, owner), owner, name)
  // `this` may be a subclass, or that of a callback.
  if (
    namesOf(place.index).words.has(name) ||
    wordsInCode(place.root).has(name) ||
    isGlobalMember(name)
  )
    return undefined
  const holders = holderOf(place)
  return lostMember(place, holders, holders[0]?.name ?? '', name)
}

const advice =
  /\b(?:[Uu]se|in favou?r of)\s+(?:the\s+)?([\w$]+(?:[.#][\w$]+)?)(?:\(\))?(?:\s+(?:method|function|property|option|class|type))?(?=\s+instead\b(?! of)|\.?\s*$|\.\s)/

const wordsOf = (name: string): string[] =>
  name.match(/[A-Z]?[a-z]{3,}/g)?.map((word) => word.toLowerCase()) ?? []

/** Whether a name that stands alone is surely meant for the project, which has nothing like it. */
function isGone(place: Place, name: string): boolean {
  const {index, isAlone, root, comment} = place
  const {words, foreign, stems} = namesOf(index)
  // A successor in the same project keeps a part of the name, as `sendByRail` does for `sendByCoach`.
  const own = wordsOf(comment.documents?.name ?? '')
  if (
    isAlone ||
    !/[a-z][A-Z]/.test(name) ||
    !wordsOf(name).some((word) => own.includes(word))
  )
    return false
  const isKnown = [words, foreign, stems, wordsInCode(root)].some((names) =>
    names.has(name)
  )
  if (isKnown || isGlobal(name) || isGlobalMember(name)) return false
  return (
    lineageOf(index, holderOf(place)).isWhole &&
    index.files.every((file) =>
      index
        .summaryOf(file)!
        .exportsAll.every((from) => index.resolveModule(from, file))
    )
  )
}

function checkAdvice(
  place: Place,
  tag: BlockTag
): {name: string; cause: string} | undefined {
  const text = tag.children.map(plainText).join(' ')
  const [, name] = advice.exec(text) ?? []
  if (
    !name ||
    /\b(?:package|library|plugin|from)\b|https?:|@[\w-]+\//.test(text)
  )
    return undefined
  const [, owner, member] = call.exec(name) ?? []
  const end = owner && lostIn(place, owner, member!)
  if (end) return {name, cause: `but ${describeLoss(end)}`}
  if (owner || !isGone(place, name)) return undefined
  const old = place.comment.documents?.name
  const others = [...namesOf(place.index).words].filter((word) => word !== old)
  return {
    name,
    cause: `which the project does not have${hintOf(nearestName(name, others))}`
  }
}

/** The code spans that are one call of a member, in prose about the project as it is. */
function callsIn(comment: DocComment): InlineCode[] {
  const spans: InlineCode[] = []

  // A `@todo` speaks of what is not there yet.
  const sections = comment.children.filter(
    (section) => !('tag' in section && /^(?:todo|fixme)$/i.test(section.tag))
  )

  for (const section of sections)
    walk(section, (node) => {
      if (node.type !== 'paragraph') return
      const calls = node.children.filter(
        (child): child is InlineCode =>
          child.type === 'inlineCode' && Boolean(call.exec(child.value)?.[3])
      )
      if (calls.length > 0 && !looksAway.test(plainText(node)))
        spans.push(...calls)
    })

  return spans
}

/** Warns of a call in a code span, or the successor that `@deprecated` names, that is gone. */
export const checkMentions: Plugin<[], Root> = function () {
  const projectOf = useProject(this)

  return (root, file) => {
    const {tags} = settingsOf(this)
    // A declaration file may leave out members that the code has.
    const isDeclarations = /\.d\.[cm]?ts$/.test(file.path ?? '')

    for (const comment of checkedComments(root)) {
      const placeOf = (): Place => ({...projectOf(root, file), root, comment})
      const reported = new Set<string>()

      for (const tag of findTags(comment, 'deprecated')) {
        const found = checkAdvice(placeOf(), tag)
        if (!found) continue
        const {name, cause} = found
        reported.add(name.replace('#', '.'))
        warn(
          file,
          'dead-mention',
          placeOfName(root, tag, name) ?? tag.position,
          `\`@deprecated\` says to use \`${name}\`, ${cause}`
        )
      }

      for (const span of isDeclarations ? [] : callsIn(comment)) {
        const [, owner = '', name = ''] = call.exec(span.value)!
        const end = reported.has(`${owner}.${name}`)
          ? undefined
          : lostIn(placeOf(), owner, name)
        // The prose may explain a sample that has its own classes.
        if (
          !end ||
          samplesIn(root, comment, tags).some(({code}) => code.includes(name))
        )
          continue
        warn(
          file,
          'dead-mention',
          span.position,
          `\`${span.value}\` is not there: ${describeLoss(end)}`
        )
      }
    }
  }
}

defineRules(checkMentions, {
  'dead-mention': {
    description:
      'A call in a code span, or a successor in a deprecation, that is gone'
  }
})
