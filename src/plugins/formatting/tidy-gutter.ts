import type {Plugin} from 'unified'
import {is, pluginOptions, type Root, type Rules} from '../../pipeline/kit.js'

export interface TidyGutterOptions {
  /** Give stars to comments without. Default: unless the file has several such, or no other. */
  addStars?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    tidyGutter?: TidyGutterOptions
  }
}

const rules: Rules<TidyGutterOptions> = {addStars: is.boolean}

/**
 * Lines the stars up, puts the opener and the closer of a long comment on lines
 * of their own, and drops blank lines at its ends and spaces at line ends.
 */
export const tidyGutter: Plugin<[(TidyGutterOptions | null)?], Root> =
  function (given) {
    const {addStars} = pluginOptions(this, 'tidyGutter', rules, given)

    return function (root) {
      root.layout = {...root.layout, tidyGutter: true, addStars}
    }
  }
