import {
  mayHaveIgnoreDirective,
  readIgnoreDirective,
  type IgnoreDirective
} from '../../syntax/ignore-directives.js'
import type {Silence, Source} from '../tree.js'
import {endOf, startOf, type Estree} from './estree.js'
import {ignoredNodes} from './ignored-nodes.js'

type Range = [start: number, end: number]

interface Comment {
  start: number
  end: number
  isDoc: boolean
  directive: IgnoreDirective | undefined
  /** The rules that its directive is limited to. */
  rules: string[]
}

/** The ids that an argument opens with. Other words are a reason: `recomment-ignore hand-aligned`. */
function rulesIn(argument: string, known: Pick<Set<string>, 'has'>): string[] {
  const words = argument.split(/[\s,:]+/).filter(Boolean)
  const other = words.findIndex((word) => !known.has(word))
  return other === -1 ? words : words.slice(0, other)
}

/** The doc comment after a directive, or else where the code starts. Plain comments may stand between. */
function nextAfter(text: string, comments: Comment[], index: number): Range {
  const space = /\s*/y

  for (; ; index++) {
    space.lastIndex = comments[index]!.end
    space.test(text)
    const next = comments[index + 1]
    if (next?.start !== space.lastIndex)
      return [space.lastIndex, space.lastIndex]
    if (next.isDoc) return [next.start, next.end]
  }
}

/** The start offsets of the doc comments that the directives which `counts` exempt. */
function exemptBy(
  text: string,
  comments: Comment[],
  counts: (directive: IgnoreDirective) => boolean
): Set<number> {
  const starts = new Set<number>()
  let isOff = false
  let ignoreEnd: number | undefined

  for (const {start, end, isDoc, directive, rules} of comments) {
    const scope =
      directive && rules.length === 0 && counts(directive)
        ? directive.scope
        : undefined
    if (scope === 'file') return new Set(comments.map(({start}) => start))
    const follows =
      ignoreEnd !== undefined && text.slice(ignoreEnd, start).trim() === ''
    if (isDoc && (isOff || follows)) starts.add(start)
    isOff = scope === 'off' || (isOff && scope !== 'on')
    // Other plain comments may stand between the directive and its comment.
    ignoreEnd = scope === 'next' || (follows && !isDoc) ? end : undefined
  }

  return starts
}

function silencesIn(text: string, comments: Comment[]): Silence[] {
  const silences: Silence[] = []
  const open = new Set<Silence>()

  comments.forEach(({start: at, directive, rules}, index) => {
    if (directive?.tool !== 'recomment') return

    if (directive.scope === 'on') {
      for (const silence of open) {
        if (rules.length > 0 && !rules.includes(silence.rule)) continue
        silence.end = at
        open.delete(silence)
      }

      return
    }

    for (const rule of rules) {
      const [start, end] =
        directive.scope === 'next'
          ? nextAfter(text, comments, index)
          : [at, text.length]
      silences.push({rule, start, end})
      if (directive.scope === 'off') open.add(silences.at(-1)!)
    }
  })

  return silences
}

/**
 * What a file's directives exempt from formatting, from checks, and from single rules.
 *
 * @param knownRules - Is called only if a directive has an argument.
 */
export function readIgnores(
  text: string,
  estree: Estree,
  knownRules: () => Pick<Set<string>, 'has'>
): Pick<Source, 'ignored' | 'stillChecked' | 'silenced'> {
  if (!mayHaveIgnoreDirective(text)) return {ignored: []}

  const comments = estree.comments.map((comment): Comment => {
    const [start, end] = [startOf(comment), endOf(comment)]
    const directive = readIgnoreDirective(text.slice(start, end))
    const rules =
      directive?.tool === 'recomment' &&
      directive.scope !== 'file' &&
      directive.argument
        ? rulesIn(directive.argument, knownRules())
        : []
    return {start, end, isDoc: text.startsWith('/**', start), directive, rules}
  })

  const nodes = ignoredNodes(text, estree)
  const byAny = exemptBy(text, comments, () => true)
  const byOurs = exemptBy(
    text,
    comments,
    ({tool, scope}) => tool === 'recomment' || scope === 'on'
  )
  const ignored = comments
    .filter(
      ({start, end, isDoc}) =>
        byAny.has(start) ||
        (isDoc && nodes.some(([from, to]) => from <= start && end <= to))
    )
    .map(({start}) => start)

  return {
    ignored,
    stillChecked: ignored.filter((start) => !byOurs.has(start)),
    silenced: silencesIn(text, comments)
  }
}
