import type {Options, Plugin} from 'prettier'
import {displayWidth} from '../../../pipeline/kit.js'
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

/**
 * Has Prettier lay out types, in one call, since a call costs more than a type.
 * One that it cannot read stays as it is.
 */
export async function layOut(
  spellings: Spelling[],
  printWidth: number,
  options: Options
): Promise<string[]> {
  const statements = spellings.map((spelling) => {
    const type = isOpen(spelling)
      ? reopen(spelling.text, spelling.source!)
      : spelling.text
    return opening + (type.startsWith('...') ? `(${type.slice(3)})[]` : type)
  })
  const output = await format(
    statements.join('\n;\n'),
    printWidth,
    options
  ).catch(() => '')
  const results = output
    .split(new RegExp(`^${opening.trimEnd()}`, 'm'))
    .slice(1)

  if (results.length === spellings.length) {
    return results.map((result, index) =>
      typeIn(result, spellings[index]!.text, printWidth)
    )
  }

  if (spellings.length === 1) return [spellings[0]!.text]
  const halves = [
    spellings.slice(0, spellings.length >> 1),
    spellings.slice(spellings.length >> 1)
  ]
  return (
    await Promise.all(halves.map((half) => layOut(half, printWidth, options)))
  ).flat()
}

function typeIn(
  statement: string,
  written: string,
  printWidth: number
): string {
  const type = statement.trim().replace(/^\| |;$/g, '')
  // A comment at the end would swallow the closing brace, and two statements are no type.
  const isUnfit =
    (/\/\/.*$|^\S.*;\n/.test(type) && !type.endsWith('}')) ||
    (printWidth === Infinity && type.includes('\n'))
  if (isUnfit) return written
  return written.startsWith('...') ? `...${type.slice(0, -'[]'.length)}` : type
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
  code: string,
  printWidth: number,
  options: Options
): Promise<string> {
  const [{format}, babel, estree] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree')
  ])

  return format(code, {
    ...options,
    printWidth,
    parser: 'babel-ts',
    plugins: [babel, estree as Plugin],
    endOfLine: 'lf',
    requirePragma: false,
    insertPragma: false
  })
}
