import type {ParserName} from '../settings.js'
import {mayOverflow} from './depth.js'
import {hasOxc, parseWithOxc} from './oxc.js'
import type {Estree, Language, Parse} from './parsed.js'
import {parseWithPrettier} from './prettier-parsers.js'
import {SourceError} from './source-error.js'
import {parseWithTypeScript} from './typescript.js'

export * from './parsed.js'

/** The languages that a file may be in, the likeliest first. */
export function languagesOf(path: string | undefined): Language[] {
  if (/\.d\.(?:[^./\\]+\.)?[cm]?ts$/i.test(path ?? '')) return ['dts']
  if (/\.[cm]?ts$/i.test(path ?? '')) return ['ts']
  if (/\.tsx$/i.test(path ?? '')) return ['tsx']
  return isJavaScript(path) ? ['jsx'] : ['ts', 'tsx']
}

export const isJavaScript = (path: string | undefined): boolean =>
  /\.(?:[cm]?js|jsx|js\.flow)$/i.test(path ?? '')

const parseWithFlow: Parse = (text) => parseWithPrettier('flow', text)

/** The parsers to try, in order. Each is loaded only when its turn comes. */
function parsersFor(
  text: string,
  isScript: boolean,
  name: ParserName
): Parse[] {
  const canUseOxc =
    name !== 'typescript-estree' &&
    (name === 'oxc' || hasOxc()) &&
    !mayOverflow(text)
  const parsers: Parse[] = canUseOxc ? [parseWithOxc] : []
  if (name !== 'oxc' || !canUseOxc) parsers.push(parseWithTypeScript)
  if (!isScript) return parsers
  // TypeScript reads some Flow as well, but not always to the same effect.
  if (/@(?:no)?flow\b/.test(text.slice(0, 2000)))
    parsers.splice(Number(canUseOxc), 0, parseWithFlow)
  else if (name === 'auto') parsers.push(parseWithFlow)
  return parsers
}

/** Parses code, or throws the `SourceError` of the first parser that tried. */
export function parseEstree(
  text: string,
  languages: readonly Language[],
  parser: ParserName,
  needsTree = false
): Estree {
  const parsers = parsersFor(text, languages[0] === 'jsx', parser)
  // The parsers differ on a byte-order mark and a shebang. Neither is code.
  const code = text.replace(/^\uFEFF(?:#!.*)?|^#!.*/, (start) =>
    ' '.repeat(start.length)
  )
  let failure: SourceError | undefined

  for (const parse of parsers) {
    for (const language of languages) {
      try {
        return parse(code, language, needsTree)
      } catch (error) {
        if (error instanceof RangeError)
          throw new SourceError('its code is nested too deeply', 0)
        if (!(error instanceof SourceError)) throw error
        failure ??= error
      }
    }
  }

  throw failure
}
