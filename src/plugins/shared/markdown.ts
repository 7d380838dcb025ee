import type {Root as MarkdownRoot} from 'mdast'
import type {Handlers, Options} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import type {Root} from '../../pipeline/kit.js'

/** The tree of a source file, or remark's tree of a Markdown file. */
export type AnyRoot = Root | MarkdownRoot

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

export const extendStringify = (
  processor: Pick<Processor, 'data'>,
  handlers: Partial<Handlers>
): void =>
  extendSyntax(processor, 'toMarkdownExtensions', [
    {handlers} satisfies Options
  ])
