import type {Processor} from 'unified'
import {readBody} from '../parse/body.js'
import {looseLines} from '../parse/lines.js'
import {copyProse} from '../print/phrasing.js'
import {dialectOf} from '../settings.js'
import type {WrapLayout} from '../tree.js'
import {wrapProse} from './index.js'
import {createNameTest} from './sentences.js'
import type {WrapStrategy} from './strategy.js'

/** Wraps the Markdown of one paragraph whose lines start at `column`. */
export function wrapMarkdown(
  processor: Pick<Processor, 'data'>,
  text: string,
  column: number,
  layout: WrapLayout,
  strategy?: WrapStrategy
): string {
  const dialect = dialectOf(processor)
  const lines = looseLines(text)
  const [node, other] = readBody(lines, dialect)
  if (node?.type !== 'paragraph' || other) return text
  const origin = {
    node,
    position: node.position!,
    lines,
    inner: lines,
    previous: undefined
  }
  return wrapProse(
    copyProse(origin, {wrap: layout}),
    {first: column, rest: column},
    layout,
    {tabWidth: dialect.tabWidth, isName: createNameTest(text), strategy}
  ).join('\n')
}
