// The comments that ask us to leave something alone, in source and in Markdown.
import {headerSays, withoutMarks} from './file-header.js'

export interface IgnoreDirective {
  /** Whose directive it is. We obey those of other formatters too. */
  tool: 'recomment' | 'prettier' | 'jetbrains'
  /** It exempts what comes `next`, all from `off` to `on`, or the whole `file`. */
  scope: 'next' | 'off' | 'on' | 'file'
  /** What follows its name: `a table` in `// recomment-ignore a table`. */
  argument: string
}

type Meaning = Omit<IgnoreDirective, 'argument'> & {onlyInHtml?: true}

const meanings = new Map<string, Meaning>([
  ['recomment-ignore', {tool: 'recomment', scope: 'next'}],
  ['recomment-off', {tool: 'recomment', scope: 'off'}],
  ['recomment-on', {tool: 'recomment', scope: 'on'}],
  ['recomment-ignore-file', {tool: 'recomment', scope: 'file'}],
  ['prettier-ignore', {tool: 'prettier', scope: 'next'}],
  // Prettier has no ranges in JavaScript.
  ['prettier-ignore-start', {tool: 'prettier', scope: 'off', onlyInHtml: true}],
  ['prettier-ignore-end', {tool: 'prettier', scope: 'on', onlyInHtml: true}],
  ['@formatter:off', {tool: 'jetbrains', scope: 'off'}],
  ['@formatter:on', {tool: 'jetbrains', scope: 'on'}]
])

/** A first search for rare characters rules most files out faster than the pattern would. */
export const mayHaveIgnoreDirective = (text: string): boolean =>
  (text.includes('-ignore') ||
    text.includes('-off') ||
    text.includes('@formatter:')) &&
  /recomment-|prettier-ignore|@formatter:/.test(text)

/**
 * Reads a comment, with its marks, as a directive. A doc comment is never one:
 * it only mentions it.
 */
export function readIgnoreDirective(
  comment: string
): IgnoreDirective | undefined {
  if (comment.startsWith('/**')) return undefined
  const text = withoutMarks(comment).trim()
  const name = /^(?:@\w+:)?[\w-]+/.exec(text)?.[0] ?? ''
  const meaning = meanings.get(name)
  if (!meaning || (meaning.onlyInHtml && !comment.startsWith('<!--')))
    return undefined
  const argument = text.slice(name.length).trimStart()
  return {tool: meaning.tool, scope: meaning.scope, argument}
}

const generated = /(?:^|\s)@generated(?![\w-])/
const wholeFile = new RegExp(
  String.raw`${generated.source}|(?:^|\s)recomment-ignore-file(?![\w-])`
)

/** Whether a comment, with its marks, says that a tool wrote its file. */
export const saysGenerated = (comment: string): boolean =>
  generated.test(withoutMarks(comment))

/** Whether the header of a source file exempts all of it. The file need not even parse. */
export const isIgnoredFile = (text: string): boolean =>
  headerSays(text, wholeFile)
