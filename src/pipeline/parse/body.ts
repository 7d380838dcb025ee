import type {Code} from 'mdast'
import {mayEndParagraph} from '../../syntax/block-openers.js'
import {allowsShortcuts, isExtended, type Dialect} from '../settings.js'
import {isBlank} from '../text.js'
import type {BodyContent} from '../tree.js'
import {spanOf, textOf, type Line} from './lines.js'
import {readMarkdown} from './markdown.js'
import {endOfHardBlocks, readPlainBlocks} from './plain-blocks.js'
import {findRegions, type Region} from './shields.js'

/**
 * The runs of lines that CommonMark would misread. It sees a `<pre>` only at the
 * start of a block, and people put it after a colon too. And in a formula, it
 * takes `+ b` for a list.
 */
function rawRegions(lines: Line[], dialect: Dialect): Region[] {
  if (lines.length < 2 || !lines.some(({text}) => /<pre|^\$\$/i.test(text)))
    return []

  return findRegions(lines.map(textOf)).filter(
    ({kind, first, last}) =>
      kind === 'pre' ||
      // With remark-math, a formula is a node of its own.
      (kind === 'math' &&
        !isExtended(dialect) &&
        lines
          .slice(first, last + 1)
          .map(textOf)
          .some(mayEndParagraph))
  )
}

/** Turns a `$$` formula into a `math` fence, which GitHub renders the same way. */
const formulaOf = (source: string): Code => ({
  type: 'code',
  lang: 'math',
  meta: null,
  value: source
    .trimEnd()
    .slice(source.indexOf('\n') + 1, -'$$'.length)
    .trimEnd()
})

/** Reads the Markdown of a description or a tag. */
export function readBody(lines: Line[], dialect: Dialect): BodyContent[] {
  const blocks: BodyContent[] = []
  // A definition further down can turn `[a]` into a link.
  const mayBePlain =
    allowsShortcuts(dialect) && !lines.some(({text}) => text.includes(']:'))
  let from = 0

  function readUpTo(end: number): void {
    const part = end - from === lines.length ? lines : lines.slice(from, end)
    let at = 0

    while (at < part.length) {
      const start = mayBePlain ? readPlainBlocks(part, at, blocks) : 0
      if (start === part.length) return
      at = mayBePlain ? endOfHardBlocks(part, start) : part.length
      const hard = part.slice(start, at)
      if (hard.every(({text}) => isBlank(text))) return
      for (const block of readMarkdown(hard, dialect)) blocks.push(block)
    }
  }

  for (const {kind, first, last} of rawRegions(lines, dialect)) {
    readUpTo(first)
    from = last + 1
    const value = lines.slice(first, from).map(textOf).join('\n')
    const position = spanOf(lines[first]!, lines[last]!)
    blocks.push(
      kind === 'pre'
        ? {type: 'html', value, position}
        : {...formulaOf(value), position}
    )
  }

  readUpTo(lines.length)
  return blocks
}
