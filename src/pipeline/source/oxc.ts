import {createRequire} from 'node:module'
import type * as Oxc from 'oxc-parser'
import type {Estree, EstreeComment, Language} from './estree.js'
import {SourceError} from './source-error.js'

let oxc: typeof Oxc | Error | undefined

/** The parser, or why it is missing, as on a platform that it has no binary for. */
export function loadOxc(): typeof Oxc | Error {
  try {
    oxc ??= createRequire(import.meta.url)('oxc-parser') as typeof Oxc
  } catch (error) {
    oxc = error as Error
  }

  return oxc
}

/** Reading from shared memory is much faster than JSON, but repays its loading only after this much source. */
const warmUp = 300_000
let parsed = 0
let canShareMemory = true

/** The result lies in shared memory, and is gone after `use`. */
function withLazyResult<Result>(
  parser: typeof Oxc,
  text: string,
  options: Oxc.ParserOptions,
  use: (result: Oxc.ParseResult) => Result
): Result {
  const lazy = {...options, experimentalLazy: true}
  const result = parser.parseSync('source', text, lazy) as Oxc.ParseResult & {
    dispose(): void
  }

  try {
    return use(result)
  } finally {
    result.dispose()
  }
}

/** Finds the comments of valid code without building its tree. */
function scan(
  parser: typeof Oxc,
  text: string,
  options: Oxc.ParserOptions
): Estree | undefined {
  parsed += text.length
  if (parsed < warmUp || !canShareMemory) return undefined

  try {
    const comments: EstreeComment[] = []
    const isValid = withLazyResult(parser, text, options, (result) => {
      for (const {start, end} of result.comments) comments.push({start, end})
      return result.errors.length === 0
    })
    if (!isValid) return undefined

    return {
      comments,
      program: () =>
        parser.parseSync('source', text, {...options, rawTransfer: true})
          .program,
      outline: () =>
        withLazyResult(parser, text, options, ({program}) =>
          Array.from(program.body, ({type, start, end}) => ({type, start, end}))
        )
    }
  } catch {
    // It reserves gigabytes of address space, which a memory cap may refuse.
    canShareMemory = false
    return undefined
  }
}

/** Loads the fast way of reading now, for a thread that is idle and expects work. */
export async function prepareForMuchSource(): Promise<void> {
  // Node 20 aborts the process if a thread is ended while `require` loads an ES
  // module, and an idle thread can be ended at any time. So they are imported.
  const modules = ['oxc-parser', 'oxc-parser/src-js/raw-transfer/lazy']
  const loaded = await Promise.allSettled(modules.map((name) => import(name)))
  if (loaded.some(({status}) => status === 'rejected')) return
  const parser = loadOxc()
  parsed = warmUp
  if (!(parser instanceof Error)) scan(parser, '', {lang: 'js'})
}

export function parseWithOxc(text: string, lang: Language): Estree {
  const parser = loadOxc()
  if (parser instanceof Error) throw parser
  let failure: SourceError | undefined

  for (const sourceType of ['unambiguous', 'commonjs', 'module'] as const) {
    const options = {lang, sourceType, preserveParens: false}
    const scanned = scan(parser, text, options)
    if (scanned) return scanned
    const result = parser.parseSync('source', text, options)
    const [error] = result.errors
    if (!error)
      return {comments: result.comments, program: () => result.program}
    failure ??= new SourceError(error.message, error.labels[0]?.start ?? 0)
  }

  throw failure
}
