import type {Nodes} from 'mdast'
import {gfmTableToMarkdown} from 'mdast-util-gfm-table'
import {toMarkdown, type Handle, type Options} from 'mdast-util-to-markdown'
import {printInlineTag} from '../parse/inline-tag.js'
import type {Dialect} from '../settings.js'
import {displayWidth} from '../text.js'
import type {AnyNode, InlineTag} from '../tree.js'

/** Stands in for a node whose text is already known. */
export interface Printed extends AnyNode {
  type: 'printed'
  value: string
}

const handlers: Record<string, Handle> = {
  printed: ({value}: Printed) => value,
  inlineTag: (node: InlineTag) => printInlineTag(node)
}

const base: Options = {
  bullet: '-',
  emphasis: '_',
  rule: '-',
  // TSDoc rejects `<url>`.
  resourceLink: true,
  handlers,
  unsafe: [
    {character: '{', after: '@', inConstruct: 'phrasing'},
    {
      character: '@',
      before: '[ \\t]',
      after: '[A-Za-z]',
      inConstruct: 'phrasing'
    }
  ]
}

/** Writes a node that a plugin made, with mdast-util-to-markdown. */
export function serialize(node: AnyNode, dialect: Dialect): string {
  const extensions = [
    base,
    ...dialect.toMarkdown,
    gfmTableToMarkdown({stringLength: displayWidth})
  ]
  return toMarkdown(node as Nodes, {extensions}).replace(/\n$/, '')
}
