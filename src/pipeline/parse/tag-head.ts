import specParser from 'comment-parser/parser/spec-parser'
import type {Line as ParserLine, Problem, Spec} from 'comment-parser/primitives'
import type {TagDefinition} from '../tags.js'
import {skipSpace} from '../text.js'
import type {BlockTag, TagSpacing} from '../tree.js'
import type {Line} from './lines.js'
import {toParserLine} from './parser-lines.js'

// comment-parser reads a tag's head with the readers below. Its own tokenizers give every
// tag a type and a name, so that `@returns The sum` would be named `The`.

/** The head of a tag: its type, its name and its hyphen. */
export interface Head {
  node: BlockTag & {spacing: TagSpacing}
  definition: TagDefinition
  /** The tag's lines, joined. */
  text: string
  /** The index in `text` up to which it is read. */
  end: number
}

/** Reads one part of a head, and says what is wrong with it, if anything. */
type Reader = (head: Head) => Problem['code'] | undefined

const closers: Record<string, string> = {'{': '}', '[': ']'}

/** The index after the bracket that closes the one at `start`, or -1. */
function skipBrackets(text: string, start: number): number {
  // An apostrophe in a comment inside a type is no quote, so try both readings.
  const end = scanBrackets(text, start, true)
  return end === -1 ? scanBrackets(text, start, false) : end
}

function scanBrackets(text: string, start: number, quotes: boolean): number {
  const opener = text[start]!
  const closer = closers[opener]
  let depth = 0

  for (let index = start; index < text.length; index++) {
    const character = text[index]

    if (character === opener) depth++
    else if (character === closer && --depth === 0) return index + 1
    else if (quotes && (character === '"' || character === "'")) {
      index += (matchAt(quoted, text, index)?.length ?? 1) - 1
    }
  }

  return -1
}

function matchAt(
  pattern: RegExp,
  text: string,
  at: number
): string | undefined {
  pattern.lastIndex = at
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined
}

