import type {Plugin} from 'unified'
import {
  checkedComments,
  defineRules,
  settingsOf,
  walk,
  type Root
} from '../../pipeline/kit.js'
import {editsBetween, warn} from '../shared/findings.js'
import {placeOfName, replacing} from '../shared/slips.js'
import {setOf} from '../../patterns.js'

const inlineTags = setOf(`link linkcode linkplain inheritDoc label tutorial
  include includeCode code literal`)

/** Tags of other tools, and words, that happen to be near one of ours. */
const otherTags = setOf(`required generated descriptor interval exported
  imported ignored inherit inherits inherited line lint implicit classes
  modified modifier extension defined declare decorated expose constructs
  types licence overlord`)

/** In a short word, most edits make another word. */
function isSlip(written: string, known: string): boolean {
  const isSwapped = written.startsWith(known.charAt(1) + known.charAt(0))
  if (written[0] !== known[0] && !isSwapped) return false
  // `@deprecatedIn` is a tag of its own, unlike `@params` and `@paramm`.
  const suffix = written.startsWith(known) ? written.slice(known.length) : ''
  if (!['', 's', known.at(-1)].includes(suffix)) return false
  const edits = editsBetween(written, known)
  const sorted = (word: string): string => [...new Set(word)].sort().join('')
  if (known.length >= 9) return edits <= 2
  if (edits > 1 || written.length < 3) return false
  return (
    known.length >= 5 ||
    sorted(written) === sorted(known) ||
    (written.length !== known.length && known.length === 4)
  )
}

function meantTag(tag: string, known: Iterable<string>): string | undefined {
  const written = tag.toLowerCase()
  const edits = (name: string): number =>
    editsBetween(written, name.toLowerCase())
  const [nearest] = [...known]
    .filter((name) => isSlip(written, name.toLowerCase()) || !edits(name))
    .sort((a, b) => edits(a) - edits(b))
  // JSDoc and TSDoc ignore the case of a tag.
  return nearest && edits(nearest) > 0 && !otherTags.has(written)
    ? nearest
    : undefined
}

/** Warns of an unknown tag that is a slip away from a known one, such as `@retruns`. */
export const checkTags: Plugin<[], Root> = function () {
  return (root, file) => {
    const {tags} = settingsOf(this)

    for (const comment of checkedComments(root)) {
      walk(comment, (node) => {
        if (node.type !== 'blockTag' && node.type !== 'inlineTag') return
        if (tags.has(node.tag) || inlineTags.has(node.tag)) return
        const known = [...(node.type === 'blockTag' ? tags.keys() : inlineTags)]
        const meant = meantTag(node.tag, known)
        if (!meant) return
        const reason = `Unknown tag \`@${node.tag}\`. Did you mean \`@${meant}\`?`
        const place = placeOfName(root, node, `@${node.tag}`)
        const edits = (name: string): number =>
          editsBetween(node.tag.toLowerCase(), name.toLowerCase())
        const preferred = (name: string): string =>
          (tags.get(name)?.tag ?? name).toLowerCase()
        // Two spellings of one tag are no tie.
        const isSure = known.every(
          (other) =>
            edits(other) > edits(meant) || preferred(other) === preferred(meant)
        )
        const fix = isSure ? replacing(place, `@${meant}`) : undefined
        warn(
          file,
          'misspelt-tag',
          node.type === 'blockTag' ? place : node.position,
          reason,
          fix
        )
      })
    }
  }
}

defineRules(checkTags, {
  'misspelt-tag': {description: 'An unknown tag that is near a known one'}
})
