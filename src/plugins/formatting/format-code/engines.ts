import type {Options} from 'prettier'
import {prettierVersion} from '../../../pipeline/kit.js'
import type {Engine} from './draft.js'
import {layOutWithOxfmt} from './oxfmt.js'
import {layOutWithPrettier} from './prettier.js'

/** From this minor version of Prettier 3 on, oxfmt lays code out as it does. */
const leastMinor = 10

let minor: number | undefined

const minorOfPrettier = (): number =>
  Number(prettierVersion()?.split('.')[1] ?? 0)

const isLikeOxfmt = (options: Options): boolean =>
  !options.experimentalTernaries &&
  options.experimentalOperatorPosition !== 'start' &&
  (minor ??= minorOfPrettier()) >= leastMinor

/** What stands on each line, whatever its spaces, quotes and optional punctuation. */
const linesOf = (code: string): string => code.replace(/[ \t;,'"()]+/g, '')

/** Each gives nothing only if it needs Prettier, and that is not installed. */
export const engines: Record<'oxfmt' | 'prettier', Engine> = {
  oxfmt: async (...sample) =>
    (await layOutWithOxfmt(...sample)) ?? layOutWithPrettier(...sample),

  // The two differ only in where they break lines, so Prettier is asked only if a break moves.
  async prettier(code, context, options) {
    const tryOxfmt = (text: string): ReturnType<Engine> =>
      layOutWithOxfmt(text, context, options).catch(() => undefined)
    const quick = isLikeOxfmt(options) ? await tryOxfmt(code) : undefined
    if (quick && linesOf(quick.text) === linesOf(code)) return quick
    // Prettier mostly agrees. So its result is checked on another thread while it works.
    const next =
      quick &&
      tryOxfmt(quick.text).then((pass) =>
        pass?.text === quick.text ? pass : undefined
      )
    const pass = await layOutWithPrettier(code, context, options)
    return pass && pass.text === quick?.text ? {...pass, next} : pass
  }
}
