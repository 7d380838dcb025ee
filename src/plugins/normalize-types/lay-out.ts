import type {Options} from 'prettier'
import {displayWidth} from '../../pipeline/kit.js'
import type {Spelling} from './respell.js'

/** Prettier lays out statements, so a type stands in one. This much of a line goes to that. */
const opening = 'type name = '

/** An object that its author opened stays open. */
const isOpen = ({source}: Spelling): boolean =>
  source !== undefined && /\{[ \t]*\n/.test(source)

/** Whether a type has to be broken over lines, or has no parse here. Few do. */
export function needsPrettier(spelling: Spelling, printWidth: number): boolean {
  const {text, kind} = spelling
  if (kind !== 'printed') return kind === 'unparsed'
  const fits = opening.length + displayWidth(text) + ';'.length <= printWidth
  return isOpen(spelling) || (!fits && /[|&<{,]|\((?!["'])/.test(text))
}

export async function layOut(
  spelling: Spelling,
  printWidth: number,
  options: Options
): Promise<string> {
  const {text, source} = spelling

  try {
    const result = await format(
      isOpen(spelling) ? reopen(text, source!) : text,
      printWidth,
      options
    )
    return printWidth === Infinity && result.includes('\n') ? text : result
  } catch {
    return text
  }
}

const braces = /"[^"]*"|'[^']*'|\{([ \t]*\n)?/g

/** Puts back the line breaks after braces, which printing on one line took out. */
function reopen(text: string, source: string): string {
  const wasOpen = [...source.matchAll(braces)]
    .filter(([token]) => token[0] === '{')
    .map((match) => Boolean(match[1]))
  let index = 0
  return text.replace(braces, (token) =>
    token[0] === '{' && wasOpen[index++] ? '{\n' : token
  )
}

async function format(
  type: string,
  printWidth: number,
  options: Options
): Promise<string> {
  const {format} = await import('prettier')
  const isRest = type.startsWith('...')
  const statement = await format(
    opening + (isRest ? `(${type.slice(3)})[]` : type),
    {
      ...options,
      printWidth,
      parser: 'babel-ts',
      plugins: [],
      endOfLine: 'lf',
      requirePragma: false,
      insertPragma: false
    }
  )
  const result = statement
    .slice(opening.length - 1)
    .trim()
    .replace(/^\| |;$/g, '')
  // A comment at the end would swallow the closing brace, and two statements are no type.
  if (/\/\/.*$|^\S.*;\n/.test(result) && !result.endsWith('}')) return type
  return isRest ? `...${result.slice(0, -'[]'.length)}` : result
}
