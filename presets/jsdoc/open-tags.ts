import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  hasTrait,
  removeTags,
  settingsOf,
  type BlockTag,
  type Root,
  type Section
} from '../../src/pipeline/kit.js'

const takesText = /^(?:remarks|privateRemarks|example|todo)$/

const isEmpty = (tag: BlockTag): boolean =>
  tag.value === undefined && tag.children.length === 0

/** To prettier-plugin-jsdoc, the blank line below an empty `@remarks` is its text, so both stay. */
export const keepOpenTags: Plugin<[], Root> = function () {
  const saysNothing = (section: Section): boolean =>
    section.type === 'blockTag' &&
    isEmpty(section) &&
    hasTrait(settingsOf(this).tags, section, 'needsText')

  return function (root) {
    for (const comment of editableComments(root)) {
      // A comment that cannot grow gives up such blank lines when it needs room.
      if (comment.fixedLines || comment.children.every(saysNothing)) continue
      const tags = findTags(comment)

      for (const [index, tag] of tags.entries()) {
        const isParted = tags[index + 1]?.spacing?.linesBefore === 2
        if (isEmpty(tag) && isParted && takesText.test(tag.tag)) tag.value = ' '
      }
    }
  }
}

/** One that sorting has parted from its blank line is empty after all. */
export const dropClosedTags: Plugin<[], Root> = function () {
  return function (root) {
    for (const comment of editableComments(root)) {
      const tags = findTags(comment)
      const isClosed = (tag: BlockTag): boolean =>
        tag.value === ' ' &&
        tags[tags.indexOf(tag) + 1]?.spacing?.linesBefore !== 2
      if (tags.some(isClosed)) removeTags(comment, isClosed)
    }
  }
}
