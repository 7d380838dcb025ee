// The test that every layout must pass: the sample still says what it said.
import {isScript} from './languages.js'
import {templatesOf} from './script-text.js'

/** A formatter moves comments and respells `1.50`, so order and zeros do not count. */
const wordsOf = (code: string): string =>
  [...code.replace(/[^\p{L}1-9]+/gu, '').toLowerCase()].sort().join('')

/** What another tool fills in, or the reader: `{{ a }}`, `<% a %>`, `${a}`, `...`. */
const placeholder = /\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|<\?.*?\?>|\$\{.*?\}|\.\.\./g

/** In a script, `{{` may open an object in JSX, whose inside is code. */
const scriptPlaceholder = /\{\{|\.\.\./g

const withoutLayout = (code: string): string => code.replace(/[\s;,'"()]+/g, '')

/** Text in which each space counts, though the formatter may not know it. */
const literalsOf = (code: string, language: string): string[] => [
  ...(code.match(isScript(language) ? scriptPlaceholder : placeholder) ?? []),
  ...templatesOf(code).map((text) => text.replace(/\$\{[^}]*/g, withoutLayout))
]

/**
 * A sample can be for any tool in any language, but tools name their directives
 * alike: `@ts-ignore`, `lint-disable-line`, `node:coverage ignore next`.
 */
const directive =
  /(?:\/\/|\/\*|#|<!--)\s*(?:\$Flow|noqa\b|(?:\w+:)?[@\w-]+[-: ] ?(?:ignore|disable|expect|suppress)\b|[@\w-]+-line\b)/

/** Each directive with the code in its reach: its own line, or else the next. */
function directivesOf(code: string): string[] {
  const lines = code.split('\n').filter((line) => line.trim())

  return lines.flatMap((line, index) => {
    const start = line.search(directive)
    if (start === -1) return []
    const isAlone = /^[\s{]*$/.test(line.slice(0, start))
    const next = isAlone
      ? lines.slice(index + 1).find((next) => !/^\s*(?:\/\/|#)/.test(next))
      : ''
    return withoutLayout(line + (next ?? ''))
  })
}

const meaningOf = (code: string, language: string): string =>
  JSON.stringify([
    wordsOf(code),
    literalsOf(code, language),
    directivesOf(code)
  ])

/** Whether two texts have the same words, literal text and reach of directives. */
export const meansTheSame = (
  before: string,
  after: string,
  language: string
): boolean =>
  before === after || meaningOf(before, language) === meaningOf(after, language)
