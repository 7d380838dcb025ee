// Layout goes by what it sees: a margin, a hang, the habits of a file. Printing
// changes those, so the next run could decide otherwise. The result is therefore
// read and laid out again here, until it stays the same.
import {walk} from '../helpers/walk.js'
import {copyNode} from '../parse/copy.js'
import {createReader, type Original} from '../parse/original.js'
import {createFitTest, keepsTidy} from '../parse/tidy.js'
import type {Dialect} from '../settings.js'
import {createLocator} from '../source/locator.js'
import type {AnyNode, DocComment, Root, Source} from '../tree.js'
import {applyEdits, mostRounds, type Edit} from './edits.js'
import {createPrint} from './in-file.js'

/** What takes the place of a range of the source, even if it is the same text. */
export interface Piece extends Edit {
  /** The comment that `text` starts with. A removed one has none. */
  node?: DocComment | undefined
  original?: Original | undefined
}

export const isEdit = ({text, original}: Piece): boolean =>
  text !== original?.text

/** Lays the printed comments out until nothing moves, by changing the text of their pieces. */
export function settle(root: Root, pieces: Piece[], dialect: Dialect): void {
  let moved = new Set(pieces.filter(isEdit))
  if (moved.size === 0) return
  const testFit = createFitTest(root.source.text, dialect)

  function mayMove(piece: Piece): boolean {
    const {node, original, text} = piece
    if (!node || node.verbatim) return false
    // An edit elsewhere can change the file's habits, which decide on odd frames.
    if (!isEdit(piece)) return !original!.fit
    const fit = original && testFit(text, original.indent)
    if (!fit || !moved.has(piece)) return !fit
    const layout = {...root.layout, ...node.layout}
    return fit === 'long' || !keepsTidy(layout, dialect)
  }

  for (let round = 0; round < mostRounds && moved.size > 0; round++) {
    const open = pieces.filter(mayMove)
    if (open.length === 0) return
    moved = layOutAgain(root, pieces, open, dialect)
  }
}

/** Returns those of the `open` pieces that changed. */
function layOutAgain(
  root: Root,
  pieces: Piece[],
  open: Piece[],
  dialect: Dialect
): Set<Piece> {
  const {source, indexes} = sourceAfter(root.source, pieces)
  const {read} = createReader(source, createLocator(source.text), dialect)
  const changed = new Set<Piece>()
  const originals = open.map((piece) => read(indexes.get(piece)!))
  const print = createPrint({source, layout: root.layout}, originals, dialect)

  for (const [index, piece] of open.entries()) {
    const original = originals[index]!
    const node = withLayoutOf(piece.node!, original)
    const outcome = print(node, original, original.start)
    if (!('text' in outcome) || outcome.text === original.text) continue
    piece.text = outcome.text + piece.text.slice(original.text.length)
    changed.add(piece)
  }

  return changed
}

function itemsIn(comment: DocComment): AnyNode[] {
  const items: AnyNode[] = []
  walk(comment, (node) => node.type === 'listItem' && items.push(node))
  return items
}

/** A comment that was read back, with the layout that plugins asked for, which its text does not tell. */
function withLayoutOf(asked: DocComment, {node}: Original): DocComment {
  const insets = itemsIn(asked).map(({data}) => data?.inset)
  if (!insets.some(Boolean)) return {...node, layout: asked.layout}
  const copy = {...copyNode(node), layout: asked.layout}
  for (const [index, item] of itemsIn(copy).entries())
    item.data = {inset: insets[index]}
  return copy
}

/** The source that the pieces make, and the index in it of each piece's comment. */
function sourceAfter(
  before: Source,
  pieces: Piece[]
): {source: Source; indexes: Map<Piece, number>} {
  const comments: Source['comments'] = []
  const indexes = new Map<Piece, number>()
  let next = 0
  let shift = 0

  function keepBefore(offset: number): void {
    for (; (before.comments[next]?.[0] ?? Infinity) < offset; next++) {
      const [start, end] = before.comments[next]!
      comments.push([start + shift, end + shift])
    }
  }

  for (const piece of pieces) {
    const {start, end, text} = piece
    keepBefore(start)
    if ((before.comments[next]?.[0] ?? Infinity) < end) next++

    if (text.startsWith('/**')) {
      indexes.set(piece, comments.length)
      const at = start + shift
      comments.push([at, at + text.indexOf('*/', 3) + '*/'.length])
    }

    shift += text.length - (end - start)
  }

  keepBefore(Infinity)
  const text = applyEdits(before.text, pieces)
  return {
    source: {text, encoding: before.encoding, comments, ignored: []},
    indexes
  }
}
