import type {Root} from 'mdast'
import {replaceNodes, walk, type AnyNode} from '../../../pipeline/kit.js'
import {text} from '../../shared/nodes.js'

const namedCharacters: Record<string, string> = {colon: ':', amp: '&'}

/** An address as the most lenient browser reads it, after any number of decodings. */
function plainAddress(url: string): string {
  const decoded = url
    .replace(/&#(x[\da-f]+|\d+);?/gi, (_, code: string) =>
      String.fromCharCode(Number(code.replace(/^x/i, '0x')))
    )
    .replace(
      /&(colon|amp|tab|newline);/gi,
      (_, name: string) => namedCharacters[name.toLowerCase()] ?? ''
    )
    .replace(/[\p{C}\s\uFFFD]/gu, '')
  return decoded === url ? url.toLowerCase() : plainAddress(decoded)
}

function runsCode(url: string, isImage: boolean): boolean {
  const address = plainAddress(url)
  // An SVG runs its scripts when a link opens it, but not as an image.
  if (/^data:image\/[\w.+-]*xml|^data:image\/svg/.test(address)) return !isImage
  return /^(?:javascript:|vbscript:|data:(?!image\/))/.test(address)
}

/** Turns each link and image that would run code into its text. */
export function defuse(document: Root): void {
  replaceNodes(document, (node): AnyNode[] | undefined => {
    if (node.type === 'link' && runsCode(node.url, false)) return node.children
    if (node.type === 'image' && runsCode(node.url, true))
      return node.alt ? [text(node.alt)] : []
    return undefined
  })
}

/** Backticks that touch would pair up anew, and let the code between them out. */
export function separateCode(document: Root): void {
  walk({type: 'root', children: [document]}, (node) => {
    const children: AnyNode[] | undefined = node.children
    if (!children) return
    const kept: AnyNode[] = []

    for (const child of children) {
      if ('value' in child && child.value === '' && child.type !== 'code')
        continue
      if (child.type === 'inlineCode' && kept.at(-1)?.type === child.type)
        kept.push(text(' '))
      kept.push(child)
    }

    Object.assign(node, {children: kept})
  })
}
