import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {
  symbolNameOf,
  type AnyNode,
  type DocComment,
  type Root
} from '../../pipeline/kit.js'
import {sourceOf} from './nodes.js'

declare module 'vfile-message' {
  interface VFileMessage {
    /** The declaration that a to-do is about, and its offset in the source. */
    subject?: {name: string | undefined; offset: number} | undefined
    /** What it has in common with many others, which a report says first. */
    because?: Because | undefined
  }
}

export type Because =
  | 'goog-module'
  | 'constructor-function'
  | 'undeclared-type'
  | 'interface'
  | 'suppress'
  | 'types-in-comments'

/** Says what a migration dropped, or what needs a human, with the original text. */
export interface Reporter {
  /** Something was dropped or chosen, as documented. */
  note(node: AnyNode, ruleId: string, message: string): void
  /** Someone should look at this. */
  doubt(node: AnyNode, ruleId: string, message: string, because?: Because): void
}

/** What a comment documents, or for one amid code, such as a cast, the declaration around it. */
function subjectOf(
  root: Root,
  {documents, position}: DocComment
): VFileMessage['subject'] {
  const offset = (documents ?? {position}).position?.start.offset
  if (offset === undefined) return undefined
  let named =
    documents ??
    root.declarations.findLast(
      ({position: {start, end}}) =>
        start.offset! <= offset && offset < end.offset!
    )
  while (named?.parent && symbolNameOf(named) === undefined)
    named = named.parent
  return {name: named && (symbolNameOf(named) ?? named.name), offset}
}

/** A message is an `Error`. Most of its cost is a stack trace, which vfile then discards. */
function withoutStack(create: () => VFileMessage): VFileMessage {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit')
  Reflect.set(Error, 'stackTraceLimit', 0)

  try {
    return create()
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit)
  }
}

export function createReporter(
  root: Root,
  file: VFile,
  comment: DocComment
): Reporter {
  function report(
    method: 'info' | 'message',
    node: AnyNode,
    ruleId: string,
    text: string
  ): VFileMessage {
    const placed = node.position ? node : comment
    const place = placed.position
    const message = withoutStack(() =>
      file[method](text, {place, source: 'recomment', ruleId})
    )
    message.actual = sourceOf(root, placed).replace(/\r\n?/g, '\n')
    return message
  }

  return {
    note: (node, ruleId, text) => void report('info', node, ruleId, text),
    doubt(node, ruleId, text, because) {
      const message = report('message', node, ruleId, text)
      message.subject = subjectOf(root, comment)
      if (because) message.because = because
    }
  }
}
