import type {TagDefinition} from '../tags.js'
import type {BlockTag, TagSpacing} from '../tree.js'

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

/**
 * Reads the type, name and hyphen that follow a tag into `node`.
 *
 * @returns The index in `text` at which they end, or -1 if they are unreadable.
 */
export function readHead(
  text: string,
  from: number,
  definition: TagDefinition,
  node: BlockTag,
  spacing: TagSpacing
): number {
  let at = from

  function readType(pattern: RegExp): boolean {
    const before = matchAt(pattern, text, at)!
    const start = at + before.length
    if (text[start] !== '{' || text[start + 1] === '@') return true
    const end = skipBrackets(text, start)
    if (end === -1) return false
    spacing.beforeType = before
    node.typeExpression = text.slice(start + 1, end - 1)
    at = end
    return true
  }

  function readName(): boolean {
    const before = matchAt(gap, text, at)!
    const start = at + before.length
    let name = definition.name === 'list' && matchAt(nameList, text, start)

    if (text[start] === '[' && !(name && /\][ \t]*,/.test(name))) {
      const end = skipBrackets(text, start)
      if (end === -1 || !/^[ \t\n]?$/.test(text[end] ?? '')) return false
      name = text.slice(start, end)
      if (name.includes('\n')) return false
      const equals = name.indexOf('=')
      node.optional = true
      node.name = name.slice(1, equals).trim()

      if (equals !== -1) {
        node.default = name.slice(equals + 1, -1).trim()
        spacing.equals = / ?= ?/.exec(name)![0]
      }
    } else {
      name ||= matchAt(word, text, start)
      if (!name) return true
      node.name = name
    }

    spacing.beforeName = before
    at = start + name.length
    return true
  }

  if (definition.type && !readType(gap)) return -1
  if (definition.name && !readName()) return -1

  if (definition.type && node.name && node.typeExpression === undefined) {
    if (!readType(spaces)) return -1
    if (node.typeExpression !== undefined) spacing.typeLast = true
  }

  const dash = definition.body ? undefined : matchAt(hyphen, text, at)

  if (dash) {
    node.hyphen = true
    spacing.beforeHyphen = dash.slice(0, -1)
    at += dash.length
  }

  return at
}
