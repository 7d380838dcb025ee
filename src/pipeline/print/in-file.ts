import type {Original} from '../parse/original.js'
import type {Dialect} from '../settings.js'
import {createLineEndings, placeForNew} from '../source/placement.js'
import {skipSpaceBack} from '../text.js'
import type {DocComment, Root} from '../tree.js'
import {printComment, type Outcome} from './comment.js'
import {indentOfStars, isStarless} from './frame.js'
import {habitsOf} from './habits.js'
import {originFinderOf} from './origins.js'

/** Prints a comment for its place, which is that of its original if it has one. */
export type Print = (
  node: DocComment,
  original: Original | undefined,
  at: number
) => Outcome

export function createPrint(
  root: Pick<Root, 'source' | 'layout'>,
  originals: Original[],
  dialect: Dialect
): Print {
  const source = root.source.text
  const findOrigin = originFinderOf(originals)
  const habits = habitsOf(root.source, dialect.tags)
  const lineEnding = createLineEndings(source, dialect.endOfLine)

  return function (node, original, at) {
    const layout = node.layout
      ? {...root.layout, ...node.layout}
      : (root.layout ?? {})
    const addsStars =
      !node.verbatim &&
      isStarless(original) &&
      (layout.addStars ?? (layout.tidyGutter && !habits.omitsStars()))

    return printComment(
      {
        node,
        original,
        indent: original
          ? indentOfStars(original, source)
          : source.slice(skipSpaceBack(source, at), at),
        fixedLines: original?.fixedLines ?? !placeForNew(source, at).ownLine,
        layout,
        starless: addsStars ? 'indented' : 'always',
        lineEnding: () => lineEnding(at)
      },
      {dialect, findOrigin, habits}
    )
  }
}
