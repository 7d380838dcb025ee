import type {Plugin} from 'unified'
import {defineRules, type Root} from '../../pipeline/kit.js'
import {endsInFence} from '../../syntax/fences.js'
import {pointAt, warn} from '../shared/findings.js'
import {anyOf} from '../../patterns.js'

/** An opener where a line of this comment would have its gutter, or after code. */
const opener = /^([ \t]*(?:[^\s*].*?[ \t])??)\/\*\*?(?=\s)/gm

const mistypedCloser = anyOf(
  [
    /(?<![\w/*])\*+[ \t]+\/(?=\s|$)/, // `* /`
    /(?<![\w/*])\*+[\\?.|](?=[ \t]*$)/, // `*\`, and the keys beside the slash
    /(?<=^[ \t]*)(?:\/\*?|\*\*)(?=[ \t]*$)/ // `/`, `/*` or `**` on its own line
  ],
  'm'
)

/** How an author shows a comment inside a comment. */
const escapedCloser = /\*(?:\\|[\u200B-\u200D\u2060])\/|\*&#?\w+;|&#?\w+;\//

/** The offset of the opener that a comment swallowed, if it did. */
function swallowedIn(comment: string): number | undefined {
  const withoutOwn = `---${comment.slice('/**'.length)}`

  for (const {1: before = '', index} of withoutOwn.matchAll(opener)) {
    const at = index + before.length
    const [above, below] = [comment.slice(0, at), comment.slice(at)]
    if (endsInFence(above) || escapedCloser.test(below)) continue
    if (/^\/\*\s*\*\/$/.test(below)) continue
    if (!before.trim() || mistypedCloser.test(above)) return at
  }

  return undefined
}

/** Warns of a comment that runs on into the next, with the code between them. */
export const checkClosers: Plugin<[], Root> = function () {
  return ({children, source: {text}}, file) => {
    for (const {position, verbatim, stillChecked} of children) {
      if (!position || (verbatim === 'ignored' && !stillChecked)) continue
      const {start, end} = position
      const comment = text.slice(start.offset, end.offset)
      const inner = swallowedIn(comment)
      if (inner === undefined) continue
      const closer = mistypedCloser.exec(comment.slice(0, inner))
      const {line} = pointAt(text, start, start.offset! + inner)
      const at = start.offset! + (closer?.index ?? 0)
      const cause = closer
        ? `\`${closer[0]}\` does not close it`
        : 'it has no `*/` of its own'

      warn(
        file,
        'unclosed-comment',
        {
          start: pointAt(text, start, at),
          end: pointAt(text, start, at + (closer?.[0] ?? '/**').length)
        },
        `This comment swallows the one on line ${line}, and all before that: ${cause}`
      )
    }
  }
}

defineRules(checkClosers, {
  'unclosed-comment': {description: 'A doc comment that swallowed the next'}
})
