import type {Plugin} from 'unified'
import {settingsOf, type Root} from '../../pipeline/kit.js'
import {proseParagraphs} from '../shared/paragraphs.js'
import {anyOf, inTurn} from '../../patterns.js'

/** An address, or a word whose case is a part of it: `isReady`, `a.b`, `run()`. */
const name = inTurn(
  [
    /^(?!e\.g\.|i\.e\.)\p{Ll}[\p{Ll}\d-]*/u,
    anyOf([
      // `isReady`, `is_ready`
      /\p{Lu}|_/u,
      // `a.b`
      /\.\p{L}/u,
      // `run()`, but not `file(s)`
      /\((?!s\))/,
      // `https://a.b`, `me@a.b`
      /:\/\/|@/
    ])
  ],
  'u'
)

/** Opens each paragraph with a capital letter, unless its first word is a name. */
export const capitalize: Plugin<[], Root> = function () {
  return (root) => {
    const table = settingsOf(this).tags

    // In an unknown code page, only ASCII is known to be what it seems.
    const initial =
      root.source.encoding === 'windows-1252' ? /^[a-z]/ : /^\p{Ll}/u

    for (const {
      children: [first]
    } of proseParagraphs(root, table)) {
      if (first?.type !== 'text' || name.test(first.value)) continue
      // `ß` would become two letters.
      first.value = first.value.replace(initial, (letter) =>
        letter.toUpperCase().toLowerCase() === letter
          ? letter.toUpperCase()
          : letter
      )
    }
  }
}
