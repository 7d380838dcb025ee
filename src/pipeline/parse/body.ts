import {isExtended, type Dialect} from '../settings.js'
import {isBlank} from '../text.js'
import type {BodyContent} from '../tree.js'
import {spanOf, textOf, type Line} from './lines.js'
import {readMarkdown} from './markdown.js'
import {readPlainProse} from './plain-prose.js'
import {findRegions} from './shields.js'

/** Reads the Markdown of a description or a tag. */
export function readBody(lines: Line[], dialect: Dialect): BodyContent[] {
  const blocks: BodyContent[] = []
  let from = isExtended(dialect) ? 0 : readPlainProse(lines, blocks)
  if (from === lines.length) return blocks

  // A definition further down can turn `[a]` into a link.
  const isAllOrNone =
    isExtended(dialect) || lines.some(({text}) => text.includes(']:'))
  if (isAllOrNone) from = blocks.length = 0

  function readUpTo(end: number): void {
    const part = lines.slice(from, end)
    const rest = part.slice(isAllOrNone ? 0 : readPlainProse(part, blocks))
    if (rest.every(({text}) => isBlank(text))) return
    for (const block of readMarkdown(rest, dialect)) blocks.push(block)
  }

  // CommonMark sees a `<pre>` only at the start of a block. People put it after
  // a colon or a `<p>` too, so it is cut out first, with the lines that it is on.
  for (const {kind, first, last} of findRegions(lines.map(textOf))) {
    if (kind !== 'pre' || first < from) continue
    readUpTo(first)
    from = last + 1
    blocks.push({
      type: 'html',
      value: lines.slice(first, from).map(textOf).join('\n'),
      position: spanOf(lines[first]!, lines[last]!)
    })
  }

  readUpTo(lines.length)
  return blocks
}
