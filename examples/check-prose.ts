import {remarkBodies, type Root} from 'recomment'
import remarkRetext from 'remark-retext'
import retextEnglish from 'retext-english'
import retextRepeatedWords from 'retext-repeated-words'
import {unified, type PluggableList, type Plugin} from 'unified'

export interface Options {
  /** The retext plugins to run. Default: retext-repeated-words. */
  plugins?: PluggableList
}

/** Runs retext on the prose of comments. Its messages point at the source file. */
const checkProse: Plugin<[Options?], Root> = function (options) {
  const prose = unified()
    .use(retextEnglish)
    .use(options?.plugins ?? [retextRepeatedWords])

  // `using` leaves any other `remarkBodies` of the processor as it is.
  return remarkBodies.using(unified().use(remarkRetext, prose)).call(this)
}

export default checkProse
