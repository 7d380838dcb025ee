import {
  changesOf,
  isComment,
  type Changes,
  type Hunk,
  type Respacing,
  type Token
} from './changes.js'

/** The texts that show what is usual in a file, each as `maskCode` leaves it. */
export interface Surroundings {
  code: string
  otherSamples: string
}

/**
 * - `messy`: its spacing is nobody's style, so the formatter's text is better.
 * - `slipped`: a few spaces are off, and the formatter changes nothing else.
 * - `tidy`: the formatter's text keeps its lines, or breaks those too long.
 * - `rebroken`: it fits, and the formatter would move its breaks or brackets.
 * - `deliberate`: it has a style or columns that the formatter cannot write.
 */
export type Verdict = 'messy' | 'slipped' | 'tidy' | 'rebroken' | 'deliberate'

const keyword = /^(?:function|if|for|while|switch|catch|else|async|return)$/
const operand = `[\\w$'"\`]`

const patternOf = (token: string): string =>
  keyword.test(token)
    ? `\\b${token}\\b`
    : /^[\p{L}\p{N}_$'"`]/u.test(token)
      ? operand
      : token.replace(/\W/g, '\\$&')

/** How often a text spaces this pair of tokens as the sample does, and how often the other way. */
function votesOn(
  {left, right, wasSpaced}: Respacing,
  text: string
): [same: number, other: number] {
  // Padding is a habit of the bracket, whatever is inside.
  const before = /^[)\]]$/.test(right) ? '[^\\s([]' : patternOf(left)
  const after = /^[([]$/.test(left) ? '[^\\s)\\]]' : patternOf(right)
  const [spaced, tight] = [' ', ''].map(
    (gap) => text.match(new RegExp(before + gap + after, 'g'))?.length ?? 0
  )
  return wasSpaced ? [spaced!, tight!] : [tight!, spaced!]
}

/** A spacing that the other samples have this often is no accident. */
const leastHabit = 4

/** Whether a spacing is one that the authors of the samples choose. */
function isStyle(
  respacing: Respacing,
  otherSamples: string,
  differsFromCode: boolean
): boolean {
  const {left, right, wasSpaced} = respacing
  const [same, other] = votesOn(respacing, otherSamples)
  if (same >= leastHabit && same * 4 >= other) return true
  if (wasSpaced && (left === '[' || right === ']')) return true
  if (differsFromCode) return false
  // With no sign either way, `function(` is as common as `function (`.
  return same === other ? keyword.test(left) : same > other
}

/** A space may be left out by haste, but nobody types `f( a )` again and again by accident. */
function isOwnHabit(respacing: Respacing, sample: string): boolean {
  const [same, other] = votesOn(respacing, sample)
  return respacing.wasSpaced && same >= leastHabit && same > other
}

/** The lines of a text, whatever their spaces. */
const linesOf = (code: string): string => code.trim().replace(/[ \t]+/g, '')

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

/** A comment beside code. */
const isSetOff = (token: Token): boolean => isComment(token) && !token.opensLine

/** `dig( a ).rake( b, c )`: two pairs of parentheses or more are padded, and nothing else is off. */
const isOnlyPadded = ({respacings}: Changes): boolean =>
  respacings.length >= 4 &&
  respacings.every(
    ({left, right, wasSpaced}) => wasSpaced && (left === '(' || right === ')')
  )

function hasColumns({tokens, pulledIn}: Changes): boolean {
  const setOff = pulledIn.filter(isSetOff)
  return setOff.length > 1 || pulledIn.some((token) => isLinedUp(token, tokens))
}

/** A long line is not broken if the pieces would average fewer columns than this. */
const leastFill = 12

/**
 * Whether the formatter has good reason to change these lines.
 *
 * @param slips - The lines whose spacing is off.
 */
function isWarranted(
  hunk: Hunk,
  slips: readonly number[],
  printWidth: number
): boolean {
  const {linesBefore, linesAfter, widthBefore, widthAfter} = hunk
  // If the author broke a statement over lines, those breaks stay.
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
  surroundings: Surroundings
): Verdict {
  const changes = changesOf(sample, formatted)
  if (hasColumns(changes) || isOnlyPadded(changes)) return 'deliberate'
  const slips: number[] = []
  const kinds = new Set<string>()
  let hasStyle = false

  for (const respacing of changes.respacings) {
    if (/^\/[/*]/.test(respacing.right)) continue
    const [inCode, notInCode] = votesOn(respacing, surroundings.code)
    if (inCode > notInCode) return 'deliberate'
    if (
      isOwnHabit(respacing, sample) ||
      isStyle(respacing, surroundings.otherSamples, inCode < notInCode)
    )
      hasStyle = true
    else {
      slips.push(respacing.line)
      kinds.add(patternOf(respacing.left) + patternOf(respacing.right))
    }
  }

  const lines = changes.tokens.filter(({opensLine}) => opensLine).length
  // One slip that recurs is a habit, and many different ones are not.
  const isMessy =
    slips.length >= Math.max(2, lines) ||
    (kinds.size > 4 && slips.length >= lines / 2)
  if (isMessy) return 'messy'
  if (hasStyle || changes.pulledIn.some(isSetOff)) return 'deliberate'
  // A line that is one column off is a slip. Any other indentation is a choice.
  const {shifts} = changes
  if (
    slips.length + shifts.length > 0 &&
    shifts.every((shift) => Math.abs(shift) === 1) &&
    linesOf(sample) === linesOf(formatted)
  )
    return 'slipped'
  const isChained = ({line, linesAfter}: Hunk): boolean =>
    linesAfter > 1 &&
    changes.tokens.find((token) => token.line > line)?.text === '.'
  return changes.hunks.every(
    (hunk) => !isChained(hunk) && isWarranted(hunk, slips, printWidth)
  )
    ? 'tidy'
    : 'rebroken'
}
