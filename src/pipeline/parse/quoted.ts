import type {AnyNode, BlockTag, InlineTag, Section} from '../tree.js'
import type {TagTable} from '../tags.js'

/** Code that a comment shows, by its offsets in the file. */
export interface Quote {
  /** A `span` stands in prose and may be wrapped. A `sample` keeps its lines. */
  kind: 'span' | 'sample'
  start: number
  end: number
}

/** Finds the code spans and the samples of a comment, in order. */
export function findQuotes(
  sections: Section[],
  source: string,
  tags: TagTable
): Quote[] {
  const quotes: Quote[] = []

  function visit(node: AnyNode): void {
    if (!node.position) return
    const [start, end] = [
      node.position.start.offset!,
      node.position.end.offset!
    ]
    const kind = kindOf(node, tags)

    if (kind) {
      quotes.push({kind, start, end})
    } else if (node.type === 'blockTag' && (node as BlockTag).value) {
      // A literal body has no nodes, but its author writes spans all the same.
      for (const span of source.slice(start, end).matchAll(/`[^`\r\n]+`/g)) {
        const at = start + span.index
        quotes.push({kind: 'span', start: at, end: at + span[0].length})
      }
    } else {
      node.children?.forEach(visit)
    }
  }

  sections.forEach(visit)
  return quotes
}

function kindOf(node: AnyNode, tags: TagTable): Quote['kind'] | undefined {
  const {tag, value = ''} = node as BlockTag | InlineTag

  switch (node.type) {
    case 'inlineCode':
      return 'span'
    case 'inlineTag':
      return tag === 'code' ? 'span' : undefined
    case 'code':
      return 'sample'
    case 'html':
      return /<pre[\s>]/i.test(value) ? 'sample' : undefined
    case 'blockTag':
      return value && tags.get(tag)?.body === 'example' ? 'sample' : undefined
    default:
      return undefined
  }
}
