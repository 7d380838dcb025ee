import type {AnyNode, InlineTag} from '../tree.js'

/** A view of `{@link target label}`. Setting `target` changes the node. */
export interface Link {
  target: string
  /** The text after the target, on one line. It may be empty. */
  readonly label: string
}

const linkTag = /^(?:link(?:code|plain)?|see|inheritdoc)$/i

/** Spaces and bars end a target, except in `A."b c"` and `open(a, b)`. */
const leadingTarget = /^(\s*)((?:"[^"]*"|\([^)]*\)|[^\s|])+)/

const onOneLine = (text: string): string => text.replace(/\s+/g, ' ')

/** The link that a node is: `{@link}`, its kin, or `{@inheritDoc}` with a target. */
export function linkOf(node: AnyNode): Link | undefined {
  if (node.type !== 'inlineTag') return undefined
  const tag = node as InlineTag
  if (!linkTag.test(tag.tag) || !leadingTarget.test(tag.value)) return undefined

  return {
    get target() {
      return onOneLine(leadingTarget.exec(tag.value)?.[2] ?? '')
    },
    set target(target) {
      tag.value = tag.value.replace(leadingTarget, (_, gap) => gap + target)
    },
    get label() {
      return onOneLine(tag.value.replace(leadingTarget, '')).replace(
        /^ ?\|? ?/,
        ''
      )
    }
  }
}
