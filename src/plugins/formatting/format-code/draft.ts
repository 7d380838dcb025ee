import type {Options} from 'prettier'
import {meansTheSame} from './meaning.js'
import type {CodeContext} from './options.js'

/** What one pass of a formatter makes of a sample. */
export interface Pass {
  text: string
  /** Whether the sample parses as something that its author did not mean. */
  isMisread(): boolean
  /** A second pass that was started early. It gives nothing unless it leaves the text as it is. */
  next?: Promise<Pass | undefined> | undefined
}

/** Lays a sample out once. It throws if the code does not parse, and gives nothing if it cannot run. */
export type Engine = (
  code: string,
  context: CodeContext,
  options: Options
) => Promise<Pass | undefined>

/** A formatter's first result. Most are dropped, so one is only checked when `confirm` is called. */
export interface Draft {
  text: string
  /** Formats until the text is stable. Gives nothing if it never is, or if its meaning changed. */
  confirm(): Promise<string | undefined>
}

/** A formatter may need a second pass to settle. A text that still changes in the third is given up. */
const mostPasses = 3

/** Where the lines of a text break. Only a pass that moves those can leave work for another. */
const breaksOf = (code: string): string => code.replace(/[ \t;,'"]+/g, '')

export async function createDraft(
  engine: Engine,
  code: string,
  context: CodeContext,
  options: Options
): Promise<Draft | undefined> {
  const first = await engine(code, context, options)
  if (!first) return undefined

  async function confirm(): Promise<string | undefined> {
    let [before, pass] = [code, first]

    for (let count = 1; pass && count <= mostPasses; count++) {
      // A later pass that changes nothing can do no harm.
      if ((count === 1 || pass.text !== before) && pass.isMisread())
        return undefined
      if (breaksOf(pass.text) === breaksOf(before))
        return meansTheSame(code, pass.text, context.language)
          ? pass.text
          : undefined
      before = pass.text
      pass = (await pass.next) ?? (await engine(before, context, options))
    }

    return undefined
  }

  let confirmed: Promise<string | undefined> | undefined
  return {text: first.text, confirm: () => (confirmed ??= confirm())}
}
