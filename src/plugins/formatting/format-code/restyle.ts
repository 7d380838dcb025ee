import type {Options} from 'prettier'
import type {VFile} from 'vfile'
import {dedent} from '../../../pipeline/kit.js'
import {warnOfNoPrettier} from './with-prettier.js'
import {createDraft, type Draft, type Engine} from './draft.js'
import {engines} from './engines.js'
import {
  findCodeHabits,
  indentOptions,
  optionsFor,
  quotesOfResults,
  sharedHabits,
  type Habits
} from './file-style.js'
import {judge, type Surroundings} from './judge.js'
import {isScript} from './languages.js'
import {maskCode} from './mask.js'
import {withNoLimit} from './no-limit.js'
import type {FormatCodeOptions} from './options.js'
import {update, type Sample} from './samples.js'

/** So many characters of a file are enough to see its habits. */
const mostCode = 20_000

/** A sample that changed can change what is usual, for itself and the others. */
const mostRounds = 4

/** What stays of a sample when its lines and trailing commas are taken out. */
const spelling = (code: string): string => code.replace(/[\s,]/g, '')

export interface Setup {
  file: VFile
  /** The file without its comments. */
  code(): string
  /** The Prettier options that are set. */
  configured: Options
  options: FormatCodeOptions
  /** Whether there is a width to keep to. A Markdown file has none unless one is set. */
  hasWidth: boolean
}

/** What the samples of a file are laid out by. */
interface Style {
  /** The start of the file's code, masked. */
  code: string
  ofCode: Habits
  /** Whether the quotes and semicolons come from a config, and not just from the file's habits. */
  hasRules: boolean
  /** @param indent - A step of indentation that beats the config's. */
  draft(
    sample: Sample,
    habits: Habits,
    indent?: string
  ): Promise<Draft | undefined>
}

function engineOf({file, options, hasWidth}: Setup, hasRules: boolean): Engine {
  const name = options.engine ?? (hasRules ? 'prettier' : 'oxfmt')
  const engine = hasWidth ? engines[name] : withNoLimit(engines[name])

  return async (...sample) => {
    const pass = await engine(...sample)
    if (!pass) warnOfNoPrettier(file, 'code samples')
    return pass
  }
}

function styleOf(setup: Setup): Style {
  const {configured, options} = setup
  const infers = options.inferStyle !== false
  const code =
    infers || options.keepLayout
      ? maskCode(setup.code().slice(0, mostCode))
      : ''
  const ofCode = infers ? findCodeHabits(code) : {}
  const hasRules =
    !infers || 'semi' in configured || 'singleQuote' in configured
  const engine = engineOf(setup, hasRules)
  const drafts = new Map<string, Promise<Draft | undefined>>()

  function draft(
    sample: Sample,
    habits: Habits,
    indent?: string
  ): Promise<Draft | undefined> {
    const all = {
      ...(infers && optionsFor(habits)),
      ...configured,
      ...(indent && indentOptions(indent))
    }
    const {code, language, printWidth, isExample} = sample
    const key = JSON.stringify([
      code,
      language,
      printWidth,
      isExample,
      indent,
      infers && optionsFor(habits)
    ])
    if (!drafts.has(key))
      drafts.set(key, createDraft(engine, code, sample, all))
    return drafts.get(key)!
  }

  return {code, ofCode, hasRules, draft}
}

/** The formatter's text, if the author's layout is shown to be an accident. */
async function draftIfAccidental(
  sample: Sample,
  {ofCode, hasRules, draft}: Style,
  {shared, own}: {shared: Habits; own: Habits},
  surroundings: () => Surroundings
): Promise<Draft | undefined> {
  const {code, printWidth} = sample
  const quotes = quotesOfResults(code)
  // A compiler indents a declaration file, so only samples say how samples are indented.
  const indent = hasRules ? {} : {indent: '  '}
  const first = await draft(
    sample,
    {
      ...ofCode,
      ...indent,
      ...shared,
      ...own,
      ...quotes
    },
    own.indent
  )
  if (!first || first.text === dedent(code)) return undefined

  // JSON without any space is what a program wrote, and stays on its line.
  const isOutput = sample.language === 'json' && !/\s/.test(maskCode(code))
  if (isOutput && !hasRules && first.text.includes('\n')) return undefined

  switch (judge(code, first.text, printWidth, surroundings())) {
    case 'messy':
      // The habits of a messy sample are accidents too, but semicolons like the code's are not.
      return draft(sample, {
        ...ofCode,
        ...shared,
        ...(own.semi && ofCode.semi && {semi: true}),
        ...quotes
      })
    case 'slipped':
      return first
    case 'tidy':
      return hasRules ? first : undefined
    case 'rebroken':
      return hasRules && spelling(first.text) !== spelling(code)
        ? first
        : undefined
    case 'deliberate':
      return undefined
  }
}

/** Lays out the samples of one file, in the style of that file. */
export async function restyle(
  samples: readonly Sample[],
  setup: Setup
): Promise<void> {
  const {inferStyle, keepLayout} = setup.options
  const style = styleOf(setup)

  for (let round = 0; round < mostRounds; round++) {
    const masked = new Map(
      samples.map((one) => [
        one,
        isScript(one.language) ? maskCode(one.code) : ''
      ])
    )
    const habits = new Map(
      [...masked].map(([one, text]) => [
        one,
        inferStyle === false ? {} : findCodeHabits(text)
      ])
    )
    const shared = sharedHabits([...habits.values()])

    function surroundingsOf(sample: Sample): Surroundings {
      if (!isScript(sample.language)) return {code: '', otherSamples: ''}
      const others = [...masked].flatMap(([one, text]) =>
        one === sample ? [] : text
      )
      return {
        code: style.code,
        otherSamples: others.join('\n').slice(0, mostCode)
      }
    }

    async function layOut(sample: Sample): Promise<string | undefined> {
      const draft = await (keepLayout
        ? draftIfAccidental(
            sample,
            style,
            {shared, own: habits.get(sample)!},
            () => surroundingsOf(sample)
          )
        : style.draft(sample, {...style.ofCode, ...shared}))
      return draft?.text === sample.code ? sample.code : draft?.confirm()
    }

    const answers = await Promise.all(
      samples.map((one) => layOut(one).catch(() => one.fallback))
    )
    const changed = samples.filter((one, index) => update(one, answers[index]))
    if (changed.length === 0 || (inferStyle === false && !keepLayout)) return
  }
}
