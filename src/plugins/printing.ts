// The part of the public kit that prints. It is apart from pipeline/kit.ts since
// it needs the strategy that wraps as prettier-plugin-jsdoc does: `WrapLayout`
// has that strategy's options, so they must work without the `wrap` plugin too.
import type {Plugin, Processor} from 'unified'
import {type Root, type WrapLayout} from '../pipeline/kit.js'
import {recommentStringify as attachCompiler} from '../pipeline/print/index.js'
import {wrapMarkdown as wrapWith} from '../pipeline/wrap/markdown.js'
import {rivalStrategyOf} from './rivals/wrapping/index.js'

/** Writes the comments that changed back between the untouched code. */
export const recommentStringify: Plugin<[], Root, string> = function () {
  this.data().wrapStrategyOf ??= rivalStrategyOf
  attachCompiler.call(this)
}

/** Wraps the Markdown of one paragraph whose lines start at `column`. */
export const wrapMarkdown = (
  processor: Pick<Processor, 'data'>,
  text: string,
  column: number,
  layout: WrapLayout
): string => wrapWith(processor, text, column, layout, rivalStrategyOf(layout))
