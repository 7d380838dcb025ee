import {gfmTableFromMarkdown} from 'mdast-util-gfm-table'
import {gfmTable} from 'micromark-extension-gfm-table'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import type {Point} from 'unist'
import {listMarker} from '../../syntax/list-markers.js'
import {LimitError, limits} from '../limits.js'
import {memoize} from '../memoize.js'
import {isExtended, plainDialect, type Dialect} from '../settings.js'
import type {AnyNode, BodyContent} from '../tree.js'
import {inlineTagFromMarkdown, inlineTagSyntax} from './inline-tag.js'
import {pointIn, textOf, type Line} from './lines.js'

type Reader = (text: string) => BodyContent[]

const readers = new WeakMap<Dialect, Reader>()

const tooDeep = new RegExp(
  String.raw`^(?:[ \t]*(?:>|${listMarker.source} )){${limits.nesting + 1}}`,
  'm'
)

export function checkLimits(text: string): void {
  if (tooDeep.test(text))
    throw new LimitError(`is nested more than ${limits.nesting} levels deep`)

  if (
    text.length > limits.markup &&
    text.replace(/[^\n*_[<|]+/g, '').length > limits.markup
  ) {
    throw new LimitError(
      `has more than ${limits.markup} lines and marks of Markdown in one body`
    )
  }
}

/** remark's parser, with inline tags and the syntax of the processor's plugins. */
function remarkFor(dialect: Dialect, syntax: Dialect['micromark']): Reader {
  const remark = unified()
    .use(remarkParse)
    .data('micromarkExtensions', [
      ...syntax,
      inlineTagSyntax,
      ...dialect.micromark
    ])
    .data('fromMarkdownExtensions', [
      inlineTagFromMarkdown,
      gfmTableFromMarkdown(),
      ...dialect.fromMarkdown
    ])

  return (text) => remark.parse(text).children as BodyContent[]
}

function createReader(dialect: Dialect): Reader {
  const withoutTables = remarkFor(dialect, [])
  const withTables = remarkFor(dialect, [gfmTable()])

  return memoize((text) => {
    checkLimits(text)
    // The table extension tries every line, and few bodies have a table.
    return /\||:-|-:/.test(text) ? withTables(text) : withoutTables(text)
  })
}

/** Reads lines with micromark, and gives the nodes their place in the file. */
export function readMarkdown(lines: Line[], dialect: Dialect): BodyContent[] {
  // Processors with no syntax of their own share a reader, and what it remembers.
  if (!isExtended(dialect)) dialect = plainDialect
  let read = readers.get(dialect)

  if (!read) {
    read = createReader(dialect)
    readers.set(dialect, read)
  }

  return readLines(lines, read)
}

/** Reads lines with the given parser, and gives the nodes their place in the file. */
export function readLines(lines: Line[], read: Reader): BodyContent[] {
  const text = lines.map(textOf).join('\n')
  // micromark replaces U+0000, which would show in a node that is written anew.
  const hasNul = text.includes('\0') && !text.includes('\uFFFD')

  const locate = ({line, column}: Point): Point =>
    pointIn(lines[line - 1]!, column - 1)

  function place(node: AnyNode, depth: number): AnyNode {
    // A level of a list is two nodes.
    if (depth > limits.nesting * 2) {
      throw new LimitError(`is nested more than ${limits.nesting} levels deep`)
    }

    const {position, children, data} = node
    const copy: AnyNode & {value?: string} = {...node}
    if (hasNul && copy.value) copy.value = copy.value.replaceAll('\uFFFD', '\0')
    if (data) copy.data = structuredClone(data)
    if (children)
      copy.children = children.map((child) => place(child, depth + 1))

    if (position) {
      copy.position = {start: locate(position.start), end: locate(position.end)}
    }

    return copy
  }

  // micromark would skip a leading U+FEFF, and count columns without it.
  const hasMark = text[0] === '\uFEFF'
  const nodes = read(hasMark ? `\u00A0${text.slice(1)}` : text).map((node) =>
    place(node, 0)
  )
  if (hasMark) restoreMark(nodes[0]!)
  return nodes as BodyContent[]
}

function restoreMark(node: AnyNode & {value?: string}): void {
  if (node.children) restoreMark(node.children[0]!)
  else if (node.value) node.value = node.value.replace(/^\u00A0/, '\uFEFF')
}