const quoted = /"(?:[^"\\\n]|\\.){0,500}"|'(?:[^'\\\n]|\\.){0,500}'/y
const spaces = /[ \t]*/y
/** A part of the head may stand on the next line, but no further down. */
const gap = /[ \t]*(?:\n[ \t]*)?/y
const word = /(?![-@{][ \t\n]|-$|[@{])[^ \t\n]+/y
const typeParameter = String.raw`(?:(?:const|in|out) )?(?:[\p{ID_Continue}$]+|\[[^\]\n]*\])`
const nameList = new RegExp(
  String.raw`${typeParameter}(?:[ \t]*,[ \t]*${typeParameter})*(?=[ \t\n]|$)`,
  'uy'
)
const hyphen = /[ \t]+-(?=[ \t\n]|$)/y

const tagName = /[\w$-]*/y

/** `@param`, which is all that is read of a tag that is unknown or unreadable. */
function bareHead(text: string): Head {
  const at = skipSpace(text)
  const tag = matchAt(tagName, text, at + 1)!
  const spacing = at > 0 ? {indent: text.slice(0, at)} : {}
  // One literal in another is several times slower until V8 has optimized it.
  const children: BlockTag['children'] = []
  const node = {type: 'blockTag' as const, tag, spacing, children}
  return {node, definition: unknown, text, end: at + 1 + tag.length}
}

const unknown: TagDefinition = {body: 'literal'}

/** `@param:` and `@see(a)` are not the tags that they start with. */
const checkTag: Reader = ({text, end}) =>
  ' \t\n{'.includes(text[end] ?? '') ? undefined : 'spec:tag:prefix'

function readBraces(head: Head, space: RegExp): ReturnType<Reader> {
  const {node, text} = head
  const before = matchAt(space, text, head.end)!
  const start = head.end + before.length
  if (text[start] !== '{' || text[start + 1] === '@') return
  const end = skipBrackets(text, start)
  if (end === -1) return 'spec:type:unpaired-curlies'
  node.spacing.beforeType = before
  node.typeExpression = text.slice(start + 1, end - 1)
  head.end = end
}

/** `@param {string}` */
const readType: Reader = (head) =>
  head.definition.type ? readBraces(head, gap) : undefined

/** `@param name`, `@param [name=1]` or `@template K, V` */
const readName: Reader = (head) => {
  const {node, text, definition} = head
  if (!definition.name) return
  const before = matchAt(gap, text, head.end)!
  const start = head.end + before.length
  let name = definition.name === 'list' && matchAt(nameList, text, start)

  // The brackets of `@template [K=string], V` are a part of the list.
  if (text[start] === '[' && !(name && /\][ \t]*,/.test(name))) {
    const end = skipBrackets(text, start)
    name = text.slice(start, end)
    if (end === -1 || name.includes('\n') || /[^ \t\n]/.test(text[end] ?? ''))
      return 'spec:name:unpaired-brackets'
    setOptionalName(node, name)
  } else {
    name ||= matchAt(word, text, start)
    if (!name) return
    node.name = name
  }

  node.spacing.beforeName = before
  head.end = start + name.length
}

function setOptionalName(node: Head['node'], bracketed: string): void {
  const equals = bracketed.indexOf('=')
  node.optional = true
  node.name = bracketed.slice(1, equals).trim()
  if (equals === -1) return
  node.default = bracketed.slice(equals + 1, -1).trim()
  node.spacing.equals = / ?= ?/.exec(bracketed)![0]
}

/** `@param name {string}` */
const readTypeAfterName: Reader = (head) => {
  const {node, definition} = head
  if (!definition.type || !node.name || 'typeExpression' in node) return
  const problem = readBraces(head, spaces)
  if (head.node.typeExpression !== undefined) head.node.spacing.typeLast = true
  return problem
}

/** `@param name -` */
const readHyphen: Reader = (head) => {
  const dash = !head.definition.body && matchAt(hyphen, head.text, head.end)
  if (!dash) return
  head.node.hyphen = true
  head.node.spacing.beforeHyphen = dash.slice(0, -1)
  head.end += dash.length
}

const parts = [readType, readName, readTypeAfterName, readHyphen]

/**
 * Reads what follows a tag's name in text that is not split into sections.
 *
 * @returns The parts that it could read, and where they end, or -1 if one is unreadable.
 */
export function readPartsAt(
  text: string,
  from: number,
  definition: TagDefinition
): Pick<Head, 'node' | 'end'> {
  const node: Head['node'] = {
    type: 'blockTag',
    tag: '',
    spacing: {},
    children: []
  }
  const head = {node, definition, text, end: from}
  return parts.some((read) => read(head)) ? {node, end: -1} : head
}

/** A tag's first line, and the head that the tokenizer fills in. */
interface HeadLine extends ParserLine {
  head: Head
}

const readers = [checkTag, ...parts]

function tokenize(spec: Spec): Spec {
  const {head} = spec.source[0] as HeadLine
  spec.tag = head.node.tag

  for (let index = 0; index < readers.length; index++) {
    const code = readers[index]!(head)
    if (!code) continue
    spec.problems.push({code, message: code, line: 0, critical: true})
    break
  }

  return spec
}

const parseSpec = specParser({tokenizers: [tokenize]})

/**
 * Reads the head of the tag that these lines open with.
 *
 * @param define - Says which parts the tag has.
 */
export function readHead(
  lines: readonly Line[],
  define: (tag: string) => TagDefinition | undefined
): Head {
  let {text} = lines[0]!
  for (let index = 1; index < lines.length; index++)
    text += `\n${lines[index]!.text}`
  const head = bareHead(text)
  head.definition = define(head.node.tag) ?? unknown
  const {number, source, tokens} = toParserLine(lines[0]!, 0)
  const first: HeadLine = {number, source, tokens, head}
  if (parseSpec([first]).problems.length === 0) return head

  const bare = bareHead(text)
  bare.node.unreadable = true
  return bare
}
