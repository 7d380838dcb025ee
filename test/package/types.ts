// Only type-checked. Each `@ts-expect-error` shows that a type is not `any`.
import {
  createTag,
  is,
  pluginOptions,
  remarkBodies,
  replaceNodes,
  walk,
  type Root,
  type Rules
} from 'recomment'
import {unified, type Plugin} from 'unified'

export function narrow(tree: Root): void {
  walk(tree, (node) => {
    if (node.type === 'blockTag') node.tag satisfies string
    if (node.type === 'link') node.url satisfies string
    if (node.type === 'docComment')
      node.documents?.typeParameters?.at(0)?.name.trim()
    // @ts-expect-error Only a link has this.
    if (node.type === 'text') node.url = ''
  })
}

unified().use(
  remarkBodies,
  unified().use(() => undefined)
)
unified().use(remarkBodies.using(unified().freeze()))
// @ts-expect-error This is neither plugins nor a processor.
unified().use(remarkBodies, 1)

export function replace(tree: Root, maybe: string | undefined): void {
  walk(tree, (_, parent, index) => void parent.children.at(index + 1))
  replaceNodes(tree, (node) => {
    if (node.type === 'inlineCode') return {type: 'text', value: node.value}
    if (node.type === 'strong') return node.children
  })
  createTag('since', {text: maybe, name: maybe})
  for (const comment of tree.children) comment.verbatim = undefined
}

interface Options {
  version: string
  tag?: string
}

const rules = {
  version: is.required(is.string),
  tag: is.string
} satisfies Rules<Options>

export const required: Plugin<[Options], Root> = function (given) {
  const {version, tag} = pluginOptions(this, 'required', rules, given)
  version satisfies string
  // @ts-expect-error This one may be missing.
  tag satisfies string
}
