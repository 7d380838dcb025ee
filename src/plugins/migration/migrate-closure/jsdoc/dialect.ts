// `{Shape}` may be null to Closure, and is also what `{!Shape}` becomes. So what a
// bare name means depends on whether its file has been migrated.
import type {FileSummary, TagSummary} from '../../../../pipeline/kit.js'
import {
  hasOddNumber,
  printType
} from '../../../formatting/normalize-types/syntax/print.js'
import {parseWithPaths} from './module-paths.js'

/** A file shows no sign of either if both would write it the same. */
export type Dialect = 'closure' | 'typescript' | 'either'

const typedModifiers = new Set(
  'const constant define package private protected public'.split(' ')
)

/** Only what the migration is sure to remove counts, or a second run would add to the first. */
function isClosureOnly({tag, typeExpression}: TagSummary): boolean {
  if (tag === 'return' || tag.toLowerCase() === 'inheritdoc') return true
  if (typeExpression === undefined) return false
  if (typedModifiers.has(tag)) return true
  const bare = typeExpression.replace(/"[^"]*"|'[^']*'/g, '')
  if (!/[!?*]|=\s*$|\bfunction\s*\(|\.<|\bObject</.test(bare)) return false
  const parsed = parseWithPaths(typeExpression)

  return Boolean(
    parsed?.isClosure &&
    !hasOddNumber(typeExpression) &&
    printType(parsed.type, {quote: "'", bracketSpacing: false})
  )
}

const isTypeScriptOnly = ({tag, typeExpression = ''}: TagSummary): boolean =>
  tag === 'import' || /=>|\bimport\(/.test(typeExpression)

export function typeSyntaxOfTags(tags: readonly TagSummary[]): Dialect {
  if (tags.some(isTypeScriptOnly)) return 'typescript'
  return tags.some(isClosureOnly) ? 'closure' : 'either'
}

const dialects = new WeakMap<FileSummary, Dialect>()

/** That of another file, by the comments that the index has. */
export function typeSyntaxOfSummary(summary: FileSummary): Dialect {
  const dialect =
    dialects.get(summary) ??
    typeSyntaxOfTags(
      summary.symbols.flatMap(({tags = [], comment = ''}) =>
        /@return\b/.test(comment) ? [...tags, {tag: 'return'}] : tags
      )
    )
  dialects.set(summary, dialect)
  return dialect
}
