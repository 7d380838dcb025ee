import {createHidden} from '../hidden.js'
import {LimitError, limits} from '../limits.js'
import type {Dialect} from '../settings.js'
import {createLocator, type Locator} from '../source/locator.js'
import {placementOf, type Placement} from '../source/placement.js'
import type {DocComment, Root, Source} from '../tree.js'
import {readComment, type Reading} from './comment.js'
import {readFrame} from './gutter.js'
import {verbatimReason} from './verbatim.js'

/** A comment as it stands in the source. Plugins get a copy of `node`. */
export interface Original extends Reading, Placement {
  node: DocComment
  text: string
  start: number
  end: number
  /** Why the comment was not read, if it is past a limit. */
  problem: string | undefined
}

/** Saves reading a file again at compile time, when its root is the same. */
export const originalsOfRoot = createHidden<Original[]>()

export function originalsOf(root: Root, dialect: Dialect): Original[] {
  let originals = originalsOfRoot.get(root)

  if (!originals) {
    originals = readOriginals(
      root.source,
      createLocator(root.source.text),
      dialect
    )
    originalsOfRoot.set(root, originals)
  }

  return originals
}

export function readOriginals(
  source: Source,
  locate: Locator,
  dialect: Dialect
): Original[] {
  const ignored = new Set(source.ignored)

  return source.comments.map(([start, end]) => {
    const text = source.text.slice(start, end)
    const point = locate(start)
    const lineStart = start - point.column + 1
    const {indent, ownLine, fixedLines} = placementOf(
      source.text,
      start,
      end,
      lineStart
    )
    let reading: Reading
    let problem: string | undefined

    try {
      if (text.length > limits.comment) {
        throw new LimitError(`is longer than ${limits.comment} characters`)
      }

      reading = readComment(text, point, dialect)
    } catch (error) {
      if (!(error instanceof LimitError)) throw error
      problem = error.message
      reading = {frame: readFrame('/** */', point), sections: [], bodies: []}
    }

    const {frame, sections, bodies} = reading
    const node: DocComment = {
      type: 'docComment',
      indent,
      fixedLines,
      children: sections,
      position: {start: point, end: locate(end)}
    }
    const reason =
      problem || ignored.has(start)
        ? 'ignored'
        : (verbatimReason(text, dialect.formatNotices) ??
          (frame.gutter === 'mixed' ? 'unreadable' : undefined))
    if (reason) node.verbatim = reason

    return {
      node,
      text,
      start,
      end,
      problem,
      frame,
      sections,
      bodies,
      indent,
      ownLine,
      fixedLines
    }
  })
}
