import {diffArrays} from 'diff'
import {displayWidth} from '../../../pipeline/kit.js'

export interface Token {
  text: string
  line: number
  column: number
  /** The whitespace before it. */
  gap: string
  opensLine: boolean
}

/** Two tokens on a line, between which the formatter put or took a space. */
export interface Respacing {
  left: string
  right: string
  wasSpaced: boolean
  line: number
}

/** Lines of the sample, and what the formatter made of them. */
export interface Hunk {
  /** The number of the hunk's first line in the sample. */
  line: number
  linesBefore: number
  linesAfter: number
  /** It gained or lost more than semicolons and commas: parentheses, say. */
  isReworded: boolean
  /** The columns that the code takes, without comments. */
  widthBefore: number
  widthAfter: number
}

export interface Changes {
  tokens: Token[]
  respacings: Respacing[]
  /** Tokens that had a longer run of whitespace before them. */
  pulledIn: Token[]
  /** For each line whose indentation changed, the change in columns. */
  shifts: number[]
  hunks: Hunk[]
}

/** A comment or a string is one token, since its inside is never laid out. */
const tokenPattern =
  /(\s*)(\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|[\p{L}\p{N}_$]+|\S)/gu

export const isComment = ({text}: Token): boolean => /^\/[/*]/.test(text)

function tokenize(code: string): Token[] {
  let line = 0
  let start = 0

  return [...code.matchAll(tokenPattern)].map((match, index) => {
    const [whole, gap, text] = match as unknown as [string, string, string]
    const breaks = gap.split('\n').length - 1
    line += breaks
    if (breaks > 0) start = match.index + gap.lastIndexOf('\n') + 1
    const column = displayWidth(code.slice(start, match.index + gap.length), 2)
    const token = {text, line, column, gap, opensLine: breaks > 0 || !index}
    line += text.split('\n').length - 1
    if (text.includes('\n')) start = match.index + whole.lastIndexOf('\n') + 1
    return token
  })
}

/** A key for a token that survives a formatter's respelling, such as a change of quotes. */
const identity = ({text}: Token): string =>
  text.replace(/['"\\\s]/g, '').toLowerCase()

/** The tokens that both texts have, as pairs of indexes. */
function align(before: Token[], after: Token[]): Array<[number, number]> {
  const pairs: Array<[number, number]> = []
  let [left, right] = [0, 0]

  for (const part of diffArrays(before.map(identity), after.map(identity))) {
    for (let step = 0; step < part.count; step++) {
      if (!part.added && !part.removed) pairs.push([left, right])
      if (!part.added) left++
      if (!part.removed) right++
    }
  }

  return pairs
}

const widthOf = (tokens: Token[]): number =>
  tokens.reduce(
    (widest, token) =>
      isComment(token)
        ? widest
        : Math.max(widest, token.column + displayWidth(token.text, 2)),
    0
  )

const indentOf = ({gap}: Token): string => gap.slice(gap.lastIndexOf('\n') + 1)

const lineCount = (tokens: Token[]): number =>
  tokens.filter(({opensLine}) => opensLine).length

const wording = (tokens: Token[]): string =>
  tokens.map(identity).join('').replace(/[,;]/g, '')

/** Sorts what a formatter did to a sample into spacing and line breaks. */
export function changesOf(sample: string, formatted: string): Changes {
  const [before, after] = [tokenize(sample), tokenize(formatted)]
  const changes: Changes = {
    tokens: before,
    respacings: [],
    pulledIn: [],
    shifts: [],
    hunks: []
  }
  let start = [0, 0]
  let previous = [-2, -2]

  function closeHunk(left: number, right: number): void {
    const old = before.slice(start[0], left)
    const now = after.slice(start[1], right)
    if (old.length === 0) return
    start = [left, right]
    changes.hunks.push({
      line: old[0]!.line,
      linesBefore: lineCount(old),
      linesAfter: lineCount(now),
      isReworded: wording(old) !== wording(now),
      widthBefore: widthOf(old),
      widthAfter: widthOf(now)
    })
  }

  for (const [left, right] of align(before, after)) {
    const [old, now] = [before[left]!, after[right]!]
    const follows = left === previous[0]! + 1 && right === previous[1]! + 1
    previous = [left, right]

    if (old.opensLine && now.opensLine) {
      closeHunk(left, right)
      if (indentOf(old) !== indentOf(now))
        changes.shifts.push(now.column - old.column)
      if (old.column > now.column && isComment(old)) changes.pulledIn.push(old)
    } else if (!old.opensLine && /\s\s|\t/.test(old.gap)) {
      if (old.gap !== now.gap) changes.pulledIn.push(old)
    } else if (!old.opensLine && !now.opensLine && follows) {
      if (!old.gap === !now.gap) continue
      changes.respacings.push({
        left: before[left - 1]!.text,
        right: old.text,
        wasSpaced: Boolean(old.gap),
        line: old.line
      })
    }
  }

  closeHunk(before.length, after.length)
  return changes
}
