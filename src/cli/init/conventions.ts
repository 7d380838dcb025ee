import type {Processor, Settings} from 'unified'
import type {Override, PluginEntry} from '../../config/types.js'
import {settingsOf} from '../../pipeline/kit.js'
import {commentLines} from '../../plugins/formatting/comment-lines.js'
import {grouped} from '../reports/summary.js'
import {leastExamples, type Survey, type Tally} from './survey.js'

/** One habit of a project. */
export interface Convention {
  name: string
  /** What was found, in words. */
  found: string
  /** What it takes to follow it, if the preset does not already. */
  settings?: Settings | false
  plugins?: PluginEntry[] | false
  override?: Override | false
  /** Patterns for the files to leave alone. */
  ignored?: string[]
  /** The spelling of a tag that nearly all use, where the preset has another. */
  differs?: string | false
  /** The files that the override is for. */
  overridden?: Set<string>
}

const sum = (numbers: Iterable<number>): number =>
  [...numbers].reduce((total, number) => total + number, 0)

export const share = (part: number, whole: number): string =>
  `${grouped(part)} of ${grouped(whole)}`

interface Leader<Choice> {
  choice: Choice
  /** Nearly all agree, so the rest are slips. Otherwise the project has several ways. */
  isClear: boolean
  evidence: string
}

const clearShare = 0.75

/** A spelling has no slips, so it takes fewer examples than a layout does. */
const leastSpellings = 2

/** The commonest choice, if there are enough examples to show a habit. */
function leaderOf<Choice>(
  tally: Tally<Choice>,
  least = leastExamples
): Leader<Choice> | undefined {
  const total = sum(tally.values())
  if (total < least) return undefined
  const [choice, votes] = [...tally].sort((a, b) => b[1] - a[1])[0]!
  const isClear = votes >= total * clearShare
  return {choice, isClear, evidence: `(${share(votes, total)})`}
}

/** The spellings that a processor would make one, by the one that it prefers. */
function synonymsIn(
  survey: Survey,
  processor: Processor
): Map<string, Tally<string>> {
  const {tags} = settingsOf(processor)
  const own = new Map(Object.entries(presetSynonyms(processor)))
  const groups = new Map<string, Tally<string>>()

  for (const [tag, votes] of survey.tags) {
    const usual = own.get(tag) ?? tags.get(tag)?.tag ?? tag
    groups.set(
      usual,
      (groups.get(usual) ?? new Map<string, number>()).set(tag, votes)
    )
  }

  return groups
}

const presetSynonyms = (processor: Processor): Record<string, string> =>
  processor.data('settings')?.normalizeTags?.synonyms ?? {}

export function spellings(survey: Survey, processor: Processor): Convention[] {
  return [...synonymsIn(survey, processor)].sort().flatMap(([usual, tally]) => {
    const leader = leaderOf(tally, leastSpellings)
    if (!leader || (tally.size === 1 && leader.choice === usual)) return []
    const {choice, isClear, evidence} = leader
    const used = [...tally.keys()].sort()
    // Such as the declaration files of a project whose sources write `@return`.
    const dissenting = survey.tagsOfFiles.filter(
      (own) => !own.has(choice) && used.some((tag) => own.has(tag))
    )

    if (!isClear || dissenting.length >= leastExamples) {
      const synonyms = Object.fromEntries(used.map((tag) => [tag, tag]))
      const found = `${used.map((tag) => `@${tag}`).join(' and ')}, mixed`
      return {name: 'Tag', found, settings: {normalizeTags: {synonyms}}}
    }

    // The preset's own rules for these spellings have to be turned round too.
    const renamed = Object.entries(presetSynonyms(processor)).flatMap(
      ([from, to]) => (to === usual ? from : [])
    )
    const synonyms = Object.fromEntries(
      [usual, ...renamed].map((tag) => [tag, choice])
    )

    return {
      name: 'Tag',
      found: `@${choice} ${evidence}`,
      differs: choice !== usual && choice,
      settings: choice !== usual && {normalizeTags: {synonyms}}
    }
  })
}

const marks = [
  {type: 'emphasis', name: 'Emphasis', usual: '_', length: 1},
  {type: 'strong', name: 'Strong', usual: '*', length: 2}
] as const

