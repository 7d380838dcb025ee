import type {Root as MarkdownRoot} from 'mdast'
import type {Processor} from 'unified'
import type {Root} from '../tree.js'

/** The tree of a source file, or remark's tree of a Markdown file. */
export type AnyRoot = Root | MarkdownRoot

/** Whether a plugin got the tree of a source file, and not of a Markdown file. */
export const isSourceTree = (root: AnyRoot): root is Root => 'source' in root

/** Adds to one of the lists through which remark plugins extend the syntax. */
export function extendSyntax(
  processor: Pick<Processor, 'data'>,
  key:
    'micromarkExtensions' | 'fromMarkdownExtensions' | 'toMarkdownExtensions',
  extensions: unknown[]
): void {
  const data = processor.data() as Record<string, unknown[] | undefined>
  data[key] = [...(data[key] ?? []), ...extensions]
}
