import type * as Oxc from 'oxc-parser'
import {importInstalled, requireInstalled, takesShortcuts} from '#platform'
import {createScan, transferModule, type Scan} from './oxc-memory.js'
import type {Estree, Language} from './parsed.js'
import {SourceError} from './source-error.js'

let oxc: typeof Oxc | Error | undefined

/** The parser, or why it is missing, as on a platform that it has no binary for. */
export function loadOxc(): typeof Oxc | Error {
  try {
    oxc ??= requireInstalled('oxc-parser') as typeof Oxc
  } catch (error) {
    // Under Jest, what is thrown may be of another realm, and so no `Error` here.
    oxc = new Error((error as Error).message, {cause: error})
  }

  return oxc
}

/**
 * Reading oxc's result from shared memory is much faster than from JSON. Setting
 * that up pays only after this many characters of source.
 */
const warmUp = 2_000_000
let parsed = 0
let sharedScan: Scan | 'none' | undefined

function loadScan(): Scan | undefined {
  try {
    sharedScan ??= createScan()
  } catch {
    sharedScan = 'none'
  }

  return sharedScan === 'none' ? undefined : sharedScan
}

export const hasOxc = (): boolean =>
  typeof sharedScan === 'function' || !(loadOxc() instanceof Error)

/** Sets shared memory up at once, for a thread that expects much source. */
export async function prepareForMuchSource(): Promise<void> {
  // Node 20 aborts the process if a thread is ended while `require` loads an ES
  // module, and an idle thread can be ended at any time. So it is imported.
  await importInstalled(transferModule).then(loadScan, () => undefined)
  parsed = warmUp
}

function parse(text: string, options: Oxc.ParserOptions): Oxc.ParseResult {
  const parser = loadOxc()
  if (parser instanceof Error) throw parser
  return parser.parseSync('source', text, options)
}

const estreeOf = (result: Oxc.ParseResult): Estree => ({
  comments: result.comments,
  program: () => result.program
})

/** Reads valid code through shared memory. Unless its tree is needed, it only finds the comments. */
function parseShared(
  text: string,
  options: Oxc.ParserOptions,
  needsTree: boolean
): Estree | undefined {
  parsed += text.length
  const rangesOf = parsed < warmUp || !takesShortcuts() ? undefined : loadScan()
  if (!rangesOf) return undefined
  const shared = {rawTransfer: true, ...options}

  try {
    if (needsTree) {
      const result = parse(text, shared)
      return result.errors.length === 0 ? estreeOf(result) : undefined
    }

    const comments = rangesOf(text, options, 'comments')

    return (
      comments && {
        comments,
        program: () => parse(text, shared).program,
        statements: () => rangesOf(text, options, 'statements')!
      }
    )
  } catch {
    // A memory cap may refuse the room for this file.
    sharedScan = 'none'
    return undefined
  }
}

export function parseWithOxc(
  text: string,
  lang: Language,
  needsTree = false
): Estree {
  let failure: SourceError | undefined

  for (const sourceType of ['unambiguous', 'commonjs', 'module'] as const) {
    const options = {lang, sourceType, preserveParens: false}
    const shared = parseShared(text, options, needsTree)
    if (shared) return shared
    const result = parse(text, options)
    const [error] = result.errors
    if (!error) return estreeOf(result)
    failure ??= new SourceError(error.message, error.labels[0]?.start ?? 0)
  }

  throw failure
}
