import type {Point} from 'unist'
import {dialectFor} from '../context.js'
import {pointIn, textOf} from '../parse/lines.js'
import {originalsOf} from '../parse/original.js'
import {originFinderOf} from '../print/origins.js'
import type {Root, Section} from '../tree.js'

/** A body as a Markdown file of its own, and the way between its places and the source's. */
export interface BodyDocument {
  /** The body as it was read, without gutter or hang. */
  value: string
  toSource(point: Point): Point | undefined
  fromSource(point: Point): Point | undefined
}

export function bodyDocument(root: Root, section: Section): BodyDocument {
  const lines =
    originFinderOf(originalsOf(root, dialectFor(root)))(section)?.inner ?? []
  let length = 0
  const starts = lines.map(
    ({text}) => (length += text.length + 1) - text.length - 1
  )

  return {
    value: lines.map((line) => `${textOf(line)}\n`).join(''),
    toSource({line, column}) {
      const last = lines.at(-1)
      if (lines[line - 1]) return pointIn(lines[line - 1]!, column - 1)
      return last && pointIn(last, last.text.length)
    },
    fromSource({line, offset = 0}) {
      const index = line - (lines[0]?.line ?? 0)
      const column = offset - (lines[index]?.offset ?? Infinity)
      if (column < 0 || column > lines[index]!.text.length) return undefined
      return {
        line: index + 1,
        column: column + 1,
        offset: starts[index]! + column
      }
    }
  }
}
