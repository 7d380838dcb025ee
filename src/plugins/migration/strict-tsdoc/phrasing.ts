import type {Link, Text} from 'mdast'
import {
  plainText,
  replaceNodes,
  type AnyNode,
  type ChildNode,
  type InlineTag,
  type Root,
  type Section
} from '../../../pipeline/kit.js'
import {inlineCode, sourceOf, text, valueOf} from '../../shared/nodes.js'
import {anyOf, inTurn} from '../../../patterns.js'

/** What TSDoc reads as syntax in prose. */
const special = '@{}<>\\`'
const hasSpecial = /[@{}<>\\`]/

/** An HTML tag that TSDoc accepts: its attributes are quoted, and not empty. */
const validHtml = inTurn([
  // `<a` or `</a`
  /^<\/?[A-Za-z][A-Za-z\d-]*/,
  // ` href="b"`
  /(?:\s+[A-Za-z][\w-]*\s*=\s*(?:"[^"\n]*"|'[^'\n]*'))*/,
  /\s*\/?>$/
])

/** TSDoc rejects `\_`, and `\\n` would puzzle a reader of the source. */
const badEscape = /(?<!\\)\\[_A-Za-z]/

/**
 * Whether printing a text would write an escape that TSDoc rejects. Underscores
 * that pair up, as in `_a_`, would become `\_`.
 */
const needsBadEscape = (value: string): boolean =>
  badEscape.test(value) || /(?<![^\W_])_[^]{0,1000}_(?![^\W_])/.test(value)

/**
 * Whether an underscore at the edge of a text may touch the marker of emphasis
 * beside it, and so be escaped.
 */
const touchesEmphasis = (value: string, {children}: AnyNode): boolean =>
  /^_|_$/.test(value) &&
  children!.some(({type}) => type === 'emphasis' || type === 'strong')

/**
 * Whether an underscore would be escaped for pairing with one in another node,
 * as in `_a <br> b_`, or with the emphasis around it.
 */
function pairsAcrossNodes(value: string, parent: AnyNode): boolean {
  if (!/(?<![^\W_])_|_(?![^\W_])/.test(value)) return false
  const all = parent
    .children!.map((child) => (child.type === 'text' ? valueOf(child) : '.'))
    .join('')
  return parent.type === 'emphasis' || needsBadEscape(all)
}

const escaped = (node: Text): Text => ({
  ...node,
  data: {...node.data, escape: special}
})

export function conformPhrasing(root: Root, section: Section): void {
  function conform(node: ChildNode, parent: AnyNode): ChildNode[] | undefined {
    const value = valueOf(node)

    switch (node.type) {
      case 'text':
        if (
          node.position
            ? badEscape.test(sourceOf(root, node))
            : needsBadEscape(value) ||
              touchesEmphasis(value, parent) ||
              pairsAcrossNodes(value, parent)
        )
          return respell(value)
        return hasSpecial.test(value) ? [escaped(node)] : undefined
      case 'inlineCode':
        if (value.includes('`')) return asText(value)
        return /\n|\r|^``/.test(sourceOf(root, node) || value)
          ? [inlineCode(value)]
          : undefined
      case 'break':
        return sourceOf(root, node).startsWith(' ')
          ? undefined
          : [{type: 'html', value: '<br>'}, text('\n')]
      case 'html': {
        if (validHtml.test(value.trim())) return undefined
        const isBlock = parent === section || parent.type === 'listItem'
        if (isBlock) return [{type: 'code', lang: 'html', value}]
        return value.includes('`') ? asText(value) : [inlineCode(value)]
      }
      case 'link':
        return conformLink(node, sourceOf(root, node))
      default:
        return undefined
    }
  }

  replaceNodes(section, conform)
}

/** Words with a backslash, or an underscore at an edge, become code, which needs no escapes. */
const respell = (value: string): ChildNode[] =>
  value
    .split(/((?<![\w$\\])(?=_|[\w$]*(?:_\b|\\[A-Za-z]))[\w$\\]*[\w$])/)
    .map((part, index) => (index % 2 ? inlineCode(part) : escaped(text(part))))

/** No code span of TSDoc can hold a backtick. */
function asText(code: string): ChildNode[] {
  const value = code.replace(/\s+/g, ' ').trim()
  return needsBadEscape(value) ? respell(value) : [escaped(text(value))]
}

function conformLink(link: Link, source: string): ChildNode[] | undefined {
  const isAutolink = source.startsWith('<')
  if (!isAutolink && !hasSpecial.test(link.url + (link.title ?? '')))
    return undefined
  const label = plainText(link)
  if (link.url.startsWith('mailto:') && isAutolink)
    return [escaped(text(label))]

  if (
    link.url.includes('://') &&
    !/[{}|\s]/.test(link.url) &&
    !/[{}|]/.test(label)
  ) {
    const tag: InlineTag = {
      type: 'inlineTag',
      tag: 'link',
      value: isAutolink ? link.url : `${link.url} | ${label}`
    }
    return [tag]
  }

  return [{...link, url: link.url.replace(/[@{}<>\\`]/g, encodeURIComponent)}]
}

const literalToken = anyOf(
  [
    // A fence, a code span, an inline tag and an escape are valid as they are.
    /^```[^]*?^```/,
    /`[^`\n]+`/,
    /\{@\w+[^{}]*\}/,
    /\\[!-/:-@[-^`{-~]/,
    // A stray character.
    /([@{}<>\\`])/
  ],
  'gm'
)

/** Escapes the body of a tag that is not Markdown, apart from its spans and fences. */
export function escapeLiteral(value: string, isCode: boolean): string {
  const result = value.replace(literalToken, (match, stray?: string) =>
    stray ? `\\${stray}` : match
  )
  return isCode && result !== value && !/[`\n]/.test(value)
    ? `\`${value}\``
    : result
}
