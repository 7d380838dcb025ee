import {
  changesOf,
  isComment,
  type Changes,
  type Hunk,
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

/** With fewer columns on each line, one long line reads better than the ribbon. */
const leastFill = 12

/** @param slips - The lines whose spacing is off. */
function isWarranted(
  hunk: Hunk,
  slips: readonly number[],
  printWidth: number
): boolean {
  const {linesBefore, linesAfter, widthBefore, widthAfter} = hunk
  // An author who broke a statement chose where.
  if (linesBefore > 1) return false
  if (linesAfter === 1) return !hunk.isReworded || slips.includes(hunk.line)
  return widthBefore > printWidth
    ? widthAfter <= printWidth && widthBefore / linesAfter >= leastFill
    : slips.filter((line) => line === hunk.line).length > 1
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
  const slips: number[] = []
  const kinds = new Set<string>()
  let isShared = false

  for (const respacing of changes.respacings) {
    if (/^\/[/*]/.test(respacing.right)) continue
    const inCode = agrees(respacing, code)
    if (inCode) return 'deliberate'
    // With no sign either way, `function(` is as common as `function (`.
    const isStyle =
      agrees(respacing, otherSamples) ?? keyword.test(respacing.left)
    if (inCode === undefined && isStyle) isShared = true
    else {
      slips.push(respacing.line)
      kinds.add(patternOf(respacing.left) + patternOf(respacing.right))
    }
  }

  if (isShared && slips.length === 0) return 'deliberate'
  const lines = changes.tokens.filter(({opensLine}) => opensLine).length
  // One slip that recurs is a habit, and many different ones are not.
  if (slips.length >= Math.max(2, lines) || kinds.size > 4) return 'messy'
  const isChained = ({line, linesAfter}: Hunk): boolean =>
    linesAfter > 1 &&
    changes.tokens.find((token) => token.line > line)?.text === '.'
  return changes.hunks.every(
    (hunk) => !isChained(hunk) && isWarranted(hunk, slips, printWidth)
  )
    ? 'tidy'
    : 'rebroken'
}
