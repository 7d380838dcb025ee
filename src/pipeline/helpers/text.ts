import {dialectFor} from '../context.js'
import {readBody} from '../parse/body.js'
import {readComment} from '../parse/comment.js'
import {looseLines, textOf} from '../parse/lines.js'
import {originalsOf} from '../parse/original.js'
import {printBlocks} from '../print/blocks.js'
import {habitsOf} from '../print/habits.js'
import {originFinderOf} from '../print/origins.js'
import type {AnyNode, BodyContent, Root, Section} from '../tree.js'
import {escapeCloser} from './closer.js'
import {walk} from './walk.js'

/** New nodes have no source to be copied from, so they carry their spelling. */
function detach<Node extends AnyNode>(children: Node[], text: string): Node[] {
  walk({type: 'root', children}, (node) => {
    const source = text.slice(
      node.position!.start.offset,
      node.position!.end.offset
    )
    // The printer escapes the slash of a closer itself, and no other slash.
    const escape =
      node.type === 'text'
        ? source
            .replaceAll('*\\/', '')
            .match(/(?<=\\)[!-/:-@[-^`{-~]/g)
            ?.join('')
        : undefined
    if (escape) node.data = {escape}
    if (node.type === 'emphasis' || node.type === 'strong')
      node.data = {marker: source[0]}
    if ('url' in node) node.url = node.url.replaceAll('*/', '%2A/')
    delete node.position
  })

  return children
}

/** Reads Markdown, inline tags included, into nodes for a body. */
export function parseBody(markdown: string): BodyContent[] {
  const lines = looseLines(escapeCloser(markdown))
  return detach(readBody(lines, dialectFor()), lines.map(textOf).join('\n'))
}

/** Reads the text of a whole comment, with its delimiters or without, into a description and tags. */
export function parseSections(text: string): Section[] {
  const trimmed = text.trim()
  const comment = /^\/\*\*[^]*\*\/$/.test(trimmed)
    ? `/**${escapeCloser(trimmed.slice('/**'.length, -'*/'.length))}*/`
    : `/**\n${escapeCloser(text).replace(/^/gm, ' * ')}\n */`
  const start = {line: 1, column: 1, offset: 0}
  return detach(readComment(comment, start, dialectFor()).sections, comment)
}

/** Writes blocks as Markdown, in the author's spelling where they are unchanged. */
export function printBody(root: Root, nodes: readonly BodyContent[]): string {
  const dialect = dialectFor(root)
  const findOrigin = originFinderOf(originalsOf(root, dialect))
  const printer = {
    dialect,
    findOrigin,
    habits: habitsOf(root.source, dialect.tags),
    wrap: undefined,
    escaping: 'least' as const,
    rewrapped: 0
  }
  return printBlocks(
    {type: 'root', children: [...nodes]},
    {first: 0, rest: 0, gutter: 0},
    printer
  ).join('\n')
}
