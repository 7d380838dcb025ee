// Prettier ships parsers for Flow and TypeScript that run anywhere, a browser included.
import onDemand from '../../platform/on-demand.cjs'
import {
  endOf,
  startOf,
  type Estree,
  type EstreeComment,
  type EstreeNode
} from './parsed.js'
import {SourceError} from './source-error.js'

type Program = EstreeNode & {comments: EstreeComment[]}

/** Prettier joins two doc comments that touch into one, so they are parted again. */
function separate(text: string, comment: EstreeComment): EstreeComment[] {
  const end = endOf(comment)
  let start = startOf(comment)
  if (!text.startsWith('/**', start)) return [comment]
  const parts: EstreeComment[] = []

  while (start < end) {
    const next = text.indexOf('*/', start + 2) + 2
    parts.push({start, end: next})
    start = next
  }

  return parts
}

function toSourceError(text: string, error: unknown): unknown {
  const start = (error as {loc?: {start: {line: number; column: number}}}).loc
    ?.start
  if (!start) return error
  const before = text.split(/(?<=\n|\r(?!\n))/, start.line - 1).join('')
  return new SourceError(
    (error as Error).message.replace(/ \(\d+:\d+\)$/, ''),
    before.length + start.column - 1
  )
}

export function parseWithPrettier(
  name: 'flow' | 'typescript',
  text: string,
  filepath?: string
): Estree {
  const parser = onDemand.prettierPlugin(name)?.parsers?.[name]
  if (!parser)
    throw new SourceError(
      'its parser comes with Prettier 3. Install the package `prettier`',
      0
    )

  try {
    // Of all of Prettier's options, a parser reads only the path.
    const program = parser.parse(text, {filepath} as never) as Program
    const comments = program.comments.flatMap((one) => separate(text, one))
    return {comments, program: () => program}
  } catch (error) {
    throw toSourceError(text, error)
  }
}
