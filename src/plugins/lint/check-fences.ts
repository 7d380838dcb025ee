import type {Plugin} from 'unified'
import {checkedComments, defineRules, type Root} from '../../pipeline/kit.js'
import {closesFence, endsInFence, fenceOpenedBy} from '../../syntax/fences.js'
import {warn} from '../shared/findings.js'
import {sourceOf} from '../shared/nodes.js'
import {placeIn} from '../shared/slips.js'

/** The run that opens a fence and has no closer, with its offset in the comment. */
function openFenceIn(comment: string): {run: string; at: number} | undefined {
  let open: {run: string; at: number} | undefined

  for (const {0: row, index} of comment
    .slice(0, -'*/'.length)
    .matchAll(/.+/g)) {
    const line = row.replace(/^\s*(?:\/\*)?\*/, '')

    if (open) {
      if (closesFence(line, open.run)) open = undefined
    } else {
      const run = fenceOpenedBy(line)
      // A row of tildes alone is likelier to underline a heading.
      if (run && !/^\s*~+\s*$/.test(line))
        open = {run, at: index + row.indexOf(run)}
    }
  }

  return open
}

/** Warns of a fence that is never closed, and so takes the text below it for code. */
export const checkFences: Plugin<[], Root> = function () {
  return (root, file) => {
    for (const comment of checkedComments(root)) {
      const source = sourceOf(root, comment)
      const open = endsInFence(source) && openFenceIn(source)
      if (!open) continue
      const start = comment.position!.start.offset! + open.at
      const place = placeIn(root, comment, start, start + open.run.length)
      warn(file, 'unclosed-fence', place, 'This fence is never closed')
    }
  }
}

defineRules(checkFences, {
  'unclosed-fence': {description: 'A fence that is never closed'}
})
