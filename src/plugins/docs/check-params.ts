import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  settingsOf,
  type Root
} from '../../pipeline/kit.js'
import {isDefinition} from '../shared/tags.js'

/** Warns where a `@param` names no parameter of what the comment documents. */
export const checkParams: Plugin<[], Root> = function () {
  return (root, file) => {
    const table = settingsOf(this).tags

    for (const comment of editableComments(root)) {
      const tags = findTags(comment, 'param')
      // The parameters of a callback or an overload are not the declaration's.
      if (
        tags.length === 0 ||
        findTags(comment).some((tag) => isDefinition(table, tag))
      )
        continue
      const {parameters, name: owner, implementation} = comment.documents ?? {}
      // The rest parameter of an implementation stands for those of its overloads.
      if (!parameters || (implementation && parameters.at(-1)?.rest)) continue
      const names = parameters.flatMap(({name}) => name ?? [])
      const known = new Set(names)
      let destructured = parameters.length - names.length

      for (const tag of tags) {
        const name = /[\p{ID_Continue}$]+/u.exec(tag.name ?? '')?.[0]
        if (!name || known.has(name) || name === 'this') continue
        known.add(name)
        // A destructured parameter takes any name, and `arguments` needs none.
        if (destructured-- > 0 || tag.typeExpression?.startsWith('...'))
          continue
        const expected =
          names.length > 0
            ? `expected \`${names.join('` or `')}\``
            : 'which has none'

        file.message(
          `\`@param ${name}\` names no parameter of \`${owner ?? 'this function'}\`, ${expected}`,
          {
            place: tag.position,
            source: 'recomment',
            ruleId: 'unknown-param'
          }
        )
      }
    }
  }
}
