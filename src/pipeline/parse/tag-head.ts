import specParser from 'comment-parser/parser/spec-parser'
import type {
  Line as ParserLine,
  Problem,
  Spec,
  Tokens
} from 'comment-parser/primitives'
import type {TagDefinition} from '../tags.js'
import {indentOf} from '../text.js'
import type {BlockTag, TagSpacing} from '../tree.js'
import type {Line} from './lines.js'
import {tokensOf} from './parser-lines.js'

// comment-parser splits a tag's head into tokens, from which the node is built.
// The tokenizers are ours, because its own give every tag a type and a name:
// `@returns The sum` would be named `The`.

/** The head of a tag: its type, its name and its hyphen. */
export interface Head {
  node: BlockTag & {spacing: TagSpacing}
  definition: TagDefinition
  /** The tag's lines, joined. */
  text: string
  /** The index in `text` up to which it is read. */
  end: number
}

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

const unknown: TagDefinition = {body: 'literal'}

/**
 * All the lines of a tag as one, since a type may span several. Each tokenizer
 * moves the start of `tokens.description` to the token that it is for.
 */
interface TagLine extends ParserLine {
  definition: TagDefinition
}

const lineOf = (spec: Spec): TagLine => spec.source[0] as TagLine

function fail(spec: Spec, code: Problem['code']): Spec {
  spec.problems.push({code, message: code, line: 0, critical: true})
  return spec
}

/** Takes a type in braces, and puts the white space before it in `gapToken`. */
function takeType(
  spec: Spec,
  space: RegExp,
  gapToken: 'postTag' | 'postName'
): Spec {
  const {tokens} = lineOf(spec)
  const text = tokens.description
  const before = matchAt(space, text, 0)!
  const start = before.length
  if (text[start] !== '{' || text[start + 1] === '@') return spec
  const end = skipBrackets(text, start)
  if (end === -1) return fail(spec, 'spec:type:unpaired-curlies')
  tokens[gapToken] = before
  tokens.type = text.slice(start, end)
  tokens.description = text.slice(end)
  spec.type = text.slice(start + 1, end - 1)
  return spec
}

/** `@param {string}` */
const typeTokenizer = (spec: Spec): Spec =>
  lineOf(spec).definition.type ? takeType(spec, gap, 'postTag') : spec

/** `@param name`, `@param [name=1]` or `@template K, V` */
function nameTokenizer(spec: Spec): Spec {
  const {tokens, definition} = lineOf(spec)
  if (!definition.name) return spec
  const text = tokens.description
  const before = matchAt(gap, text, 0)!
  const start = before.length
  let name = definition.name === 'list' && matchAt(nameList, text, start)

  // The brackets of `@template [K=string], V` are a part of the list.
  if (text[start] === '[' && !(name && /\][ \t]*,/.test(name))) {
    const end = skipBrackets(text, start)
    name = text.slice(start, end)
    if (end === -1 || name.includes('\n') || /[^ \t\n]/.test(text[end] ?? ''))
      return fail(spec, 'spec:name:unpaired-brackets')
    const equals = name.indexOf('=')
    spec.optional = true
    spec.name = name.slice(1, equals).trim()
    if (equals !== -1) spec.default = name.slice(equals + 1, -1).trim()
  } else {
    name ||= matchAt(word, text, start)
    if (!name) return spec
    spec.name = name
  }

  tokens[tokens.type ? 'postType' : 'postTag'] = before
  tokens.name = name
  tokens.description = text.slice(start + name.length)
  return spec
}

/** `@param name {string}` */
function lateTypeTokenizer(spec: Spec): Spec {
  const {tokens, definition} = lineOf(spec)
  return definition.type && spec.name && !tokens.type
    ? takeType(spec, spaces, 'postName')
    : spec
}

const parseSpec = specParser({
  tokenizers: [typeTokenizer, nameTokenizer, lateTypeTokenizer]
})

/** Gives a node the type and the name that comment-parser found, and the spaces around them. */
function addTokens(node: Head['node'], spec: Spec, tokens: Tokens): void {
  const {spacing} = node
  // The spaces after a name are a token only where a type follows them.
  const isTypeLast = tokens.postName !== ''

  if (tokens.type) {
    node.typeExpression = spec.type
    spacing.beforeType = isTypeLast ? tokens.postName : tokens.postTag
  }

  if (!tokens.name) return
  if (spec.optional) node.optional = true
  node.name = spec.name

  if (spec.default !== undefined) {
    node.default = spec.default
    spacing.equals = / ?= ?/.exec(tokens.name)![0]
  }

  spacing.beforeName =
    tokens.type && !isTypeLast ? tokens.postType : tokens.postTag
  if (isTypeLast) spacing.typeLast = true
}

/**
 * Adds the type, the name and the hyphen that `text` has from the index `from` on.
 *
 * @returns The index at which they end, or -1 if a bracket is left open.
 */
function addFields(
  node: Head['node'],
  text: string,
  from: number,
  definition: TagDefinition
): number {
  const tokens = tokensOf(text.slice(from))
  const line: TagLine = {number: 0, source: text, tokens, definition}
  const spec = parseSpec([line])
  addTokens(node, spec, tokens)
  if (spec.problems.length > 0) return -1

  // To comment-parser, the hyphen of `@param name - Text` is part of the text.
  const end = text.length - tokens.description.length
  const dash = !definition.body && matchAt(hyphen, text, end)
  if (!dash) return end
  node.hyphen = true
  node.spacing.beforeHyphen = dash.slice(0, -1)
  return end + dash.length
}

function createNode(tag: string, indent: string): Head['node'] {
  const spacing = indent ? {indent} : {}
  // One literal in another is several times slower until V8 has optimized it.
  const children: BlockTag['children'] = []
  return {type: 'blockTag', tag, spacing, children, position: undefined}
}

/**
 * Reads the head of the tag that these lines open with.
 *
 * @param define - Says whether a tag takes a type and a name.
 */
export function readHead(
  lines: readonly Line[],
  define: (tag: string) => TagDefinition | undefined
): Head {
  let {text} = lines[0]!
  for (let index = 1; index < lines.length; index++)
    text += `\n${lines[index]!.text}`
  const indent = indentOf(text)
  const tag = matchAt(tagName, text, indent.length + 1)!
  const afterTag = indent.length + 1 + tag.length
  const definition = define(tag) ?? unknown

  // `@param:` and `@see(a)` are not the tags that they start with.
  if (' \t\n{'.includes(text[afterTag] ?? '')) {
    const node = createNode(tag, indent)
    const end = addFields(node, text, afterTag, definition)
    if (end !== -1) return {node, definition, text, end}
  }

  const node = createNode(tag, indent)
  node.unreadable = true
  return {node, definition: unknown, text, end: afterTag}
}
