// JSDoc puts prose on its pages as HTML. Its Markdown plugin lets a block of
// HTML through as it is, so that is the one form that shows right either way.
import type {Definition, List, Table} from 'mdast'
import {
  linkOf,
  plainText,
  type AnyNode,
  type BodyContent,
  type ChildNode,
  type InlineTag
} from '../../../pipeline/kit.js'
import {anyOf} from '../../../patterns.js'
import {valueOf} from '../../shared/nodes.js'

/** The link definitions of a comment, by their identifier. */
export type Definitions = ReadonlyMap<string, Definition>

const special = anyOf(
  [
    /[<>&]/,
    // JSDoc takes the first braces of a tag for its type, wherever they are.
    /\{(?!@)/,
    // It starts a tag at an `@` that opens a line or follows a backslash.
    /(?<=^[ \t]*|\\)@/,
    // This would end the comment.
    /(?<=\*)\//
  ],
  'gm'
)
const entities: Record<string, string> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;'
}

const escape = (text: string): string =>
  text.replace(special, (one) => entities[one] ?? `&#${one.charCodeAt(0)};`)

const attribute = (name: string, value: string | null | undefined): string =>
  value ? ` ${name}="${escape(value).replaceAll('"', '&quot;')}"` : ''

/** Markdown's own renderers do not link to scripts either. */
const safe = (url: string): string =>
  /^(?:javascript:|vbscript:|data:(?!image\/))/i.test(url.replace(/\s/g, ''))
    ? ''
    : url

const elements: Partial<Record<string, string>> = {
  paragraph: 'p',
  emphasis: 'em',
  strong: 'strong',
  delete: 'del',
  blockquote: 'blockquote'
}

/** A blank line would end the block, and hand the rest to the Markdown plugin. */
export const blocksToHtml = (
  blocks: BodyContent[],
  definitions: Definitions
): string =>
  blocks
    .map((block) => toHtml(block, definitions))
    .filter(Boolean)
    .join('\n')
    .replace(/\n(?=[ \t]*\n)/g, '&#10;')

export const contentToHtml = (
  {children = []}: AnyNode,
  definitions: Definitions
): string => children.map((child) => toHtml(child, definitions)).join('')

function toHtml(given: AnyNode, definitions: Definitions): string {
  const node = given as ChildNode
  const inner = (): string => contentToHtml(node, definitions)
  const element = elements[node.type]
  if (element) return `<${element}>${inner()}</${element}>`

  switch (node.type) {
    case 'html':
      return node.value
    case 'inlineTag':
      return inlineTagToHtml(node)
    case 'inlineCode':
      return `<code>${escape(node.value)}</code>`
    case 'code': {
      const language = /^[\w+-]+$/.test(node.lang ?? '') && ` lang-${node.lang}`
      return `<pre class="prettyprint source${language || ''}"><code>${escape(node.value)}</code></pre>`
    }
    case 'heading':
      return `<h${node.depth}>${inner()}</h${node.depth}>`
    case 'break':
      return '<br>\n'
    case 'thematicBreak':
      return '<hr>'
    case 'list':
      return listToHtml(node, definitions)
    case 'table':
      return tableToHtml(node, definitions)
    case 'definition':
      return ''
    case 'link':
    case 'linkReference':
    case 'image':
    case 'imageReference': {
      const {url = '', title} =
        ('url' in node ? node : definitions.get(node.identifier)) ?? {}
      const rest = attribute('title', title)
      return node.children
        ? `<a${attribute('href', safe(url))}${rest}>${inner()}</a>`
        : `<img${attribute('src', safe(url))}${attribute('alt', node.alt)}${rest}>`
    }
    default:
      return node.children ? inner() : escape(valueOf(node) || plainText(node))
  }
}

/** JSDoc resolves links on the finished page, so the label is HTML too. */
function inlineTagToHtml(node: InlineTag): string {
  const link = linkOf(node)
  if (!link?.label) return `{@${node.tag}${node.value && ' '}${node.value}}`
  const label = escape(link.label).replace(/`([^`]+)`/g, '<code>$1</code>')
  return `{@link${/code|plain/.exec(node.tag)?.[0] ?? ''} ${link.target}|${label}}`
}

function listToHtml(list: List, definitions: Definitions): string {
  const isLoose = list.spread || list.children.some(({spread}) => spread)
  const items = list.children.map(({children, checked}) => {
    const blocks = children.map((block) =>
      block.type === 'paragraph' && !isLoose
        ? contentToHtml(block, definitions)
        : toHtml(block, definitions)
    )
    const box = typeof checked === 'boolean' ? (checked ? '☑ ' : '☐ ') : ''
    return `<li>${box}${blocks.join('\n')}</li>`
  })
  const name = list.ordered ? 'ol' : 'ul'
  const start = (list.start ?? 1) === 1 ? '' : ` start="${list.start}"`
  return `<${name}${start}>${items.join('\n')}</${name}>`
}

function tableToHtml(table: Table, definitions: Definitions): string {
  const rows = table.children.map((row, at) => {
    const name = at === 0 ? 'th' : 'td'
    const cells = row.children.map(
      (cell, column) =>
        `<${name}${attribute('align', table.align?.[column])}>${contentToHtml(cell, definitions)}</${name}>`
    )
    return `<tr>${cells.join('')}</tr>`
  })
  return `<table><thead>${rows[0]}</thead>\n<tbody>${rows.slice(1).join('\n')}</tbody></table>`
}
