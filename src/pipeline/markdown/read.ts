import type {ListItem} from 'mdast'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {walk} from '../helpers/walk.js'
import {LimitError, limits} from '../limits.js'
import {spanOf, type Line} from '../parse/lines.js'
import {checkLimits, readLines} from '../parse/markdown.js'
import type {Dialect} from '../settings.js'
import type {AnyNode, BodyContent} from '../tree.js'
import {loadDocumentParser} from './parser.js'
import {frontMatterOf} from './syntax.js'

/** A Markdown file as it stands. Plugins get a copy of `root`. */
export interface Document {
  text: string
  lines: Line[]
  root: AnyNode & {children: AnyNode[]}
}

/** Throws a `LimitError` for a text that would take too long. */
export type ReadDocument = (text: string) => Document

function linesOf(text: string): Line[] {
  const parts = text.split(/(\r\n?|\n)/)
  const lines: Line[] = []

  for (let index = 0, offset = 0; index < parts.length; index += 2) {
    const text = parts[index]!
    lines.push({text, line: lines.length + 1, column: 1, offset})
    offset += text.length + (parts[index + 1]?.length ?? 0)
  }

  return lines
}

/** GFM leaves a task's box inside its paragraph, unless plain text follows it. */
function startAfterBox({checked, children: [first]}: ListItem): void {
  if (typeof checked !== 'boolean' || first?.type !== 'paragraph') return
  const start = first.children[0]?.position?.start
  if (start && first.position) first.position.start = start
}

export function createDocumentReader(dialect: Dialect): ReadDocument {
  const remark = unified()
    .use(loadDocumentParser?.() ?? remarkParse)
    .data('micromarkExtensions', dialect.micromark)
    .data('fromMarkdownExtensions', dialect.fromMarkdown)

  function parse(text: string): BodyContent[] {
    for (const block of text.split(/\n[ \t]*\n|\n(?=[-+*] )/))
      checkLimits(block)
    return remark.parse(text).children as BodyContent[]
  }

  return function (text) {
    if (text.length > limits.markdownFile)
      throw new LimitError(`is longer than ${limits.markdownFile} characters`)
    const lines = linesOf(text)
    const matter = frontMatterOf(lines)
    const body = lines.slice(matter?.position!.end.line)
    const root = {
      type: 'root',
      children: [...(matter ? [matter] : []), ...readLines(body, parse)],
      position: spanOf(lines[0]!, lines.at(-1)!)
    }
    walk(root, (node) => node.type === 'listItem' && startAfterBox(node))
    return {text, lines, root}
  }
}
