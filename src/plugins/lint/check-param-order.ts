import type {Plugin} from 'unified'
import {
  checkedComments,
  defineRules,
  findTags,
  settingsOf,
  type BlockTag,
  type DocComment,
  type Fix,
  type Root,
  type TagTable
} from '../../pipeline/kit.js'
import {warn} from '../shared/findings.js'
import {sourceOf} from '../shared/nodes.js'
import {compareParameters, ownerOf, rootNameOf} from '../shared/signatures.js'
import {coversOthers} from '../shared/subjects.js'

/** Some authors list several signatures in one comment, with other tags between them. */
function listsOneSignature(
  root: Root,
  comment: DocComment,
  tags: BlockTag[],
  table: TagTable
): boolean {
  const all = findTags(comment)
  const between = all.slice(all.indexOf(tags[0]!), all.indexOf(tags.at(-1)!))
  return (
    between.every(
      (tag) => tags.includes(tag) || table.get(tag.tag)?.group === 'parameter'
    ) && !coversOthers(root, comment, tags)
  )
}

/** Puts each sorted tag where another stood, and keeps what is between them. */
function reordering(
  root: Root,
  tags: BlockTag[],
  sorted: BlockTag[]
): Fix | undefined {
  if (tags.some(({position}) => !position)) return undefined
  const places = tags.map(({position}) => position!)
  // Only tags at one margin can change places.
  if (places.some(({start}) => start.column !== places[0]!.start.column))
    return undefined
  const text = sorted.map((tag, at) => {
    const {offset} = places[at]!.end
    return (
      sourceOf(root, tag) +
      root.source.text.slice(offset, places[at + 1]?.start.offset ?? offset)
    )
  })
  return {
    start: places[0]!.start.offset!,
    end: places.at(-1)!.end.offset!,
    text: text.join('')
  }
}

/** Warns of a `@param` that is there twice, or in another order than in the code. */
export const checkParamOrder: Plugin<[], Root> = function () {
  return (root, file) => {
    const {tags: table} = settingsOf(this)

    for (const comment of checkedComments(root)) {
      if (findTags(comment, 'param').length < 2) continue
      const list = compareParameters(root, comment, table)
      if (!list) continue
      const {tags, names} = list
      const rest = comment.documents!.parameters!.find(({rest}) => rest)?.name
      const rankOf = (tag: BlockTag): number =>
        names.indexOf(rootNameOf(tag) ?? '')
      const known = tags.filter(
        (tag) => rankOf(tag) !== -1 && rootNameOf(tag) !== rest
      )
      const firstOf = ({name}: BlockTag): BlockTag =>
        known.find((other) => other.name === name)!
      const repeats = known.filter((tag) => firstOf(tag) !== tag)
      // `a.b` may stand anywhere, since only whole parameters have a place in the call.
      const whole = known.filter(({name}) => names.includes(name!))
      const early = whole.find((tag, at) =>
        whole.slice(at).some((later) => rankOf(later) < rankOf(tag))
      )
      if (
        !(repeats[0] ?? early) ||
        !listsOneSignature(root, comment, tags, table)
      )
        continue

      for (const tag of repeats) {
        const reason = `\`@param ${tag.name}\` is already on line ${firstOf(tag).position?.start.line}`
        warn(file, 'duplicate-param', tag.position, reason)
      }

      if (!early || repeats.length > 0) continue
      const sorted = tags.toSorted((a, b) => rankOf(a) - rankOf(b))
      const isWhole = tags.every((tag) => rankOf(tag) !== -1)
      const reason = `\`@param ${early.name}\` is out of order: ${ownerOf(comment)} takes \`${names.join('`, `')}\``
      warn(
        file,
        'param-order',
        early.position,
        reason,
        isWhole ? reordering(root, tags, sorted) : undefined
      )
    }
  }
}

defineRules(checkParamOrder, {
  'duplicate-param': {description: 'A parameter that a comment lists twice'},
  'param-order': {description: 'Parameters in another order than in the code'}
})
