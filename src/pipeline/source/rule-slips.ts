// A directive whose first word is no rule id opts out of everything, so a
// misspelt id would hide far more than its author meant.
import {distance} from 'fastest-levenshtein'
import type {VFile} from 'vfile'
import {leadingComments} from '../../syntax/file-header.js'
import {
  mayHaveIgnoreDirective,
  readIgnoreDirective,
  type IgnoreDirective
} from '../../syntax/ignore-directives.js'
import {endOf, startOf, type Estree} from './estree.js'
import type {Locator} from './locator.js'

/** The id that a word is nearly, also in ESLint's spelling `recomment/dead-link`. */
function meantBy(word: string, ids: string[]): string | undefined {
  const plain = word.toLowerCase().replace(/^recomment\/|\W+$|^\W+/g, '')
  return ids
    .filter((id) => distance(plain, id) <= Math.min(2, id.length / 4))
    .sort((a, b) => distance(plain, a) - distance(plain, b))[0]
}

function faultOf(
  {scope, argument}: IgnoreDirective,
  ids: string[]
): string | undefined {
  const words = argument.split(/[\s,:]+/).filter(Boolean)
  // What follows the first word that is no id is a reason.
  const word = scope === 'file' ? words[0] : words.find((w) => !ids.includes(w))
  const meant = word && meantBy(word, ids)
  if (!meant) return undefined
  return scope === 'file'
    ? `This directive takes no rule, and skips the whole file. To silence one rule, write \`recomment-off ${meant}\``
    : `Unknown rule \`${word}\` in this directive. Did you mean \`${meant}\`?`
}

/** Warns of each directive that was meant to name a rule, and does not. */
export function warnOfRuleSlips(
  file: VFile,
  text: string,
  {comments}: Estree,
  locate: Locator,
  knownRules: () => Map<string, unknown>
): void {
  if (!mayHaveIgnoreDirective(text)) return
  // An ignored file is not parsed, so only its header is known.
  const ranges =
    comments.length > 0
      ? comments.map((one) => [startOf(one), endOf(one)] as const)
      : leadingComments(text)

  for (const [start, end] of ranges) {
    const directive = readIgnoreDirective(text.slice(start, end))
    if (directive?.tool !== 'recomment' || !directive.argument) continue
    const fault = faultOf(directive, [...knownRules().keys()])
    if (!fault) continue
    file.message(fault, {
      place: {start: locate(start), end: locate(end)},
      source: 'recomment',
      ruleId: 'unknown-rule'
    })
  }
}
