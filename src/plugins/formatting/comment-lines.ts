import type {Plugin} from 'unified'
import {is, pluginOptions, type Root, type Rules} from '../../pipeline/kit.js'

export interface CommentLinesOptions {
  /** Frame one line of text on one line (the default), on three, or as it was. */
  strategy?: 'single' | 'multiple' | 'keep' | null | undefined
}

declare module 'unified' {
  interface Settings {
    commentLines?: CommentLinesOptions
  }
}

const rules: Rules<CommentLinesOptions> = {
  strategy: is.oneOf('single', 'multiple', 'keep')
}

/** Chooses between one-line and many-line comments. A comment beside code keeps its lines. */
export const commentLines: Plugin<[(CommentLinesOptions | null)?], Root> =
  function (given) {
    const {strategy = 'single'} = pluginOptions(
      this,
      'commentLines',
      rules,
      given
    )

    return function (root) {
      root.layout = {...root.layout, lines: strategy}
    }
  }
