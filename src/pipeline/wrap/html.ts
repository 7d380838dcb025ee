import {anyOf} from '../../patterns.js'
import {mayHaveFence} from '../../syntax/fences.js'
import {held, loose, type Prose} from './prose.js'

/** Elements that hold running text, or items of it. */
const opensProse = /^[ \t]*<\/?(?:p|li|ul|ol|dl|dd|dt|div|blockquote)[\s>]/i

/**
 * Elements whose lines must stay: white space shows in `<pre>`, and the lines
 * of a `<table>` mirror its rows.
 */
const keepsLines = /<(?:pre|script|style|textarea|table|svg|math|!--)/i

/** Tags, code spans, inline tags and links, which no Markdown parser has seen here. */
const unbreakable = anyOf(
  [
    /<[^<>\n]*>/, // <a href="b">
    /`[^`\n]+`/, // `a b`
    /\{@[^{}\n]*\}/, // {@link a b}
    /\[[^[\]\n]*\]\([^()\n]*\)/ // [a b](c)
  ],
  'g'
)

/** The text of an HTML block as prose to wrap, if that is what it holds. */
export function proseOfHtml(text: string): Prose | undefined {
  if (!opensProse.test(text) || keepsLines.test(text) || mayHaveFence(text))
    return undefined
  // A `<code>` that does not close on its line holds a sample.
  if (/<code>(?![^\n]*<\/code>)/i.test(text)) return undefined
  const {mask} = loose(text)
  return {
    text,
    mask: mask.replace(unbreakable, (part) => held.repeat(part.length))
  }
}
