// What the sites that show Markdown would run, or would link in their own way.
import type {Code, Html, PhrasingContent, Root} from 'mdast'
import type {Options} from 'mdast-util-to-markdown'
import {
  plainText,
  replaceNodes,
  walk,
  type AnyNode
} from '../../../pipeline/kit.js'
import {fence, inlineCode, valueOf} from '../../shared/nodes.js'

export const flavors = ['github', 'mdx', 'vitepress'] as const

export type Flavor = (typeof flavors)[number]

declare module 'mdast' {
  interface RootData {
    flavor?: Flavor
  }
}

const markup: Options['unsafe'] = [
  {character: '{', inConstruct: 'phrasing'}, // An expression, or attributes in VitePress
  {character: '<', inConstruct: 'phrasing'}, // A component, or `<<< file`
  {character: ':', after: '::', atBreak: true} // `::: raw`
]

const syntaxes: Record<Flavor, Options> = {
  github: {},
  mdx: {
    // `<https://a.example>` is a component to MDX.
    resourceLink: true,
    unsafe: [
      ...markup,
      {character: 'i', after: 'mport[ \\t]', atBreak: true},
      {character: 'e', after: 'xport[ \\t]', atBreak: true}
    ]
  },
  vitepress: {resourceLink: true, unsafe: markup}
}

/** What remark-stringify has to escape. */
export const syntaxOf = (flavor: Flavor | null | undefined): Options =>
  syntaxes[flavor ?? 'github']

/** What a heading's id is made from. In VitePress's `{#id}`, an underscore would be emphasis. */
export const anchorText = (
  heading: string,
  flavor: Flavor | undefined
): string =>
  flavor === 'vitepress'
    ? (heading.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'section')
    : heading

const html = (value: string): Html => ({type: 'html', value})

/** Sites run some samples, such as `jsx live`, `js-vue` and `mdx-code-block`. */
function asPlainSample(node: Code): void {
  node.lang = /^[\w+#]+/.exec(node.lang ?? '')?.[0] ?? null
  node.meta = null
}

/** Changes a linked document for its site. The escapes are left to `syntaxOf`. */
export function applyFlavor(document: Root): void {
  const {flavor = 'github'} = document.data ?? {}
  if (flavor === 'github') return

  replaceNodes(document, (node): AnyNode[] | undefined => {
    // A site without a plugin for formulas would run the braces of `\frac{a}{b}`.
    const type: string = node.type
    if (type === 'math') return [fence(valueOf(node), 'latex')]
    if (type === 'inlineMath') return [inlineCode(valueOf(node))]
    if (node.type === 'code') asPlainSample(node)
    if (node.type === 'inlineCode')
      node.value = node.value.replaceAll('\n', ' ')
    return undefined
  })

  if (flavor === 'vitepress') walk(document, shieldFromVue)
}

function shieldFromVue(node: AnyNode): void {
  // VitePress puts a file in the place of `<!--@include: a.md-->`, even in code.
  for (const [key, value] of Object.entries(node))
    if (typeof value === 'string' && value.includes('@include:'))
      Object.assign(node, {
        [key]: value.replaceAll('@include:', '@\u2060include:')
      })

  if (!/^(?:paragraph|heading|tableCell)$/.test(node.type)) return
  const children = node.children as PhrasingContent[]

  // No escape hides `{{` from Vue, which sees the HTML.
  if (plainText(node).includes('{{')) {
    children.unshift(html('<span v-pre>'))
    children.push(html('</span>'))
  }

  const {hProperties} = (node.data ?? {}) as {hProperties?: {id: string}}
  if (node.type === 'heading') children.push(html(` {#${hProperties!.id}}`))
}
