import {parseEstree} from '../source/estree.js'
import {loadOxc} from '../source/oxc.js'
import {SourceError} from '../source/source-error.js'

/** Where and why code does not parse. */
export interface SyntaxFault {
  message: string
  offset: number
}

/** Parses a piece of code at once, and returns its first fault if it has one. */
export function findSyntaxFault(
  code: string,
  language: 'jsx' | 'ts' | 'tsx' | 'dts'
): SyntaxFault | undefined {
  // `auto` would load two more parsers for a second opinion on every fault.
  const parser = loadOxc() instanceof Error ? 'typescript-estree' : 'oxc'

  try {
    parseEstree(code, [language], parser)
    return undefined
  } catch (error) {
    if (!(error instanceof SourceError)) throw error
    return {message: error.message, offset: error.offset}
  }
}
