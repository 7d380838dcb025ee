// Only type-checked. Each `@ts-expect-error` shows that a type is not `any`.
import {remarkBodies, walk, type Root} from 'recomment'
import {unified} from 'unified'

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
