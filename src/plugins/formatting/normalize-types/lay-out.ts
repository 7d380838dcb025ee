import type {Options, Plugin} from 'prettier'
import type {VFile} from 'vfile'
import {displayWidth, warnOnce} from '../../../pipeline/kit.js'
import type {SpelledType} from './respell.js'

/** Prettier lays out only statements, so each type is put after this opening. */
const opening = 'type name = '

/** Whether the author broke the line after a `{`. Prettier keeps such an object on several lines. */
const isOpen = ({source}: SpelledType): boolean =>
  source !== undefined && /\{[ \t]*\n/.test(source)

/** Whether a type has to be broken over lines, or `parseType` cannot read it. Both are rare. */
export function needsPrettier(
  spelling: SpelledType,
  printWidth: number
): boolean {
  const {text, kind} = spelling
  if (kind !== 'printed') return kind === 'unparsed'
  const fits = opening.length + displayWidth(text) + ';'.length <= printWidth
  return isOpen(spelling) || (!fits && /[|&<{,]|\((?!["'])/.test(text))
}

/** Whether Prettier, which is a peer, is installed. If not, the file gets a warning. */
export async function findPrettier(file: VFile): Promise<boolean> {
  try {
    await import('prettier/standalone')
    return true
  } catch {
    warnOnce(
      file,
      'Left long types as they are: cannot find Prettier 3. Install the package `prettier`',
      {source: 'recomment', ruleId: 'no-prettier'}
    )
    return false
  }
}

/**
 * Has Prettier lay out types, in one call, since a call costs more than a type.
 * One that it cannot read stays as it is.
 */
export async function layOut(
  spellings: SpelledType[],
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
