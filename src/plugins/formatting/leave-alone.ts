import type {Plugin} from 'unified'
import {is, pluginOptions, type Root, type Rules} from '../../pipeline/kit.js'

export interface LeaveAloneOptions {
  /** A regular expression, or its source, to look for in each comment. */
  pattern?: RegExp | string | null | undefined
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

/** Keeps the comments that match a pattern from all plugins, wherever it is listed. */
export const leaveAlone: Plugin<[(LeaveAloneOptions | null)?], Root> =
  function (given) {
    // A user's pattern adds to the preset's, and does not replace it.
    const patterns = [null, given].flatMap(
      (options) =>
        pluginOptions(this, 'leaveAlone', rules, options).pattern || []
    )
    const data = this.data()
    data.verbatimPatterns = [
      ...(data.verbatimPatterns ?? []),
      ...new Set(patterns)
    ]
  }
