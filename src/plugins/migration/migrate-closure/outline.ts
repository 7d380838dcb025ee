// Enough of the code around a comment to tell what it says of types and values.
import type {DocComment, Root} from '../../../pipeline/kit.js'

const tokens =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|[^'"`/()[\]{}]+|[^]/g

/** The tokens of code but its comments, each with the number of brackets around it. */
function* tokensOf(code: string): Generator<[string, number, number]> {
  let depth = 0

  for (const {0: token, index} of code.matchAll(tokens)) {
    if (/^\/[/*]/.test(token)) continue
    if (/^[)\]}]/.test(token)) depth--
    yield [token, depth, index]
    if (/^[([{]/.test(token)) depth++
  }
}

/** Code with its brackets and strings emptied: `a(): B[]` for `a(b: 'c'): B[]`. */
export function outlineOf(code: string): string {
  let outline = ''
  for (const [token, depth] of tokensOf(code))
    if (depth === 0) outline += /^['"`]./s.test(token) ? "''" : token
  return outline.replace(/\s+/g, ' ').trim()
}

/** The code in the parentheses right after a comment, which make it a cast, and the code after them. */
export function castAfter(
  {source}: Root,
  {position}: DocComment
): {inside: string; after: string} | undefined {
  const code = source.text.slice(position?.end.offset ?? Infinity)
  if (!/^\s*\(/.test(code)) return undefined

  for (const [token, depth, at] of tokensOf(code)) {
    if (token === ')' && depth === 0) {
      const inside = code.slice(code.indexOf('(') + 1, at)
      return {inside, after: code.slice(at + 1)}
    }
  }

  return undefined
}

/** The outline of the value that a comment's variable or field is set to. */
export function valueAfter(
  {source}: Root,
  {documents}: DocComment
): string | undefined {
  if (!/^(?:variable|property|assignment)$/.test(documents?.kind ?? ''))
    return undefined
  const {start, end} = documents!.position
  const outline = outlineOf(source.text.slice(start.offset, end.offset))
  return /=(?!>) ?(.*?) ?;?$/.exec(outline)?.[1]
}