function emphasis(survey: Survey, preset: Settings): Convention[] {
  if (
    marks.some(
      ({type}) => leaderOf(survey[type], leastSpellings)?.isClear === false
    )
  )
    return [
      {
        name: 'Emphasis',
        found: 'mixed',
        plugins: [['normalizeEmphasis', false]]
      }
    ]

  return marks.flatMap(({type, name, usual, length}) => {
    const leader = leaderOf(survey[type], leastSpellings)
    if (!leader) return []
    const mark = leader.choice.repeat(length)
    const given = preset.normalizeEmphasis?.[type] ?? usual

    return {
      name,
      found: `${mark}text${mark} ${leader.evidence}`,
      settings: leader.choice !== given && {
        normalizeEmphasis: {[type]: leader.choice}
      }
    }
  })
}

function hang(survey: Survey, preset: Settings): Convention[] {
  const leader = leaderOf(survey.hangs)
  if (!leader) return []
  const {choice, isClear, evidence} = leader
  // No setting says this, and tags that have such a hang keep it.
  if (choice === 'aligned')
    return [{name: 'Hang', found: `under the text ${evidence}`}]
  // Without a clear majority, each file's own habit is the better guide.
  if (!isClear) return [{name: 'Hang', found: 'mixed'}]

  return [
    {
      name: 'Hang',
      found: `${choice || 'flush'} ${evidence}`,
      settings: choice !== (preset.wrap?.hangingIndent ?? 2) && {
        wrap: {hangingIndent: choice}
      }
    }
  ]
}

/** So many short comments, all framed alike, are a rule. */
const leastFrames = 20

function frames(survey: Survey, processor: Processor): Convention[] {
  const {single = 0, multiple = 0, long = 0} = Object.fromEntries(survey.frames)
  if (single + multiple === 0) return []
  const isOn = processor.attachers.some(([plugin]) => plugin === commentLines)
  const given = isOn
    ? (processor.data('settings')?.commentLines?.strategy ?? 'single')
    : 'keep'
  const only = single === 0 ? 'multiple' : multiple === 0 ? 'single' : 'keep'
  // At the new width, a long comment might be drawn onto one line.
  const isRule =
    single + multiple >= leastFrames && (only !== 'single' || long === 0)
  const strategy = only === given || isRule ? only : 'keep'

  return [
    {
      name: 'Short comments',
      found: `${grouped(single)} on one line, ${grouped(multiple)} on three`,
      settings: strategy !== given && {commentLines: {strategy}},
      plugins: strategy !== given && !isOn && ['commentLines']
    }
  ]
}

/** The evidence that a way which the preset would undo is too common to be a slip. */
function evidenceOfHabit<Choice>(
  tally: Tally<Choice>,
  choice: Choice,
  mostSlips = 1 - clearShare
): string | undefined {
  const [votes, total] = [tally.get(choice) ?? 0, sum(tally.values())]
  return votes >= leastExamples && votes > total * mostSlips
    ? `(${share(votes, total)})`
    : undefined
}

function openers(survey: Survey): Convention[] {
  const evidence = evidenceOfHabit(survey.openers, 'beside')
  if (!evidence) return []
  const found = `beside the opener ${evidence}`
  return [{name: 'First line', found, plugins: [['tidyGutter', false]]}]
}

function gaps(survey: Survey): Convention[] {
  // Closing a stray gap gains little, and closing a meant one undoes a table.
  const evidence = evidenceOfHabit(survey.gaps, 'wide', 0.05)
  if (!evidence) return []
  const settings = {normalizeTags: {spacing: false}}
  return [{name: 'Gaps in tags', found: `wide ${evidence}`, settings}]
}

/** The other presets write for a reader such as TSDoc, which has no `@return`. */
const freeToSpell = ['recommended', 'jsdoc']

/** All but the width, against what a processor does when it has no config. */
export function conventionsOf(
  survey: Survey,
  processor: Processor,
  presetName = 'recommended'
): Convention[] {
  const preset = processor.data('settings') ?? {}

  return [
    ...(freeToSpell.includes(presetName) ? spellings(survey, processor) : []),
    ...emphasis(survey, preset),
    ...hang(survey, preset),
    ...frames(survey, processor),
    ...(presetName === 'recommended'
      ? [...openers(survey), ...gaps(survey)]
      : [])
  ]
}
