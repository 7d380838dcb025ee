import type {Plugin} from 'unified'
import {
  editableComments,
  is,
  pluginOptions,
  type Root,
  type Rules
} from '../pipeline/kit.js'
import {sourceOf} from './shared/nodes.js'

export interface LeaveAloneOptions {
  /** A regular expression, or its source, to look for in each comment. */
  pattern?: RegExp | string | null
}

declare module 'unified' {
  interface Settings {
    leaveAlone?: LeaveAloneOptions
  }
}

const rules: Rules<LeaveAloneOptions> = {
  pattern: is.either(is.string, {
    expected: 'a regular expression',
    accepts: (value) => value instanceof RegExp
  })
}

/** Keeps the comments that match a pattern from the plugins that follow. */
export const leaveAlone: Plugin<[(LeaveAloneOptions | null)?], Root> =
  function (given) {
    const {pattern} = pluginOptions(this, 'leaveAlone', rules, given)
    if (!pattern) return undefined

    return function (root) {
      for (const comment of editableComments(root)) {
        if (comment.position && sourceOf(root, comment).search(pattern) !== -1)
          comment.verbatim = 'ignored'
      }
    }
  }
