import type {VFile} from 'vfile'
import type {AnyNode, DocComment, Root} from '../../pipeline/kit.js'
import {sourceOf} from './nodes.js'

/** Says what a migration dropped, or what needs a human, with the original text. */
export interface Reporter {
  /** Something was dropped or chosen, as documented. */
  note(node: AnyNode, ruleId: string, message: string): void
  /** Someone should look at this. */
  doubt(node: AnyNode, ruleId: string, message: string): void
}

export function createReporter(
  root: Root,
  file: VFile,
  comment: DocComment
): Reporter {
  const report =
    (method: 'info' | 'message'): Reporter['note'] =>
    (node, ruleId, message) => {
      const placed = node.position ? node : comment
      const place = placed.position
      file[method](message, {place, source: 'recomment', ruleId}).actual =
        sourceOf(root, placed).replace(/\r\n?/g, '\n')
    }

  return {note: report('info'), doubt: report('message')}
}
