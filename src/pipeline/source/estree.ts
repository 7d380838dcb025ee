import {createRequire} from 'node:module'
import type * as TypeScriptEstree from '@typescript-eslint/typescript-estree'
import type {ParserName} from '../settings.js'
import {mayOverflow} from './depth.js'
import {hasOxc, parseWithOxc} from './oxc.js'
import {SourceError} from './source-error.js'

/** A node of any ESTree dialect, which marks its place one way or the other. */
export interface EstreeNode {
  type: string
  start?: number
  end?: number
  range?: readonly [number, number]
}

export type EstreeComment = Omit<EstreeNode, 'type'>

export interface Estree {
  comments: readonly EstreeComment[]
  /** Building the tree costs more than finding the comments, so it can wait. */
  program(): EstreeNode
  /** The ranges of the program's own statements, less `'use strict'`, where they cost less than the tree. */
  statements?(): EstreeComment[]
}

export const startOf = (node: EstreeComment): number =>
  node.range?.[0] ?? node.start!

export const endOf = (node: EstreeComment): number =>
  node.range?.[1] ?? node.end!

export type Language = 'jsx' | 'ts' | 'tsx' | 'dts'

/** The languages that a file may be in, the likeliest first. */
export function languagesOf(path: string | undefined): Language[] {
  if (/\.d\.(?:[^./\\]+\.)?[cm]?ts$/i.test(path ?? '')) return ['dts']
  if (/\.[cm]?ts$/i.test(path ?? '')) return ['ts']
  if (/\.tsx$/i.test(path ?? '')) return ['tsx']
  return isJavaScript(path) ? ['jsx'] : ['ts', 'tsx']
}

export const isJavaScript = (path: string | undefined): boolean =>
  /\.(?:[cm]?js|jsx|js\.flow)$/i.test(path ?? '')

// Parsing is synchronous, and each parser is loaded only when it is used.
const require = createRequire(import.meta.url)

const legacyNumber = /^Octal|leading zeros|^Escape sequence '\\[89]'/

/** TypeScript rejects the `010` and `'\1'` of sloppy scripts. Only offsets matter here. */
const withoutOctals = (text: string): string =>
  text.replace(/\b0(?=\d)/g, '1').replace(/(?<=\\)\d/g, '_')

function parseWithTypeScript(text: string, language: Language): Estree {
  const {parse, TSError} =
    require('#typescript-estree') as typeof TypeScriptEstree

  try {
    const program = parse(text, {
      filePath: `source.${language === 'dts' ? 'd.ts' : language}`,
      comment: true,
      range: true,
      jsDocParsingMode: 'none',
      loggerFn: false
    })
    return {comments: program.comments, program: () => program}
  } catch (error) {
    if (!(error instanceof TSError)) throw error
    const modern = legacyNumber.test(error.message) ? withoutOctals(text) : text
    if (modern !== text) return parseWithTypeScript(modern, language)
    throw new SourceError(error.message, error.location.start.offset)
  }
}

/** Prettier ships the parser of Flow. */
function parseWithFlow(text: string): Estree {
  const {parsers} = require('prettier/plugins/flow') as {
    parsers: {
      flow: {
        parse(
          text: string,
          options: object
        ): EstreeNode & {comments: EstreeComment[]}
      }
    }
  }

  try {
    const program = parsers.flow.parse(text, {})
    return {comments: program.comments, program: () => program}
  } catch (error) {
    const start = (error as {loc?: {start: {line: number; column: number}}}).loc
      ?.start
    if (!start) throw error
    const before = text.split(/(?<=\n|\r(?!\n))/, start.line - 1).join('')
    throw new SourceError(
      (error as Error).message.replace(/ \(\d+:\d+\)$/, ''),
      before.length + start.column - 1
    )
  }
}

type Parse = (text: string, language: Language) => Estree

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
  parser: ParserName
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
        return parse(code, language)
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
