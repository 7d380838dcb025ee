import {
  mayHaveIgnoreDirective,
  readIgnoreDirective
} from '../../syntax/ignore-directives.js'
import {endOf, startOf, type Estree} from './estree.js'
import {ignoredNodes} from './ignored-nodes.js'

/** The start offsets of the doc comments that a file's directives exempt. */
export function ignoredComments(text: string, estree: Estree): number[] {
  if (!mayHaveIgnoreDirective(text)) return []
  const {comments} = estree
  const nodes = ignoredNodes(text, estree)
  const ignored: number[] = []
  let isOff = false
  let ignoreEnd: number | undefined

  for (const comment of comments) {
    const start = startOf(comment)
    const end = endOf(comment)
    const source = text.slice(start, end)
    const scope = readIgnoreDirective(source)?.scope
    if (scope === 'file') return comments.map(startOf)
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
    isOff = scope === 'off' || (isOff && scope !== 'on')
    // Other plain comments may stand between the directive and its comment.
    ignoreEnd = scope === 'next' || (follows && !isDoc) ? end : undefined
  }

  return ignored
}
