import {createHidden} from '../hidden.js'
import {LimitError, limits} from '../limits.js'
import type {Dialect} from '../settings.js'
import {createLocator, type Locator} from '../source/locator.js'
import {indentAt, placementOf, type Placement} from '../source/placement.js'
import type {DocComment, Root, Source} from '../tree.js'
import {readComment, type Reading} from './comment.js'
import {readFrame} from './gutter.js'
import {createTidyTest, textOfTidy} from './tidy.js'
import {verbatimReason} from './verbatim.js'

/** A comment as it stands in the source. Plugins get a copy of `node`. */
export interface Original extends Reading, Placement {
  node: DocComment
  text: string
  start: number
  end: number
  /** Why the comment was not read, if it is past a limit. */
  problem: string | undefined
  isTidy: boolean
}

/** Saves reading a file again at compile time, when its root is the same. */
export const originalsOfRoot = createHidden<() => Original[]>()

export function originalsOf(root: Root, dialect: Dialect): Original[] {
  let originals = originalsOfRoot.get(root)?.()

  if (!originals) {
    const {source} = root
    const {read} = createReader(source, createLocator(source.text), dialect)
    originals = source.comments.map((_, index) => read(index))
  }

  originalsOfRoot.set(root, () => originals)
  return originals
}

/** Reads a file's comments, by their index in its source. */
export interface Reader {
  read(index: number): Original
  /** The text of a comment without its gutter, if it is tidy. */
  skim(index: number): string | undefined
}

export function createReader(
  source: Source,
  locate: Locator,
  dialect: Dialect
): Reader {
  const ignored = new Set(source.ignored)
  const isTidy = createTidyTest(source.text, dialect)

  function skim(index: number): string | undefined {
    const [start, end] = source.comments[index]!
    const text = source.text.slice(start, end)
    const indent = indentAt(source.text, start, locate(start).column)
    return isTidy(text, indent) ? textOfTidy(text) : undefined
  }

  function read(index: number): Original {
    const [start, end] = source.comments[index]!
    const text = source.text.slice(start, end)
    const point = locate(start)
    const {indent, ownLine, fixedLines} = placementOf(
      source.text,
      start,
      end,
      point.column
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
      problem ||
      ignored.has(start) ||
      dialect.verbatimPatterns.some((pattern) => text.search(pattern) !== -1)
        ? 'ignored'
        : (verbatimReason(node, source.text, dialect) ??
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
      fixedLines,
      isTidy: isTidy(text, indent)
    }
  }

  return {read, skim}
}
