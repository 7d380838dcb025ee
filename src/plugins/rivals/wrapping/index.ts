// How prettier-plugin-jsdoc counts columns, and what it leaves as it is.
import type {
  DocComment,
  WrapLayout,
  WrapStrategy
} from '../../../pipeline/kit.js'
import {settledLines} from './settled-lines.js'

const countLinks = (text: string): number =>
  text.includes('{@link') ? text.split('{@link').length - 1 : 0

const hasHtml = ({children}: DocComment): boolean =>
  children.some((section) => section.children.some(({type}) => type === 'html'))

/** Prettier takes the padding after the head of a tag for a hard break, and keeps two spaces of it. */
const withoutPadding = (text: string): string =>
  text.replace(/(?<=\S) {2}(?=[\r\n])/g, '')

/** The strategy that the options of a layout ask for, if any. */
export function rivalStrategyOf(layout: WrapLayout): WrapStrategy | undefined {
  const {outdentFirstLine, lastLineMargin, linkAllowance, keepSettled} = layout
  // The formatters that refill prose leave long lines of HTML alone, so a
  // comment is not changed for those only.
  const sparesHtml = layout.keepBreaks === false
  if (!(
    outdentFirstLine ||
    lastLineMargin ||
    linkAllowance ||
    keepSettled ||
    sparesHtml
  ))
    return undefined

  return {
    discount: linkAllowance
      ? (text) => linkAllowance * countLinks(text)
      : undefined,
    lastLineWidth: layout.printWidth - (lastLineMargin ?? 0),
    firstColumn: (first, gutter) => (outdentFirstLine ? gutter : first),
    settledLines: (lines, place) =>
      keepSettled ? settledLines(lines, place) : undefined,
    keepsComment({node, before, after}, printWithout) {
      if (keepSettled && after === withoutPadding(before)) return true
      return sparesHtml && hasHtml(node) && printWithout(['html']) === before
    }
  }
}
