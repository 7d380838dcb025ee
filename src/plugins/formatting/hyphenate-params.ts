import type {Plugin} from 'unified'
import {
  displayWidth,
  editableComments,
  findTags,
  is,
  pluginOptions,
  settingsOf,
  writtenName,
  type BlockTag,
  type Root,
  type Rules,
  type TagTable
} from '../../pipeline/kit.js'

export interface HyphenateParamsOptions {
  /** Line up the hyphens of a comment's `@param` tags. Default: false. */
  align?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    hyphenateParams?: HyphenateParamsOptions
  }
}

const rules: Rules<HyphenateParamsOptions> = {align: is.boolean}

/** Puts TSDoc's hyphen between the name of a parameter and its text. */
export const hyphenateParams: Plugin<[(HyphenateParamsOptions | null)?], Root> =
  function (given) {
    const {align} = pluginOptions(this, 'hyphenateParams', rules, given)

    return (root) => {
      const table = settingsOf(this).tags

      for (const comment of editableComments(root)) {
        const tags = findTags(comment).filter(
          (tag) => isTsdocParameter(table, tag) && tag.name && !tag.value
        )

        for (const tag of tags) {
          // A typed tag is JSDoc, where a hyphen with nothing after it is text.
          if (tag.children.length > 0 || tag.typeExpression === undefined)
            tag.hyphen = true
        }

        if (!align) continue
        const aligned = tags.filter(
          ({tag, hyphen, typeExpression}) =>
            tag !== 'typeParam' && hyphen && !typeExpression?.includes('\n')
        )
        const widest = aligned.reduce(
          (most, tag) => Math.max(most, headWidth(tag)),
          0
        )

        for (const tag of aligned) {
          tag.spacing = {
            ...tag.spacing,
            beforeHyphen: ' '.repeat(widest - headWidth(tag) + 1)
          }
        }
      }
    }
  }

function headWidth(tag: BlockTag): number {
  const type =
    tag.typeExpression === undefined ? '' : ` {${tag.typeExpression}}`
  return displayWidth(`${tag.tag}${type} ${writtenName(tag)}`)
}

/** Whether a tag is one of TSDoc's for a parameter: `@param` or `@typeParam`. */
function isTsdocParameter(table: TagTable, {tag}: BlockTag): boolean {
  const known = table.get(tag)
  return known?.group === 'parameter' && known.tsdoc === 'block'
}
