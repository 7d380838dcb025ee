import type {Heading, List, PhrasingContent, Table} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {dedent, parseBody, type BodyContent} from '../../../pipeline/kit.js'
import {fence, paragraph} from '../nodes.js'
import {wholeFence} from '../../../syntax/fences.js'
import {anyOf, setOf} from '../../../patterns.js'

interface Tag {
  name: string
  closes: boolean
  hasClass: boolean
  start: number
  end: number
}

const token = anyOf(
  [
    // A fence, a code span and an inline tag hide the HTML in them.
    wholeFence,
    /`[^`\n]*`/,
    /\{@[^{}]*\}/,
    // A tag: its slash, its name and its attributes.
    /<(\/?)([a-z][a-z\d]*)(\s[^<>]*)?\/?>/
  ],
  'gim'
)

function tagsIn(source: string): Tag[] {
  return Array.from(source.matchAll(token))
    .filter((match) => match[3])
    .map((match) => ({
      name: match[3]!.toLowerCase(),
      closes: match[2] === '/',
      hasClass: /\b(?:class|id)=/.test(match[4] ?? ''),
      start: match.index,
      end: match.index + match[0].length
    }))
}

/** The index of the tag that closes the one at `index`, or -1. */
function closerOf(tags: Tag[], index: number): number {
  const {name} = tags[index]!
  let depth = 0

  for (let at = index; at < tags.length; at++) {
    if (tags[at]!.name === name) depth += tags[at]!.closes ? -1 : 1
    if (depth === 0) return at
  }

  return -1
}

const opensLine = (source: string, {start}: Tag): boolean =>
  /(?:^|\n)[ \t]*$/.test(source.slice(Math.max(0, start - 80), start))

const endsLine = (source: string, {end}: Tag): boolean =>
  /^[ \t]*(?:\n|$)/.test(source.slice(end, end + 80))

/** Whether every element that spans lines is closed. */
export function isBalanced(source: string): boolean {
  const tags = tagsIn(source)

  return tags.every(
    (tag, index) =>
      tag.closes ||
      !/^(?:[uod]l|code|pre|table|div|form|blockquote|script)$/.test(
        tag.name
      ) ||
      !(opensLine(source, tag) || endsLine(source, tag)) ||
      closerOf(tags, index) !== -1
  )
}

/** What stands around all the code of a `<pre>`. */
const codeWrapper = anyOf(
  [/^\s*<code[^<>]*>([^]*)<\/code>\s*$/, /^\s*\{@code\b([^]*)\}\s*$/],
  'i'
)

function codeIn(source: string): string {
  const unwrapped = source.replace(codeWrapper, '$1$2')
  return (
    dedent(unwrapped)
      // Decoded, an `@` that opens a line would be a tag to TypeScript 6.
      .replace(/^[ \t]*&#64;|(&#?\w+;)/gm, (match, entity?: string) =>
        entity ? decodeString(entity) : match
      )
      .replaceAll('*/', '*\\/')
  )
}

/** Markdown whose indentation only followed the nesting of the HTML around it. */
function proseIn(source: string): BodyContent[] {
  const [first = '', ...rest] = source.split('\n')
  const tail = rest.join('\n')
  const blocks = parseBody(
    first.trim()
      ? [
          first.trim(),
          ...(/^[ \t]*\n/.test(tail) ? [''] : []),
          dedent(tail)
        ].join('\n')
      : dedent(tail)
  )

  return blocks.flatMap((block) => asProse(block))
}

/** Markdown has nothing for these, and no paragraph can open with them. */
const staysHtml = anyOf(
  [
    /^<!--/,
    /^<\/?(?:details|summary)\b/,
    // A break or an image, with nothing beside it.
    /^<(?:br\s*\/?|img\s[^<>]*\bsrc\s*=[^<>]*)>$/
  ],
  'i'
)

/** Each level reads the rest of the body again. */
const mostLevels = 16

/** A paragraph that opens with a tag, which Markdown took for a block of HTML. */
function asProse(block: BodyContent, level = 0): BodyContent[] {
  if (block.type !== 'html' || level === mostLevels) return [block]
  const source = block.value.trim()
  if (staysHtml.test(source)) return [block]
  // Alone on its line, a tag could open a block again.
  const joined = source
    .replace(/\n(?<=\S[ \t]*\n)[ \t]*(?=<)/g, ' ')
    .replace(/^(<(?!br\b)[^<>]*>)[ \t]*\n[ \t]*(?=\S)/i, '$1 ')
  const [inner, ...others] = parseBody(`x ${joined}`)
  const [lead, ...children] = inner?.type === 'paragraph' ? inner.children : []
  // More text than that, and the tag is not a whole one.
  if (lead?.type !== 'text' || lead.value !== 'x ') return [block]
  return [
    paragraph(...children),
    ...others.flatMap((other) => asProse(other, level + 1))
  ]
}

const phrasingIn = (source: string): PhrasingContent[] =>
  proseIn(source.replace(/\s+/g, ' ')).flatMap((block) =>
    block.type === 'paragraph' ? block.children : []
  )

/** The contents of the items of a list or a table, whose closing tags are optional. */
function itemsIn(source: string, names: RegExp): string[] {
  const tags = tagsIn(source)
  const items: string[] = []
  let from = 0

  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index]!

    if (/^(?:[uod]l|pre)$/.test(tag.name) && !tag.closes) {
      index = Math.max(index, closerOf(tags, index))
    } else if (names.test(tag.name)) {
      items.push(source.slice(from, tag.start))
      from = tag.end
    }
  }

  return [...items, source.slice(from)]
}

const isFilled = (source: string): boolean => source.trim() !== ''

function listIn(source: string, ordered: boolean): List[] {
  const items = itemsIn(source.replace(/<\/dt>/gi, ''), /^(?:li|dt)$/).filter(
    isFilled
  )
  if (items.length === 0) return []

  const list: List = {
    type: 'list',
    ordered,
    spread: false,
    children: items.map((item) => {
      const content = item
        .replace(/^\s+/, '')
        .replace(/\s*<dd>/i, ': ')
        .replace(/<\/dd>/gi, '')
      return {
        type: 'listItem',
        spread: false,
        children: convertBlocks(content) ?? proseIn(content)
      }
    })
  }
  return [list]
}

function tableIn(source: string): Table | undefined {
  const rows = itemsIn(source.replace(/<\/?t(?:head|body|foot)>/gi, ''), /^tr$/)
    .filter(isFilled)
    .map((row) => itemsIn(row.replace(/<\/t[dh]>/gi, ''), /^t[dh]$/))
  const isPlain = rows.every(
    (cells) =>
      cells.length === rows[0]!.length &&
      cells.length > 1 &&
      !isFilled(cells[0]!)
  )
  if (
    rows.length === 0 ||
    !isPlain ||
    /<(?:[uo]l|p|pre|h\d)\b|(?:col|row)span|>\s*[-*#>]/i.test(source)
  )
    return undefined

  return {
    type: 'table',
    children: rows.map((cells) => ({
      type: 'tableRow',
      children: cells
        .slice(1)
        .map((cell) => ({type: 'tableCell', children: phrasingIn(cell)}))
    }))
  }
}

const formatting = setOf(`a b i em strong code tt kbd samp var span sub sup br
  img details summary p u s small`)

/** What an element becomes, if it is a block. */
function convertElement(
  source: string,
  open: Tag,
  close: Tag
): BodyContent[] | undefined {
  const {name} = open
  const inner = source.slice(open.end, close.start)
  const standsAlone = opensLine(source, open) && endsLine(source, close)

  if (
    (name === 'pre' && (inner.includes('\n') || standsAlone)) ||
    (name === 'code' &&
      inner.includes('\n') &&
      (endsLine(source, open) || standsAlone))
  ) {
    return isFilled(inner) ? [fence(codeIn(inner))] : []
  }

  if (!open.hasClass) {
    if (/^[uod]l$/.test(name)) return listIn(inner, name === 'ol')
    if (name === 'blockquote')
      return [
        {type: 'blockquote', children: convertBlocks(inner) ?? proseIn(inner)}
      ]
    if (/^h[1-6]$/.test(name))
      return [
        {
          type: 'heading',
          depth: Number(name[1]) as Heading['depth'],
          children: phrasingIn(inner)
        }
      ]
    const table = name === 'table' ? tableIn(inner) : undefined
    if (table) return [table]
  }

  if (!standsAlone || formatting.has(name)) return undefined
  // Any other element on lines of its own is a sample.
  return [
    fence(
      dedent(source.slice(source.lastIndexOf('\n', open.start) + 1, close.end)),
      'html'
    )
  ]
}

/** Lists in lists nest by calls, so their depth is bounded by their number. */
const mostTags = 2000

const isHtml = ({type}: BodyContent): boolean => type === 'html'

/** Reads Markdown with blocks of HTML in it. Returns nothing if none is converted. */
export function convertBlocks(source: string): BodyContent[] | undefined {
  const tags = tagsIn(source)
  if (tags.length > mostTags) return undefined
  const blocks: BodyContent[] = []
  let from = 0

  function add(start: number, end: number, nodes: BodyContent[]): void {
    blocks.push(...proseIn(source.slice(from, start)), ...nodes)
    from = end
  }

  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index]!
    const isAtEdge = opensLine(source, tag) || endsLine(source, tag)
    const closer = tag.closes ? -1 : closerOf(tags, index)

    if (tag.name === 'p' && (isAtEdge || tag.closes || closer !== -1)) {
      add(tag.start, tag.end, [])
    } else if (
      tag.name === 'hr' &&
      opensLine(source, tag) &&
      endsLine(source, tag)
    ) {
      add(tag.start, tag.end, [{type: 'thematicBreak'}])
    } else if (closer !== -1) {
      const nodes = convertElement(source, tag, tags[closer]!)
      if (nodes) add(tag.start, tags[closer]!.end, nodes)
      if (nodes || /^(?:code|tt|pre)$/.test(tag.name)) index = closer
    } else if (tag.name === 'li' && !tag.closes && opensLine(source, tag)) {
      add(tag.start, source.length, listIn(source.slice(tag.start), false))
      break
    }
  }

  const hasElement = from > 0
  if (!hasElement && !parseBody(source).some(isHtml)) return undefined
  add(source.length, source.length, [])
  return hasElement || !blocks.every(isHtml) ? blocks : undefined
}
