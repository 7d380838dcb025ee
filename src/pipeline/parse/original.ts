import type {Point} from 'unist'
import {createHidden} from '../hidden.js'
import {LimitError, limits} from '../limits.js'
import type {Dialect} from '../settings.js'
import {createLocator, type Locator} from '../source/locator.js'
import {indentAt, placementOf, type Placement} from '../source/placement.js'
import type {DocComment, Root, Source} from '../tree.js'
import {readComment, type Reading} from './comment.js'
import {readFrame} from './gutter.js'
import {createFitTest, type Fit} from './tidy.js'
import {verbatimReason} from './verbatim.js'

/** A comment as it stands in the source. Plugins get a copy of `node`. */
export interface Original extends Reading, Placement {
  node: DocComment
  text: string
  start: number
  end: number
  /** Why the comment was not read, if it is past a limit. */
  problem: string | undefined
  fit: Fit | undefined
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
  fitOf(index: number): Fit | undefined
}

export function createReader(
  source: Source,
  locate: Locator,
  dialect: Dialect
): Reader {
  const ignored = new Set(source.ignored)
  const stillChecked = new Set(source.stillChecked)
  const testFit = createFitTest(source.text, dialect)

  const fits: Array<Fit | undefined> = []

  function fitOf(index: number): Fit | undefined {
    const {0: start, 1: end} = source.comments[index]!
    const indent = indentAt(source.text, start, locate(start).column)
    return (fits[index] = testFit(source.text.slice(start, end), indent))
  }

  const isIgnored = (text: string, start: number): boolean =>
    (ignored.has(start) && !stillChecked.has(start)) ||
    dialect.verbatimPatterns.some((pattern) => text.search(pattern) !== -1)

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
    const {frame, sections, bodies, problem} = readWithinLimits(
      text,
      point,
      dialect
    )
    const node: DocComment = {
      type: 'docComment',
      indent,
      fixedLines,
      children: sections,
      position: {start: point, end: locate(end)}
    }
    const reason =
      problem || isIgnored(text, start)
        ? 'ignored'
        : (verbatimReason(node, source.text, dialect) ??
          (frame.gutter === 'mixed' ? 'unreadable' : undefined))
    if (reason) node.verbatim = reason

    if (stillChecked.has(start)) {
      node.verbatim = 'ignored'
      if (!reason) node.stillChecked = true
    }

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
      fit: fits[index] ?? testFit(text, indent)
    }
  }

  return {read, fitOf}
}

/** A comment that is past a limit reads as an empty one, with a problem. */
function readWithinLimits(
  text: string,
  point: Required<Point>,
  dialect: Dialect
): Reading & {problem?: string} {
  try {
    if (text.length > limits.comment)
      throw new LimitError(`is longer than ${limits.comment} characters`)
    return readComment(text, point, dialect)
  } catch (error) {
    if (!(error instanceof LimitError)) throw error
    const frame = readFrame('/** */', point)
    return {frame, sections: [], bodies: [], problem: error.message}
  }
}
