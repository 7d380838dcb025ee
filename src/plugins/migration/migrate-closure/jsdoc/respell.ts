import {orUndefined} from '../../../formatting/normalize-types/syntax/build.js'
import {
  hasOddNumber,
  printType
} from '../../../formatting/normalize-types/syntax/print.js'
import {parseWithPaths} from './module-paths.js'
import {translateType, type Translation} from './translate-type.js'

export interface Respelled {
  typeExpression: string
  /** The `=` of the type has to become brackets around the name. */
  optional: boolean
}

/** The text of a tag's type for TypeScript, or nothing if it cannot be read. */
export function respell(
  source: string,
  translation: Translation,
  takesBrackets: boolean
): Respelled | undefined {
  const parsed = parseWithPaths(source)
  if (!parsed || hasOddNumber(source)) return undefined
  let type = translateType(parsed, translation)
  if (parsed.optional && !takesBrackets) type = orUndefined(type)
  const printed = printType(type, {quote: "'", bracketSpacing: false})
  if (!printed) return undefined
  if (type === parsed.type && !parsed.optional)
    return {typeExpression: source, optional: false}
  const needsParentheses = parsed.rest && /\||=>/.test(printed)

  return {
    typeExpression:
      (parsed.rest ? '...' : '') +
      (needsParentheses ? `(${printed})` : printed),
    optional: parsed.optional && takesBrackets
  }
}
