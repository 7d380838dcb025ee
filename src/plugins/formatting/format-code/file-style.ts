import type {Options} from 'prettier'
import {commentsOf, maskCode} from './mask.js'

/** What a piece of code shows of its author's habits. */
export interface Habits {
  singleQuote?: boolean
  semi?: boolean
  listCommas?: boolean
  callCommas?: boolean
  bracketSpacing?: boolean
  arrowParens?: boolean
  /** One level of indentation. */
  indent?: string
}

type Habit = keyof Habits

const bareStatement = new RegExp(
  [
    '^([ \\t]*)(?:',
    // A declaration, a call, an assignment, or the end of a call.
    '(?:import|export|const|let|var|return|type|throw|await) .*[\\w)\\]\'"`>]',
    '|(?:const|let|var) .*\\}',
    '|[\\w$.]+(?:\\(.*\\)| = .*[\\w)\\]\'"`])',
    '|[}\\])]*\\)',
    // The next line does not continue the statement.
    ')$(?!\\n+(?:\\1[ \\t]|[ \\t]*[-.?:|&+*)\\]{,=>]))'
  ].join(''),
  'gm'
)

/** For each habit, the signs that it is followed and that it is not. */
const signs: Record<Exclude<Habit, 'indent'>, [RegExp, RegExp]> = {
  // Not after `=`: JSX has quotes of its own.
  singleQuote: [/(?<!=)'s'/g, /(?<!=)"s"/g],
  semi: [/;$/gm, bareStatement],
  listCommas: [
    /,\n\s*[}\]]/g,
    /[\w'"`)\]}]\n\s*\]|,\n\s*[\w'"$]+(?::.*[\w'"`)\]}])?\n\s*\}|\{\n\s*[\w'"$]+: .*['"\d]\n\s*\}/g
  ],
  // A rest parameter can have no comma.
  callCommas: [/,\n\s*\)/g, /,\n(?!\s*\.\.\.).*[\w'"`)\]}]\n\s*\)/g],
  bracketSpacing: [
    /\{ (?:\.\.\.)?[\w'"$]+(?:[:,]| \})/g,
    /(?<![=>$])\{(?:\.\.\.)?[\w'"$]+(?:[:,]|\}(?! *<))/g
  ],
  arrowParens: [/\(\w+\) =>/g, /[(,=] ?(?:async )?\w+ =>/g]
}

const blockStep = /^([ \t]*)\S.*[{[(]\n+(?=\1(\t| {2,4}| {8})\S)/gm
const chainStep = /^([ \t]*)\S.*\n(?=\1(\t| {2}| {4})\.)/gm

const habitNames = [...Object.keys(signs), 'indent'] as Habit[]

/** The value that occurs most, unless two tie. */
function majority<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  const [first, second] = [...counts].sort((a, b) => b[1] - a[1])
  return first?.[1] === second?.[1] ? undefined : first![0]
}

/** @param code - As `maskCode` leaves it. */
export function findCodeHabits(code: string): Habits {
  const habits: Habits = {}

  for (const [habit, patterns] of Object.entries(signs)) {
    const [yes, no] = patterns.map((sign) => code.match(sign)?.length ?? 0)
    if (yes !== no) habits[habit as keyof typeof signs] = yes! > no!
  }

  const stepOf = (pattern: RegExp): string | undefined =>
    majority([...code.matchAll(pattern)].map((step) => step[2]!))
  const indent = stepOf(blockStep) ?? stepOf(chainStep)
  return indent ? {...habits, indent} : habits
}

/** The habits that several samples of a file share. */
export function sharedHabits(samples: readonly Habits[]): Habits {
  return Object.fromEntries(
    habitNames.flatMap((habit) => {
      const votes = samples.flatMap((sample) => sample[habit] ?? [])
      const value = votes.length > 1 ? majority(votes) : undefined
      return value === undefined ? [] : [[habit, value]]
    })
  )
}

/** In `name('a') // => 'a'`, the quotes of the code must match those of its result. */
export function quotesOfResults(sample: string): Habits {
  const [single, double] = [`'`, `"`].map(
    (mark) =>
      maskCode(sample).includes(mark) &&
      new RegExp(`[ [(>]${mark}.*${mark}`).test(commentsOf(sample).join('\n'))
  )
  return single === double ? {} : {singleQuote: single!}
}

export const indentOptions = (indent: string | undefined): Options => ({
  useTabs: indent === '\t',
  ...(indent?.startsWith(' ') && {tabWidth: indent.length})
})

/** The Prettier options that write code with these habits. */
export function optionsFor(habits: Habits): Options {
  const {listCommas, callCommas, arrowParens, indent, ...same} = habits
  const hasCommas = callCommas === true || listCommas !== false

  return {
    ...same,
    // Prettier cannot add the quotes that a file puts on all its keys.
    quoteProps: 'preserve',
    trailingComma: hasCommas
      ? (callCommas ?? listCommas)
        ? 'all'
        : 'es5'
      : 'none',
    arrowParens: arrowParens === false ? 'avoid' : 'always',
    ...indentOptions(indent)
  }
}
