import type {Plugin} from 'unified'
import type {Root} from '../pipeline/kit.js'

/**
 * Lines the stars up, puts the opener and the closer of a long comment on lines
 * of their own, and drops blank lines at its ends and spaces at line ends.
 */
export const tidyGutter: Plugin<[], Root> = function () {
  return function (root) {
    root.layout = {...root.layout, tidyGutter: true}
  }
}
