import type {Paragraph, PhrasingContent, Text} from 'mdast'
import type {Point} from 'unist'
import {anyOf, inTurn} from '../../patterns.js'
import {skipSpace, skipSpaceBack} from '../text.js'
import {inlineTagFields} from './inline-tag.js'
import {pointIn, type Line} from './lines.js'

const codeSpan = /`([^` \n](?:(?:[^`\n]|\n(?![ \t]))*[^` \n])?)`(?!`)/
const inlineTag = /\{@[A-Za-z][^{}]{0,1000}\}/
const labelPart = anyOf([
  /[\p{L}\p{N}§$ .,:'#()/-]/u, // RFC 3986
  /(?<!`)`[^` \n]{1,200}`(?!`)/ // `open()`
])
const link = inTurn([
  /(?<!!)!?\[/, // A link or an image.
  new RegExp(`((?:${labelPart.source}){0,200})`, 'u'),
  /\]\(((?:[\w./#%=?:+~@$-]|\(\)){1,500})\)/ // ](https://example.com/#open())
])
/** Plain words between markers that can only open, and only close. */
const attention = new RegExp(
  [
    String.raw`(?<![^ \n(])(?<marker>\*\*?|__?)`, // `**`, after a space
    String.raw`([A-Za-z\d](?:[A-Za-z\d ,.'-]{0,200}[A-Za-z\d.:])?)`, // `not at all.`
    String.raw`\k<marker>(?![^ \n.,;:!?)])` // `**`, before a space or a stop
  ].join('')
)
const htmlTag = anyOf([
  /<\/[A-Za-z][A-Za-z\d]*>/, // </a>
  /<[A-Za-z][A-Za-z\d]*(?: [a-z]+="[^"<>\n\0]*")*>/ // <a href="b">
])
const otherMarkup = anyOf([
  /`|\{@/, // Code or an inline tag that the rows above did not take.
  /\\(?![A-Za-z\d])/, // `\*`, but not `\n`
  /\0|\uFEFF/, // micromark replaces or skips these.
  /&#?\w+;/, // `&amp;`
  /\][(:]/, // `[a](b)`, `[a]: b`
  /<[^ \n]/, // `<a href`, but not `a < b`
  /\*(?![ \n])/, // `*a`, but not `a * b`
  /(?<![A-Za-z\d])_/ // `_a`, but not `a_b`
])

/** Code spans, inline tags, links, emphasis and HTML of the simplest kind, or else possible markup. */
const token = anyOf(
  [
    codeSpan,
    inlineTag,
    link,
    attention,
    htmlTag,
    new RegExp(`(${otherMarkup.source})`)
  ],
  'gu'
)

/** Each costs a search to the end of the paragraph. */
const mostHarmless = 20

/** These open markup only if something later closes it. */
function isHarmless(source: string, index: number): boolean {
  const character = source[index]!
  if (character === '<') return !source.includes('>', index)
  if (character !== '*' && character !== '_') return false
  // The two of `__proto` cannot close each other.
  const end = index + (source[index + 1] === character ? 2 : 1)
  return !source.includes(character, end)
}

/** Reads a paragraph of text and simple inline markup as micromark would, or else nothing. */
export function readParagraph(lines: Line[]): Paragraph | undefined {
  let source = lines[0]!.text
  const start = skipSpace(source)
  if (start > 0 && !/^ {1,3}[^ \t]/.test(source)) return
  for (let index = 1; index < lines.length; index++) {
    source += '\n' + lines[index]!.text
  }

  token.lastIndex = start
  let match = token.exec(source)

  // One line of bare text, as after most tags.
  if (!match && lines.length === 1 && skipSpaceBack(source) === source.length) {
    const position = {
      start: pointIn(lines[0]!, start),
      end: pointIn(lines[0]!, source.length)
    }
    return {
      type: 'paragraph',
      children: [{type: 'text', value: source.slice(start), position}],
      position
    }
  }

  let row = 0
  let rowStart = 0

  /** Indexes must come in order. */
  function locate(index: number): Point {
    while (index > rowStart + lines[row]!.text.length) {
      rowStart += lines[row++]!.text.length + 1
    }

    return pointIn(lines[row]!, index - rowStart)
  }

  const children: PhrasingContent[] = []
  const opening = locate(start)
  let at = start
  let harmless = 0

  function addText(end: number): void {
    if (end === at) return
    const raw = source.slice(at, end)
    const value = lines.length > 1 ? raw.replace(/ ?\n[ \t]*/g, '\n') : raw
    // micromark counts the white space around a line break to neither side.
    const last = skipSpaceBack(raw)
    const from = locate(raw.startsWith(' \n') ? at + 1 : at)
    const to = locate(raw[last - 1] === '\n' ? at + last : end)
    children.push({type: 'text', value, position: {start: from, end: to}})
  }

  for (; match; match = token.exec(source)) {
    if (match[6] !== undefined) {
      if (!isHarmless(source, match.index) || ++harmless > mostHarmless) return
      token.lastIndex = match.index + 1
      continue
    }

    addText(match.index)
    at = token.lastIndex
    const start = locate(match.index)
    const node = nodeOf(match, locate)
    node.position = {start, end: locate(at)}
    children.push(node)
  }

  addText(skipSpaceBack(source))
  const position = {start: opening, end: locate(source.length)}
  return {type: 'paragraph', children, position}
}

function nodeOf(
  match: RegExpExecArray,
  locate: (index: number) => Point
): PhrasingContent {
  const [source, code, label, url, marker, words] = match

  function textAfter(opener: string, value: string): Text[] {
    const start = match.index + opener.length
    const position = {start: locate(start), end: locate(start + value.length)}
    return [{type: 'text', value, position}]
  }

  if (code) return {type: 'inlineCode', value: code}

  if (url && source[0] === '!')
    return {type: 'image', title: null, url, alt: label!.replaceAll('`', '')}

  if (url) {
    const children = [...label!.matchAll(/`([^`]+)`|[^`]+/g)].map(
      ({0: value, 1: code, index}): PhrasingContent => {
        const [text] = textAfter(source.slice(0, index + 1), value)
        return code ? {...text!, type: 'inlineCode', value: code} : text!
      }
    )
    return {type: 'link', title: null, url, children}
  }

  if (source[0] === '<') return {type: 'html', value: source}
  if (!marker) return inlineTagFields(source)
  const type = marker.length === 1 ? 'emphasis' : 'strong'
  return {type, children: textAfter(marker, words!)}
}
