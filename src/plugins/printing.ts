// The pipeline's two ways to print, joined with the rival's strategy. Its options
// are a part of `WrapLayout`, so they must work with no `wrap` plugin too.
import type {Plugin, Processor} from 'unified'
import {
  wrapMarkdown as wrapWith,
  type Root,
  type WrapLayout
} from '../pipeline/kit.js'
import {recommentStringify as attachCompiler} from '../pipeline/print/index.js'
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
