import type {Options} from 'prettier'
import {dedent} from '../../shared/nodes.js'
import {
  backedHabits,
  habitsOf,
  isUndecided,
  optionsFor,
  quotesOfResults,
  sharedHabits,
  withoutSpecifiers,
  type Habits
} from './file-style.js'
import {judge, type Surroundings} from './judge.js'
import {maskCode} from './mask.js'
import type {FormatCodeOptions} from './options.js'
import {formatWithPrettier, isScript} from './prettier.js'
import {update, type Sample} from './samples.js'

/** Enough of a file to see its habits. */
const mostCode = 20_000

/** Samples follow each other, so one that changed can change what is usual. */
const mostRounds = 4

/** What stays of a sample when its lines and trailing commas are taken out. */
const spelling = (code: string): string => code.replace(/[\s,]/g, '')

/** Lays out the samples of one file with Prettier, in the style of that file. */
export async function restyle(
  samples: readonly Sample[],
  fileCode: () => string,
  configured: Options,
  {inferStyle, keepLayout}: FormatCodeOptions
): Promise<void> {
  const infers = inferStyle !== false
  const code =
    infers || keepLayout ? maskCode(fileCode().slice(0, mostCode)) : ''
  const codeHabits = infers ? habitsOf(code) : {}
  const firmHabits = infers ? habitsOf(withoutSpecifiers(code)) : {}
  const hasRules =
    !infers || 'semi' in configured || 'singleQuote' in configured
  const answers = new Map<string, string | undefined>()

  async function format(
    sample: Sample,
    habits: Habits
  ): Promise<string | undefined> {
    const options = {
      ...(infers && optionsFor(habits)),
      ...configured
    }
    const keyOf = (text: string): string =>
      JSON.stringify([text, sample.language, sample.printWidth, habits])
    const key = keyOf(sample.code)
    if (answers.has(key)) return answers.get(key)
    const answer = await formatWithPrettier(sample.code, sample, options)
    answers.set(key, answer)
    if (answer) answers.set(keyOf(answer), answer)
    return answer
  }

  /** The formatter's text, if the author's layout is shown to be an accident. */
  async function formatIfAccidental(
    sample: Sample,
    shared: Habits,
    own: Habits,
    surroundings: () => Surroundings
  ): Promise<string | undefined> {
    const quotes = quotesOfResults(sample.code)
    const answer = await format(sample, {
      ...codeHabits,
      ...own,
      ...firmHabits,
      ...shared,
      ...backedHabits(own, codeHabits),
      ...quotes
    })
    if (!answer || answer === dedent(sample.code)) return undefined

    switch (judge(sample.code, answer, sample.printWidth, surroundings())) {
      case 'messy':
        // The habits of a messy sample are accidents too.
        return format(sample, {...codeHabits, ...shared, ...quotes})
      case 'tidy':
        return !hasRules &&
          isUndecided(maskCode(sample.code), {...firmHabits, ...shared})
          ? undefined
          : answer
      case 'rebroken':
        // A config's quotes and semicolons are a rule, and a habit is not.
        return !hasRules || spelling(answer) === spelling(sample.code)
          ? undefined
          : answer
      case 'deliberate':
        return undefined
    }
  }

  for (let round = 0; round < mostRounds; round++) {
    const masked = samples.map((sample) =>
      isScript(sample.language) ? maskCode(sample.code) : ''
    )
    const habits = masked.map((text) => (infers ? habitsOf(text) : {}))
    const shared = sharedHabits(habits)
    let isChanged = false

    for (const [index, sample] of samples.entries()) {
      const surroundings = (): Surroundings =>
        isScript(sample.language)
          ? {
              code,
              otherSamples: masked
                .toSpliced(index, 1)
                .join('\n')
                .slice(0, mostCode)
            }
          : {code: '', otherSamples: ''}
      const answer = await (
        keepLayout
          ? formatIfAccidental(sample, shared, habits[index]!, surroundings)
          : format(sample, {...codeHabits, ...shared})
      ).catch(() => sample.fallback)
      isChanged = update(sample, answer) || isChanged
    }

    if (!isChanged || !(infers || keepLayout)) return
  }
}
