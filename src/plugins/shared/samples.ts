// The code that a comment shows, in fences and in bare examples, with its places in the file.
import type {Position} from 'unist'
import {
  walk,
  type AnyNode,
  type DocComment,
  type Root,
  type TagTable
} from '../../pipeline/kit.js'
import {anyOf} from '../../patterns.js'
import {opensFence} from '../../syntax/fences.js'
import {splitExample} from './examples.js'
import {sourceOf} from './nodes.js'
import {placeIn} from './slips.js'
import {isExample} from './tags.js'

export interface Sample {
  code: string
  /** The language of its fence in lower case, which may be empty. A bare example has none. */
  label?: string
  /** An unknown tag follows a bare example, and may be a decorator in it. */
  mayBeCut?: boolean
  placeOf(at: number, length: number): Position | undefined
}

/** @param firstRow - The row of the node on which the code starts. By default, they end together. */
function locator(
  root: Root,
  node: AnyNode,
  code: string,
  firstRow?: number
): Sample['placeOf'] {
  return (at, length) => {
    if (!node.position) return undefined
    const lines = code.split('\n')
    const before = code.slice(0, at).split('\n')
    const line = lines[before.length - 1]!
    const rows = sourceOf(root, node)
      .trimEnd()
      .split(/(?<=\n|\r(?!\n))/)
    const row = (firstRow ?? rows.length - lines.length) + before.length - 1
    const gutter = (rows[row] ?? '').trimEnd().length - line.trimEnd().length
    const start =
      node.position.start.offset! +
      rows.slice(0, row).join('').length +
      Math.max(0, gutter) +
      before.at(-1)!.length
    return placeIn(root, node, start, start + length)
  }
}

export function samplesIn(
  root: Root,
  comment: DocComment,
  table: TagTable
): Sample[] {
  const samples: Sample[] = []

  walk(comment, (node) => {
    if (node.type === 'code') {
      const code = node.value.trimEnd()
      const label = /^[\w+#-]*/.exec(node.lang ?? '')![0].toLowerCase()
      const isFenced = opensFence(sourceOf(root, node).split(/[\r\n]/, 1)[0]!)
      samples.push({
        code,
        label,
        placeOf: locator(root, node, code, Number(isFenced))
      })
    } else if (
      node.type === 'blockTag' &&
      node.value &&
      isExample(table, node)
    ) {
      const code = splitExample(node).code.trimEnd()
      const next = comment.children[comment.children.indexOf(node) + 1]
      const mayBeCut = next?.type === 'blockTag' && !table.has(next.tag)
      samples.push({code, mayBeCut, placeOf: locator(root, node, code)})
    }
  })

  return samples
}

const text = anyOf(
  [
    /\/\/.*/, // A line comment.
    /\/\*[^]*?(?:\*\\?\/|$)/, // A block comment, whose closer must be escaped here.
    /'(?:\\.|[^\\\n'])*'|"(?:\\.|[^\\\n"])*"/, // A string.
    /`(?:\\.|[^\\`])*`/ // A template.
  ],
  'g'
)

/** Code with spaces for its comments and for the inside of its strings, so that offsets hold. */
export const withoutText = (code: string): string =>
  code.replace(text, (all) => {
    const blank = all.replace(/[^\n]/g, ' ')
    return all[0] === '/' ? blank : all[0] + blank.slice(2) + all[0]
  })
