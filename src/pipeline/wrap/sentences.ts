// What the words at a line break say about it. Each test asks for evidence that
// a sentence goes on, so that a shape which nobody foresaw keeps its lines.
import {setOf} from '../../patterns.js'
import {trimEnd, trimStart} from '../text.js'
import type {Prose, Row} from './prose.js'

/**
 * Whether a word is a name, such as `Promise`, whose capital does not show that
 * a sentence starts.
 */
export type IsName = (word: string) => boolean

/**
 * No sentence ends with one of these words, so a line that does goes on below.
 */
const unfinished = setOf(`a an the and or but nor of than as if whether which
  whose its their your our each every any per via into is are be will would can
  could should must may might`)

/** A sentence can end with one of these, but then no word in lower case follows. */
const prepositions = setOf('to for with in on at by from')

/** These words are never names, so with a capital they open a sentence. */
const openers = setOf(`a an the if when this these that those it its you we
  they there see note otherwise for in to by use all any each no not and but or`)

/**
 * Finds the names in a text. A word with a capital is one if it follows a word
 * in lower case somewhere, as in "returns a Promise". The words of a Title Like
 * This do not count.
 */
export function createNameTest(text: string): IsName {
  const answers = new Map<string, boolean>()

  function isName(word: string): boolean {
    for (let at = 0; (at = text.indexOf(word, at + 1)) > 0;) {
      if (text[at - 1] !== ' ') continue
      if (/\p{Ll}/u.test(text.charAt(at + word.length))) continue
      const before = text.slice(Math.max(0, at - 30), at - 1)
      if (/(?<!\p{L})\p{Ll}\p{L}*$/u.test(before)) return true
    }

    return false
  }

  return (word) =>
    answers.get(word) ??
    answers.set(word, word.length > 1 && isName(word)).get(word)!
}

