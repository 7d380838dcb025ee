// The parts of a file that a site generator reads before Markdown is parsed.
import type {Range} from './ignores.js'
import type {Document} from './read.js'

/** `{% if a %}` or `{{< figure >}}`, which may span any number of blocks. */
const tag = /\{[{%](?:(?!\{[{%])[^])*?[}%]\}/g

/** A closing tag is named `endraw` or `/raw`. */
const tagName = /^\{+[-+~<%#\s]*(end|\/\s*)?([\w./-]+)/

/** Template tags of several lines, and all between one and the tag that closes it. */
function templatesIn(text: string): Range[] {
  const ranges: Range[] = []
  const open = new Map<string, number[]>()

  for (const {0: source, index} of text.matchAll(tag)) {
    const [, closes, name = ''] = tagName.exec(source) ?? []
    const starts = open.get(name) ?? open.set(name, []).get(name)!
    const start = closes ? starts.pop() : undefined
    if (!closes) starts.push(index)
    // A lone tag on one line needs no range: `prose.ts` finds it in its
    // paragraph, and can tell when a code span only shows it.
    if (start !== undefined || source.includes('\n'))
      ranges.push([start ?? index, index + source.length])
  }

  return ranges
}

/** The line that opens front matter, such as `---json`, `;;;` or `{`. */
const fence = /^(?:([-+;=])\1\1(?: ?[a-z]\w*)?|\{)$/i

/** `Title: Tea` or `title = "Tea"`. */
const field = /^[\w-]+(?::(?: |$)| = )/

/** Front matter in any language: between two fences, or as fields with none. */
function frontMatterIn({lines}: Document): Range[] {
  const texts = lines.map(({text}) => text.trimEnd())
  const [opener = '', second = ''] = texts
  let last = -1

  if (fence.test(opener)) {
    last = texts.indexOf(opener === '{' ? '}' : opener.slice(0, 3), 1)
  } else if (field.test(opener) && (field.test(second) || /^\s/.test(second))) {
    last = [...texts, ''].indexOf('') - 1
  }

  return last === -1 ? [] : [[0, lines[last]!.offset + texts[last]!.length]]
}

/**
 * The ranges of a file's front matter and template tags, in order and with none
 * inside another.
 */
export function generatorRangesOf(document: Document): Range[] {
  const all = [...frontMatterIn(document), ...templatesIn(document.text)]
  const merged: Range[] = []

  for (const range of all.sort(([a], [b]) => a - b)) {
    const last = merged.at(-1)
    if (last && range[0] < last[1]) last[1] = Math.max(last[1], range[1])
    else merged.push(range)
  }

  return merged
}
