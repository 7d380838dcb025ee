import type {PhrasingContent} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {escapeCloser, plainText, type AnyNode} from '../../../pipeline/kit.js'
import {inlineCode, text, valueOf} from '../nodes.js'
import {setOf} from '../../../patterns.js'

const tagOf = (node: PhrasingContent): string | undefined =>
  node.type === 'html'
    ? /^<(\/?[a-z][a-z\d]*)(?=[\s/>])/i.exec(node.value)?.[1]?.toLowerCase()
    : undefined

/** Elements that Markdown has no syntax for, but shows. */
export const keptElements = setOf(`br img kbd sub sup span u s small del ins
  mark abbr details summary a b i em strong`)

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(String.raw`\s${name}\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))`, 'i')
    .exec(tag)
    ?.slice(1)
    .find(Boolean)

/** The text of code, with the stars and underscores that were read as emphasis. */
function codeText(node: PhrasingContent): string {
  const marker =
    node.type === 'strong' ? '__' : node.type === 'emphasis' ? '*' : ''
  if (node.type === 'inlineTag')
    return node.tag === 'code' ? node.value : `{@${node.tag} ${node.value}}`
  return 'children' in node
    ? marker + node.children.map(codeText).join('') + marker
    : valueOf(node)
}

function convertElement(
  open: PhrasingContent,
  inner: PhrasingContent[],
  isInWord: boolean
): PhrasingContent[] | undefined {
  const name = tagOf(open)!
  const words = inner.map(plainText).join('')
  if (!words.trim()) return undefined

  if (/^(?:code|tt|samp|var|pre)$/.test(name)) {
    const isLink = inner.length === 1 && inner[0]!.type === 'inlineTag'
    return isLink
      ? inner
      : [inlineCode(escapeCloser(inner.map(codeText).join('')))]
  }

  const url = name === 'a' ? attribute(valueOf(open), 'href') : undefined
  if (url) return [{type: 'link', url: decodeString(url), children: inner}]

  // Markers do not work inside a word, or next to a space.
  if (isInWord || words !== words.trim()) return undefined
  if (name === 'b' || name === 'strong')
    return [{type: 'strong', children: inner}]
  return name === 'i' || name === 'em'
    ? [{type: 'emphasis', children: inner}]
    : undefined
}

/** As in "turns a newline into <br> or". A real break ends a line or touches a word. */
const isMentioned = (
  before: PhrasingContent | undefined,
  after: PhrasingContent | undefined
): boolean =>
  before?.type === 'text' &&
  /[\p{Ll},]\s+$|['"(]$/u.test(before.value.slice(-100)) &&
  after?.type === 'text' &&
  /^(?:s\b|[ \t]+\p{Ll}|[.,'")])/u.test(after.value)

/** How far a closing tag is looked for. */
const reach = 50

/** Converts the HTML among the children of a paragraph or the like. */
export function convertInline(parent: AnyNode): void {
  if (
    !/^(?:paragraph|heading|tableCell|emphasis|strong|link)$/.test(parent.type)
  )
    return
  const nodes = parent.children as PhrasingContent[]
  const result: PhrasingContent[] = []
  const paired = new Set<PhrasingContent>()

  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!
    const name = tagOf(node)

    if (
      !name ||
      (name === 'br' && !isMentioned(nodes[index - 1], nodes[index + 1])) ||
      paired.has(node) ||
      (name === 'img' && attribute(valueOf(node), 'src'))
    ) {
      if (node.type === 'inlineCode' && result.at(-1)?.type === 'inlineCode')
        showAsCode(result, node.value)
      else result.push(node)
      continue
    }

    const length = nodes
      .slice(index, index + reach)
      .findIndex((other) => tagOf(other) === `/${name}`)
    const [before, after] = [result.at(-1), nodes[index + length + 1]]
    const touchesWord = before?.type === 'text' && /[\w$]$/.test(before.value)
    const isInWord =
      touchesWord || (after?.type === 'text' && /^\w/.test(after.value))
    const converted =
      length > 0
        ? convertElement(node, nodes.slice(index + 1, index + length), isInWord)
        : undefined

    if (converted) {
      result.push(...converted)
      index += length
    } else if (length > 0 && keptElements.has(name)) {
      paired.add(nodes[index + length]!)
      result.push(node)
    } else {
      const end = index + Math.max(length, 0)
      showAsCode(
        result,
        nodes
          .slice(index, end + 1)
          .map(codeText)
          .join('')
      )
      index = end
    }
  }

  parent.children = result
}

/** A tag that is only mentioned, or the `<T>` of `Array<T>`, would not be shown. */
function showAsCode(result: PhrasingContent[], source: string): void {
  const before = result.at(-1)
  let code = source

  if (before?.type === 'text') {
    const lead = /[!?]?[\w$.]*[\w$]\.?$/.exec(before.value.slice(-100))?.[0]

    if (lead) {
      result.pop()
      const rest = before.value.slice(0, -lead.length)
      if (rest) result.push({...before, ...text(rest)})
      code = lead + code
    }
  }

  // Two spans that touch would be read as one.
  if (result.at(-1)?.type === 'inlineCode') code = valueOf(result.pop()!) + code
  result.push(inlineCode(escapeCloser(code)))
}