const plainWord = /^[("'“‘*_]*\p{L}[\p{L}'’/-]*[)"'”’*_.,;:!?]*$/u

const tokensOf = (mask: string): string[] => mask.trim().split(/[ \t]+/)

const formula = /[=+*<>|&^]|\w[([]/

/** Whether a row is mostly words. `a = b * (c + d)` and `f(a, b) -> c` are not. */
export function readsAsProse({mask}: Row): boolean {
  if (!formula.test(mask)) return true
  let lead = 0

  for (const token of tokensOf(mask)) {
    if (token.includes('\0')) continue
    if (plainWord.test(token)) lead += token.length > 1 ? 2 : 0
    else lead -= formula.test(token) ? 3 : 0
  }

  return lead >= 0
}

/** `1a.`, `2.1`, `(b)` and `•`: the mark of a step, with the space after it. */
const step = /^(?:\d+[a-z]?[.)]|\d+(?:\.\d+)+[.)]?|\(?\w{1,3}\)|[•·◦‣]) +/

/** `key: value`, `key - value`, `key = value` and the like. */
const entry = /^\S+(?: ?:| [-–—]+| [-=]>| =)(?: |$)/

/** How far the text of a step stands from the start of its row. */
export const stepWidth = ({mask}: Row): number =>
  step.exec(trimStart(mask))?.[0].length ?? 0

export const isEntry = (row: Row | undefined): boolean =>
  row !== undefined && entry.test(trimStart(row.mask).slice(0, 60))

/** `<warn>This is slow.</warn>`: an element that opens with a sentence of its own. */
const callout = /^[ \t]*<(?!code|tt|var|a\b)\w+>\p{Lu}\p{Ll}* /u

/** The full stop of "e.g." ends nothing. */
const leadIn = /^\(?(?:e\.?g|i\.?e|vs|cf)\.,?$/i

/** Whether a sentence, or a remark in brackets, starts between two words. */
export const opensClause = (before: Prose, after: Prose): boolean =>
  after.mask.startsWith('(') ||
  (/[.!?;]$/.test(before.mask) && !leadIn.test(before.mask))

type Ending = 'open' | 'preposition' | 'comma' | 'closed' | 'unknown'

function endingOf({mask}: Row): Ending {
  const last = tokensOf(trimEnd(mask).slice(-40)).at(-1)!
  if (unfinished.has(last.replace(/^\(/, '').toLowerCase())) return 'open'
  if (leadIn.test(last)) return 'open'
  // In `…is set. For`, the last word has only just opened a sentence.
  if (/[.!?] \p{Lu}\p{Ll}*$/u.test(trimEnd(mask).slice(-40))) return 'open'
  if (prepositions.has(last)) return 'preposition'
  if (last.endsWith(',')) return 'comma'
  return /[.!?:][)"'”’*_\]]*$/.test(last) ? 'closed' : 'unknown'
}

type Opening = 'word' | 'name' | 'opener' | 'other'

function openingOf(first: string, isName: IsName): Opening {
  // Code spans, links and inline tags.
  if (/^[("']?\0/.test(first)) return 'name'
  if (!/^[("'“‘*_]*[\p{L}\d$][\p{L}\d'’/._-]*(?:\(\))?[^\w([]*$/u.test(first))
    return 'other'
  const word = /[\p{L}\d$]+/u.exec(first)![0]
  if (/^\p{Ll}+$/u.test(word)) return 'word'
  if (openers.has(word.toLowerCase())) return 'opener'
  return /^\p{Lu}\p{Ll}*$/u.test(word) && !isName(word) ? 'other' : 'name'
}

/**
 * Whether two rows open the same way, which makes them items of a list: "true
 * if a" above "true if b", or "`a` if so," above "`b` if not".
 */
function opensAlike(above: Row, row: Row, ending: Ending): boolean {
  if (
    ending === 'comma' &&
    [above, row].every(({mask}) =>
      /^[ \t]*\0+,? [^\0]|^[ \t]*\0+,?$/.test(mask)
    )
  )
    return true
  const [one, other] = [above, row].map(
    ({text}) => tokensOf(text.slice(0, 200))[0]!
  )
  const isCommon = [openers, unfinished, prepositions].some((set) =>
    set.has(one!)
  )
  // A row in which a sentence ends is running prose, whatever it opens with.
  return one === other && !isCommon && !/\S[.!?] +\S/.test(above.mask)
}

/**
 * Whether a paragraph is a few notes, with no capital and no punctuation. Its
 * line breaks are then all that ends a statement.
 */
export const isNotes = (rows: readonly Row[]): boolean =>
  /^\p{Ll}+ /u.test(rows[0]!.mask) &&
  rows.every(({mask}) => !/[.!?](?:\s|$)/.test(mask))

export const endsOpenly = (row: Row): boolean => endingOf(row) !== 'unknown'

/** Whether the sentence of a row may go on below, though that is not sure. */
export function mayContinue(above: Row, row: Row): boolean {
  const ending = endingOf(above)
  if (ending === 'open') return true
  if (ending === 'closed' || opensAlike(above, row, ending)) return false
  if (ending !== 'unknown') return true
  if (stepWidth(row) > 0 || isEntry(row) || callout.test(row.text)) return false
  const [first = ''] = tokensOf(row.mask.slice(0, 200))
  return openingOf(first, () => false) !== 'opener'
}

/**
 * Whether a row surely goes on with the sentence of the row above.
 *
 * @param isFull - The row above had no room for the first word of this one.
 */
export function continuesSentence(
  above: Row,
  row: Row,
  isFull: boolean,
  isName: IsName
): boolean {
  const ending = endingOf(above)
  const [first = ''] = tokensOf(row.mask.slice(0, 200))
  const opening = openingOf(first, isName)
  if (ending === 'closed' || opening === 'opener') return false
  if (ending !== 'open' && callout.test(row.text)) return false

  if (stepWidth(row) > 0 || isEntry(row)) {
    // A row can look like a label and still go on with a sentence, as
    // "following: a, b" does below "Takes the", or "changes:" below "It then".
    const isLeadIn = row.mask.trim() === first && /\p{Lu}/u.test(above.mask)
    const goesOn = ending === 'open' || isLeadIn
    return goesOn && isFull && opening === 'word' && !isEntry(above)
  }

  if (ending === 'open') return true
  if (opensAlike(above, row, ending)) return false
  if (ending === 'preposition' && opening === 'word') return true
  // Both rows have a full stop in mid-line, so this author ends sentences with
  // one. The row above has none at its end, so its sentence goes on.
  const isPunctuated =
    /^\p{Lu}\p{Ll}+$/u.test(first) &&
    /\p{Ll}$/u.test(trimEnd(above.mask)) &&
    [above, row].every(({mask}) => /\p{Ll}\. \p{Lu}/u.test(mask))
  return isFull && (opening !== 'other' || ending === 'comma' || isPunctuated)
}
