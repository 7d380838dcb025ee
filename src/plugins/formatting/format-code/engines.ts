import type {Options} from 'prettier'
import {hasPrettier} from '../../shared/with-prettier.js'
import type {Engine} from './draft.js'
import {layOutWithOxfmt} from './oxfmt.js'
import {layOutWithPrettier} from './prettier.js'

/** From this minor version of Prettier 3 on, oxfmt lays code out as it does. */
const leastMinor = 10

async function isLikeOxfmt(options: Options): Promise<boolean> {
  if (
    options.experimentalTernaries ||
    options.experimentalOperatorPosition === 'start'
  )
    return false
  if (!(await hasPrettier())) return false
  // Its types leave the version out.
  const {version = '3.0'} = (await import('prettier/standalone')) as {
    version?: string
  }
  return Number(version.split('.')[1]) >= leastMinor
}

/** Each gives nothing only if it needs Prettier, and that is not installed. */
export const engines: Record<'oxfmt' | 'prettier', Engine> = {
  oxfmt: async (...sample) =>
    (await layOutWithOxfmt(...sample)) ?? layOutWithPrettier(...sample),

  // Most samples are laid out already, which oxfmt can tell far sooner. Any change is Prettier's.
  async prettier(code, context, options) {
    const tryOxfmt = (text: string): ReturnType<Engine> =>
      layOutWithOxfmt(text, context, options).catch(() => undefined)
    const quick = (await isLikeOxfmt(options))
      ? await tryOxfmt(code)
      : undefined
    if (quick?.text === code) return quick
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
