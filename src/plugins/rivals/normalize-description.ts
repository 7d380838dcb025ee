import type {Plugin} from 'unified'
import {
  appendDescription,
  createTag,
  editableComments,
  findTags,
  is,
  pluginOptions,
  removeTags,
  type DocComment,
  type Root,
  type Rules
} from '../../pipeline/kit.js'
import {bodyOf} from '../shared/nodes.js'

export interface NormalizeDescriptionOptions {
  /** Write the description under `@description`. Default: false. */
  tag?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    normalizeDescription?: NormalizeDescriptionOptions
  }
}

const rules: Rules<NormalizeDescriptionOptions> = {tag: is.boolean}

/** Joins the opening text and each `@description` or `@desc` into one description. */
export const normalizeDescription: Plugin<
  [(NormalizeDescriptionOptions | null)?],
  Root
> = function (given) {
  const {tag: asTag} = pluginOptions(this, 'normalizeDescription', rules, given)

  return function (root) {
    for (const comment of editableComments(root)) {
      const tags = findTags(comment).filter(
        ({tag, unreadable}) =>
          !unreadable &&
          (tag === 'description' || (tag === 'desc' && !isMessage(comment)))
      )

      const isInPlace =
        asTag &&
        tags.length === 1 &&
        tags[0]!.tag === 'description' &&
        comment.children[0]!.type !== 'description'

      if (tags.length > 0 && !isInPlace) {
        removeTags(comment, (tag) => tags.includes(tag))
        appendDescription(comment, tags.flatMap(bodyOf))
      }

      const [first] = comment.children
      if (asTag && first?.type === 'description')
        comment.children[0] = createTag('description', {
          children: first.children
        })
    }
  }
}

/** Closure's translators read the `@desc` above `const MSG_OPEN = goog.getMsg(…)`. */
const isMessage = ({documents}: DocComment): boolean =>
  /\bMSG_|getMsg/.test(documents?.signature ?? '')
