import {
  changesOf,
  isComment,
  type Changes,
  type Respacing,
  type Token
} from './changes.js'

/** Where to look for what is usual in a file. Both are masked. */
export interface Surroundings {
  code: string
  otherSamples: string
}

/**
 * - `messy`: its spacing is nobody's style, so the formatter's text is better.
 * - `tidy`: the formatter's text keeps its lines, or breaks those too long.
 * - `rebroken`: it fits, and the formatter would move its breaks or brackets.
 * - `deliberate`: it has a style or columns that the formatter cannot write.
 */
export type Verdict = 'messy' | 'tidy' | 'rebroken' | 'deliberate'

const keyword = /^(?:function|if|for|while|switch|catch|else|async|return)$/
const operand = `[\\w$'"\`]`

const patternOf = (token: string): string =>
  keyword.test(token)
    ? `\\b${token}\\b`
    : /^[\p{L}\p{N}_$'"`]/u.test(token)
      ? operand
      : token.replace(/\W/g, '\\$&')

/** Whether a text spaces such tokens as the sample does. Nothing if it has none. */
function agrees(
  {left, right, wasSpaced}: Respacing,
  text: string
): boolean | undefined {
  // Padding is a habit of the bracket, whatever is inside.
  const before = /^[)\]]$/.test(right) ? '[^\\s([]' : patternOf(left)
  const after = /^[([]$/.test(left) ? '[^\\s)\\]]' : patternOf(right)
  const [spaced, tight] = [' ', ''].map(
    (gap) => text.match(new RegExp(before + gap + after, 'g'))?.length ?? 0
  )
  return spaced === tight ? undefined : spaced! > tight! === wasSpaced
}

/** Whether a token stands under or over another, as in a table. */
const isLinedUp = (token: Token, tokens: readonly Token[]): boolean =>
  tokens.some(
    (other) =>
      other.column === token.column &&
      other.line !== token.line &&
      !other.opensLine &&
      (isComment(token)
        ? isComment(other)
        : other.gap !== '' && Math.abs(other.line - token.line) <= 2)
  )

function hasColumns({tokens, pulledIn}: Changes): boolean {
  const setOff = pulledIn.filter(
    (token) => isComment(token) && !token.opensLine
  )
  return setOff.length > 1 || pulledIn.some((token) => isLinedUp(token, tokens))
}

/** Looks for evidence that the layout of a sample is an accident. */
export function judge(
  sample: string,
  formatted: string,
  printWidth: number,
  {code, otherSamples}: Surroundings
): Verdict {
  const changes = changesOf(sample, formatted)
  if (hasColumns(changes)) return 'deliberate'
  const slips = new Set<number>()
  let isShared = false

  for (const respacing of changes.respacings) {
    if (/^\/[/*]/.test(respacing.right)) continue
    const inCode = agrees(respacing, code)
    if (inCode) return 'deliberate'
    // With no sign either way, `function(` is as common as `function (`.
    const isStyle =
      agrees(respacing, otherSamples) ?? keyword.test(respacing.left)
    if (inCode === undefined && isStyle) isShared = true
    else slips.add(respacing.line)
  }

  if (isShared && slips.size === 0) return 'deliberate'
  const lines = changes.tokens.filter(({opensLine}) => opensLine).length
  if (slips.size * 2 >= lines) return 'messy'

  const isWarranted = changes.hunks.every(
    ({isRebroken, isReworded, from, to, widthBefore, widthAfter}) =>
      !(isRebroken || isReworded) ||
      (widthBefore > printWidth && widthAfter <= printWidth) ||
      [...slips].some((line) => line >= from && line <= to)
  )
  return isWarranted ? 'tidy' : 'rebroken'
}
