import {anyOf, inTurn} from '../../patterns.js'
import {endOf, startOf, type Estree} from './estree.js'
import {ignoredNodes} from './ignored-nodes.js'

const directive = inTurn([
  /^\/[/*]\s*/,
  anyOf([
    /(recomment-ignore|prettier-ignore)/, // The next comment.
    /(recomment-off|@formatter:off)/, // All from here…
    /(recomment-on|@formatter:on)/ // …to here.
  ]),
  /(?![\w-])/ // Not `recomment-ignore-file`.
])

/** Text is searched much faster for a rare first character than with a pattern. */
const mayHaveDirective = (text: string): boolean =>
  (text.includes('-ignore') ||
    text.includes('-off') ||
    text.includes('@formatter:')) &&
  /recomment-|prettier-ignore|@formatter:/.test(text)

const wholeFile = /(?:^|\s)(?:recomment-ignore-file|@generated)(?![\w-])/

/** The comments that open a file, and the directives among them. */
const header = inTurn(
  [
    /\s*/,
    anyOf([
      /#!.*/, // #!/usr/bin/env node
      /\/\/.*|\/\*[^]*?\*\//, // A comment of either kind.
      /<!--[^]*?-->/, // One of a component.
      /(['"])use [\w ]+\1;?/ // 'use strict';
    ])
  ],
  'y'
)

/** Whether a comment before a file's first statement says something. The file need not even parse. */
export function headerSays(text: string, words: RegExp): boolean {
  header.lastIndex = 0

  for (let match; (match = header.exec(text));) {
    if (words.test(match[0].replace(/^\s*(?:\/\/|\/\*+|<!--)/, ''))) return true
  }

  return false
}

export const isIgnoredFile = (text: string): boolean =>
  headerSays(text, wholeFile)

/** The start offsets of the doc comments that a file's directives exempt. */
export function ignoredComments(text: string, estree: Estree): number[] {
  if (!mayHaveDirective(text)) return []
  const {comments} = estree
  const nodes = ignoredNodes(text, estree)
  const ignored: number[] = []
  let isOff = false
  let ignoreEnd: number | undefined

  for (const comment of comments) {
    const start = startOf(comment)
    const end = endOf(comment)
    const source = text.slice(start, end)
    if (/^\/[/*]\s*recomment-ignore-file\b/.test(source))
      return comments.map(startOf)
    const follows =
      ignoreEnd !== undefined && text.slice(ignoreEnd, start).trim() === ''
    const isDoc = source.startsWith('/**')
    if (
      isDoc &&
      (isOff ||
        follows ||
        nodes.some(([from, to]) => from <= start && end <= to))
    )
      ignored.push(start)
    const [, ignore, off, on] = directive.exec(source) ?? []
    isOff = Boolean(off) || (isOff && !on)
    // Other plain comments may stand between the directive and its comment.
    ignoreEnd = ignore || (follows && !isDoc) ? end : undefined
  }

  return ignored
}
