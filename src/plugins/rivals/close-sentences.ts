import type {Plugin} from 'unified'
import {plainText, settingsOf, type Root} from '../../pipeline/kit.js'
import {proseParagraphs} from '../shared/paragraphs.js'

/** Ends each paragraph that ends in a word with a full stop. */
export const closeSentences: Plugin<[], Root> = function () {
  return (root) => {
    const table = settingsOf(this).tags

    for (const paragraph of proseParagraphs(root, table)) {
      const last = paragraph.children.at(-1)
      if (last?.type !== 'text') continue
      const word = last.value.split(/\s/).at(-1)!
      // A stop would become a part of an address, or of a tag.
      if (
        /\p{L}/u.test(plainText(paragraph)) &&
        /[\p{L}\p{N}_]$/u.test(word) &&
        !/:\/\/|^@/.test(word)
      )
        last.value += '.'
    }
  }
}
