import type {Plugin} from 'unified'
import {
  editableComments,
  hasTrait,
  is,
  pluginOptions,
  removeTags,
  settingsOf,
  withoutAt,
  type Root,
  type Rules
} from '../../pipeline/kit.js'

export interface RemoveEmptyOptions {
  /** Remove comments that say nothing. Default: true. */
  comments?: boolean | null | undefined
  /** Tags to remove where nothing follows them. Default: those that need text. */
  tags?: readonly string[] | null | undefined
}

declare module 'unified' {
  interface Settings {
    removeEmpty?: RemoveEmptyOptions
  }
}

const rules: Rules<RemoveEmptyOptions> = {
  comments: is.boolean,
  tags: is.listOf(is.string)
}

/** Removes empty comments, and tags that mean nothing without their text. */
export const removeEmpty: Plugin<[(RemoveEmptyOptions | null)?], Root> =
  function (given) {
    const {comments = true, tags} = pluginOptions(
      this,
      'removeEmpty',
      rules,
      given
    )
    const names = tags && new Set(tags.map(withoutAt))

    return (root) => {
      const table = settingsOf(this).tags

      for (const comment of editableComments(root)) {
        removeTags(
          comment,
          (tag) =>
            (names?.has(tag.tag) ?? hasTrait(table, tag, 'needsText')) &&
            !(tag.value ?? tag.name ?? tag.typeExpression ?? tag.children[0])
        )
      }

      if (comments)
        root.children = root.children.filter(
          ({children, verbatim}) => children.length > 0 || verbatim
        )
    }
  }
