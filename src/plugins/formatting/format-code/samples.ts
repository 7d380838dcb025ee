import type {Code, Definition} from 'mdast'
import {
  displayWidth,
  plainText,
  type AnyNode,
  type BlockTag,
  type TagTable
} from '../../../pipeline/kit.js'
import {hasMarginInString} from './script-text.js'
import {meansTheSame} from './meaning.js'
import type {CodeContext, FormatCodeOptions} from './options.js'

export interface Sample extends CodeContext {
  code: string
  replace(code: string): void
  /** What to write if the code does not parse. */
  fallback?: string | undefined
}

export interface Search {
  options: FormatCodeOptions
  tags: TagTable
  tabWidth: number
  /** The language of the file. */
  language: string
}

/** Below this, code is better too wide than broken at every token. */
const leastWidth = 40

/** The ways in which docs tools point at a line or a column of a sample. */
const pointers = {
  // `{2,4-5}`, `hl_lines="2"`
  info: /\{[\d\s,-]+\}|\b(?:hl_lines|highlight|lines?|mark|ins|del|focus)=/,
  // `// ^?`, `// ~~~~`, `// highlight-line`, `// [!code focus]`
  code: /(?:^[ \t]*(?:\/\/|\/\*|#)[ \t]*(?:\^|~~|↑))|\bhighlight-(?:line|next-line|range)|\[!code /m
}

/** The samples below a node that may be laid out. */
export function samplesIn(
  node: AnyNode,
  width: number,
  search: Search,
  inset = 0
): Sample[] {
  const {options, tags, tabWidth} = search
  const tag = node.type === 'blockTag' ? (node as BlockTag) : undefined
  if (node.type === 'paragraph') return []
  if (tag?.spacing?.hang) inset += displayWidth(tag.spacing.hang, tabWidth)
  if (node.type === 'listItem' || node.type === 'blockquote') inset += 2
  const room = width - (options.margin ?? inset)
  const isExample = tag?.value && tags.get(tag.tag)?.body === 'example'

  if (node.type !== 'code' && !isExample) {
    return withoutFootnotes(node.children ?? []).flatMap((child) =>
      samplesIn(child, width, search, inset)
    )
  }

  const sample = isExample
    ? exampleSample(tag, room, search)
    : fenceSample(node as Code, room, search)
  if (!sample || pointers.code.test(sample.code)) return []
  return [isData(sample, options) ? {...sample, language: 'json'} : sample]
}

const opensFootnote = (node: AnyNode): boolean =>
  node.type === 'definition'
    ? (node as Definition).identifier.startsWith('^')
    : node.type === 'paragraph' && /^\[?\^[^\s:]+:/m.test(plainText(node))

/** Leaves out an indented block below `[^1]: …`, which continues the footnote where Markdown has those. */
function withoutFootnotes(blocks: readonly AnyNode[]): AnyNode[] {
  let above: AnyNode | undefined

  return blocks.filter((block) => {
    if (block.type !== 'code') above = block
    else if (!(block as Code).lang) return !above || !opensFootnote(above)
    return true
  })
}

function isData(
  {code, isExample}: Sample,
  {objectsAsJson}: FormatCodeOptions
): boolean {
  if (!isExample || !/^\s*[{[]/.test(code)) return false
  if (objectsAsJson && /^\s*\{/.test(code)) return true

  try {
    JSON.parse(code)
    return true
  } catch {
    return false
  }
}

function fenceSample(
  node: Code,
  room: number,
  search: Search
): Sample | undefined {
  const {unlabelled, fenceIndent} = search.options
  const language = node.lang
    ? /^[\w+#-]+/.exec(node.lang)?.[0].toLowerCase()
    : unlabelled && search.language
  if (!language || !node.value.trim()) return undefined
  if (pointers.info.test(`${node.lang} ${node.meta}`)) return undefined
  const wanted = ' '.repeat(fenceIndent ?? 0)
  const lines = node.value.split('\n')
  const isPadded = lines.every((line) => !line || line.startsWith(wanted))
  const pad = !isPadded && hasMarginInString(node.value) ? '' : wanted

  return {
    code: isPadded
      ? lines.map((line) => line.slice(pad.length)).join('\n')
      : node.value,
    language,
    printWidth: Math.max(room - pad.length, leastWidth),
    isExample: !node.lang,
    replace: (code) => void (node.value = code.replace(/^(?=.)/gm, pad))
  }
}

function exampleSample(
  tag: BlockTag,
  room: number,
  {options, language}: Search
): Sample | undefined {
  if (options.examples === false) return undefined
  // Text on the line of the tag is a title to TSDoc, so it is never touched.
  const pattern = tag.spacing?.beforeBody?.includes('\n')
    ? /^(?:<caption>.*<\/caption>\n+)?/
    : /^(?:<caption>.*<\/caption>|[^\n=;(){}[\]]*)\n+/
  const title = pattern.exec(tag.value!)?.[0]
  if (title === undefined) return undefined
  const code = tag.value!.slice(title.length)
  const flat = options.flattenUnparsed && code.replace(/^[ \t]+/gm, '')

  return {
    code,
    language,
    printWidth: Math.max(room, leastWidth),
    isExample: true,
    replace: (code) => void (tag.value = title + code),
    fallback: flat && meansTheSame(code, flat, language) ? flat : undefined
  }
}

/** TypeScript takes an `@` at the start of a line for a tag, even in a fence. */
const tagCount = (code: string): number => code.match(/^\s*@/gm)?.length ?? 0

/** Writes a formatter's answer into the tree, and says whether it differed. */
export function update(sample: Sample, answer: unknown): boolean {
  if (typeof answer !== 'string' || !answer.trim()) return false
  const code = answer.replace(/\r\n?/g, '\n').trimEnd()
  if (tagCount(code) > tagCount(sample.code)) return false
  const isNew = code !== sample.code
  sample.replace(code)
  sample.code = code
  return isNew
}
