// A tag's head is the tag, its type, its name and its hyphen.
import {skipSpace} from '../text.js'
import type {BlockTag} from '../tree.js'

/** What a line below a tag can stand under. */
export type Stop = 'type' | 'name' | 'hyphen' | 'text'

/** What follows the tag itself, each piece with the spaces before it. */
function piecesOf(tag: BlockTag): Array<[Stop, string]> {
  const spacing = tag.spacing ?? {}
  const pieces: Array<[Stop, string]> = []

  if (tag.typeExpression !== undefined)
    pieces.push(['type', `${spacing.beforeType ?? ' '}{${tag.typeExpression}}`])

  if (tag.name !== undefined) {
    const value =
      tag.default === undefined ? '' : (spacing.equals ?? '=') + tag.default
    const mayTouch = pieces.length > 0 && !spacing.typeLast
    const before =
      spacing.beforeName === '' && mayTouch ? '' : spacing.beforeName || ' '
    const name = tag.optional || value ? `[${tag.name}${value}]` : tag.name
    pieces.push(['name', before + name])
  }

  if (spacing.typeLast) pieces.reverse()
  if (tag.hyphen) pieces.push(['hyphen', `${spacing.beforeHyphen ?? ' '}-`])
  return pieces
}

export const printHead = (tag: BlockTag): string =>
  piecesOf(tag).reduce((head, [, piece]) => head + piece, `@${tag.tag}`)

/** How far from its `@` each thing on a tag's first line starts, from the left. */
export function stopsOf(tag: BlockTag): Map<Stop, number> {
  const stops = new Map<Stop, number>()
  const text: [Stop, string] = ['text', tag.spacing?.beforeBody ?? ' ']
  let end = `@${tag.tag}`.length

  for (const [stop, piece] of [...piecesOf(tag), text]) {
    if (/^[ \t]*\n/.test(piece)) break
    stops.set(stop, end + skipSpace(piece))
    if (piece.includes('\n')) break
    end += piece.length
  }

  return stops
}
