// Outside a `@module`, JSDoc calls every default export `module.exports`, and
// lists the members of such a class as globals.
import type {Plugin} from 'unified'
import {
  createTag,
  editableComments,
  findTags,
  insertTag,
  removeTags,
  type BlockTag,
  type DocComment,
  type Root
} from '../../pipeline/kit.js'
import {setOf} from '../../patterns.js'

/** With one of these tags the author has said what the comment is about. */
const namingTags = setOf(
  'alias name memberof global exports lends typedef callback event'
)

const isPrivate = ({tag, value}: BlockTag): boolean =>
  tag === 'private' || (tag === 'access' && value === 'private')

const mayBeNamed = (comment: DocComment): boolean =>
  !comment.fixedLines &&
  !findTags(comment).some(({tag}) => namingTags.has(tag.toLowerCase()))

/** For JSDoc: gives a file's default export its own name, and so a page with its members. */
export const nameDefaultExports: Plugin<[], Root> = function () {
  return (root) => {
    if (!root.children.some((one) => findTags(one, 'module').length > 0))
      nameIn(root)
  }
}

function nameIn(root: Root): void {
  const comments = editableComments(root).filter(mayBeNamed)
  const own = comments.findLast(({documents}) =>
    documents?.modifiers.includes('default')
  )
  const name = own?.documents!.name
  if (!name) return
  insertTag(own, createTag('alias', {text: name}))
  if (own.documents!.kind !== 'class') return

  for (const comment of comments) {
    const {kind, parent, modifiers = []} = comment.documents ?? {}
    if (parent !== own.documents) continue

    if (kind !== 'constructor') {
      const scope = modifiers.includes('static') ? 'static' : 'instance'
      insertTag(comment, createTag('memberof', {text: name}))
      insertTag(comment, createTag(scope))
    } else if (removeTags(comment, isPrivate).length > 0) {
      // A private constructor would hide the whole class.
      insertTag(comment, createTag('hideconstructor'))
    }
  }
}
