import type {Definition, Heading, PhrasingContent} from 'mdast'
import {
  dedent,
  findTags,
  parseBody,
  replaceNodes,
  walk,
  type AnyNode,
  type BlockTag,
  type BodyContent,
  type ChildNode,
  type DocComment,
  type InlineTag,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'
import {convertHtml} from '../../shared/html/index.js'
import {
  convertCodeTags,
  isAddress,
  joinLinkLabels,
  readLink
} from '../../shared/links.js'
import {fence, inlineCode, text, valueOf} from '../../shared/nodes.js'
import {fenceExample} from '../../shared/examples.js'
import {isExample} from '../../shared/tags.js'

/** Leaves only nodes that every Markdown tool knows, and no HTML that could swallow text. */
export function makePortable(
  root: Root,
  comment: DocComment,
  table: TagTable,
  language: string
): void {
  // First, since the caption of an example is Markdown too.
  for (const tag of findTags(comment)) {
    if (isExample(table, tag)) fenceExample(tag, language)
    else if (!table.has(tag.tag)) readAsMarkdown(tag)
  }

  convertHtml(root, comment, table)
  convertCodeTags(comment)
  joinLinkLabels(comment)
  const definitions = new Map<string, Definition>()
  walk(
    comment,
    (node) =>
      node.type === 'definition' && definitions.set(node.identifier, node)
  )

  replaceNodes(comment, (node, parent): AnyNode[] | undefined => {
    switch (node.type) {
      case 'inlineTag':
        return [convertTag(node)]
      case 'html':
        return convertLeftover(
          valueOf(node),
          /^(?:description|blockTag|listItem|blockquote)$/.test(parent.type)
        )
      case 'definition':
        // Labels would clash among the comments of a document.
        return []
      case 'linkReference':
      case 'imageReference': {
        const {url = '', title} = definitions.get(node.identifier) ?? {}
        const target =
          node.type === 'linkReference'
            ? {type: 'link', url, title, children: node.children}
            : {type: 'image', url, title, alt: node.alt}
        return [target]
      }
      default:
        return undefined
    }
  })
}

/**
 * The last word on what a document may hold. Prose such as that of `@class A <b>`
 * is read only after `makePortable`, so it may still have HTML and inline tags.
 */
export function withoutMarkup(children: BodyContent[]): BodyContent[] {
  const root = {type: 'root', children}

  replaceNodes(root, (node, parent): AnyNode | undefined => {
    if (node.type === 'inlineTag') return convertTag(node)
    if (node.type !== 'html') return undefined
    return /^(?:root|listItem|blockquote)$/.test(parent.type)
      ? fence(node.value, 'html')
      : text(node.value)
  })

  return root.children
}

/** A formatter leaves the text of an unknown tag alone, but to a reader it is Markdown. */
function readAsMarkdown(tag: BlockTag): void {
  if (!tag.value) return
  const [first, ...rest] = tag.value.split('\n')
  const hangs = !tag.spacing?.beforeBody?.includes('\n')
  tag.children = parseBody(
    hangs ? `${first}\n${dedent(rest.join('\n'))}` : dedent(tag.value)
  )
  delete tag.value
}

function convertTag(node: InlineTag): PhrasingContent {
  const {target, label} = readLink(node) ?? {}
  if (!target) return text(node.value || `@${node.tag}`)
  if (isAddress(target) || target.startsWith('mailto:'))
    return {type: 'link', url: target, children: [text(label || target)]}
  const shown = label ? text(label) : inlineCode(target)
  return {...shown, data: {...node.data, reference: target}}
}

/** Text that becomes a link once its target is found. */
export const referTo = (
  target: string,
  node: PhrasingContent
): PhrasingContent => ({...node, data: {reference: target}}) as PhrasingContent

function convertLeftover(html: string, isBlock: boolean): ChildNode[] {
  if (html.trimStart().startsWith('<!--')) return []
  if (isBlock) return [{type: 'code', lang: 'html', value: html}]
  if (/^<br\b/i.test(html)) return [{type: 'break'}]
  const url = /^<img\b[^>]*\ssrc=["']?([^"'\s>]+)/i.exec(html)?.[1]
  return url
    ? [
        {
          type: 'image',
          url,
          alt: /\salt="([^"]*)"/.exec(html)?.[1] ?? ''
        }
      ]
    : []
}

/** Moves the headings of a comment below the heading of its entry. */
export function demoteHeadings(nodes: AnyNode[], depth: number): void {
  const headings: Heading[] = []
  walk(
    {type: 'root', children: nodes},
    (node) => node.type === 'heading' && headings.push(node)
  )
  const top = Math.min(...headings.map(({depth}) => depth))
  for (const heading of headings)
    heading.depth = Math.min(
      6,
      heading.depth - top + depth + 1
    ) as Heading['depth']
}
