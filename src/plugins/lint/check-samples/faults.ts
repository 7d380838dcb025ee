// Whether a sample parses. Samples are often fragments, so each gets several readings.
import type * as Jsonc from 'jsonc-parser'
import {findSyntaxFault, type SyntaxFault} from '../../../pipeline/kit.js'
import {anyOf} from '../../../patterns.js'
import onDemand from '../../../platform/on-demand.cjs'
import {withoutText} from '../../shared/samples.js'
import {depthOf, pairsUp} from './brackets.js'

type Parse = (code: string) => SyntaxFault | undefined

export interface Language {
  name: string
  parsers: Parse[]
  /** What a fragment may stand in, with `%` in its place. */
  frames: string[]
}

const script =
  (dialect: Parameters<typeof findSyntaxFault>[1]): Parse =>
  (code) =>
    findSyntaxFault(code, dialect)

const json =
  (allowTrailingComma: boolean): Parse =>
  (code) => {
    const {parse, printParseErrorCode} = onDemand.jsoncParser()
    const errors: Jsonc.ParseError[] = []
    parse(code, errors, {allowTrailingComma, allowEmptyContent: true})
    if (!errors[0]) return undefined
    const words = printParseErrorCode(errors[0].error).replace(
      /\B[A-Z]/g,
      (letter) => ` ${letter.toLowerCase()}`
    )
    return {message: words, offset: errors[0].offset}
  }

const scriptFrames = [
  'async function* _() {%}', // `yield a`
  '_([%])', // `{a: 1, b: 2}`
  '_({%})', // `a: 1, b: 2`
  'class _ extends _ {%}', // `get a() {}`
  'switch (_) {%}', // `case 1:`
  '_ %', // `.then(a)`
  '<_ % />', // `onClick={() => a}`
  '% {}', // `function a(b)`
  '% class _ {}' // `@sealed`
]
const typeFrames = ['type _ = %', 'interface _ {%}', 'function _(%) {}']
const dataFrames = ['{%}', '[%]']

export const javaScript: Language = {
  name: 'JavaScript',
  parsers: [script('jsx')],
  frames: scriptFrames
}

export const typeScript: Language = {
  name: 'TypeScript',
  parsers: [script('ts'), script('tsx'), script('dts')],
  frames: [...scriptFrames, ...typeFrames]
}

export function languageOf(label: string): Language | undefined {
  if (/^(?:javascript|[cm]?js|jsx)$/.test(label)) return javaScript
  if (/^(?:typescript|[cm]?ts|tsx)$/.test(label)) return typeScript
  if (!/^jsonc?$/.test(label)) return undefined
  return {name: 'JSON', parsers: [json(label === 'jsonc')], frames: dataFrames}
}

/** The signs by which an author says that a sample is a sketch. */
const sketch = anyOf(
  [
    /\.{3}(?![\p{ID_Continue}$[{('"`])|…/u, // `f(...)`, but not `f(...rest)`
    /^[ \t]*\.{3}[a-z]+ [a-z]/, // `...more code`
    /=[ \t]*\/\//, // `const a = // yours`
    /:\s*\/\/\s*[\w$]+:/, // `a: // yours`, and then the next key
    /[=(,:] ?<[\w -]+>[ \t]*(?:[;,)]|$)/, // `connect(<your key>)`
    /\w ?\[, ?[\w.]+\]/, // `f(a[, b])`
    /\) +(?:=|<[-=]>|≡|≅) /, // A law, such as `f(f(a)) = a`.
    /^[ \t>]*[=-]>/, // A result on a line of its own.
    /\\[*@]|&#\d+;\*|\*&#\d+;/, // An escape for the comment around it.
    /^[ \t]*@[\w$]+\(.*\)\./, // `@a().b()`, a decorator that only Babel reads.
    /\/\*/, // A block comment, which cannot be closed inside another.
    /^> / // A session in a console.
  ],
  'mu'
)

/** Strings and comments, in which three dots are only text. */
const text = /(['"`])(?:\\.|(?!\1)[^\\\n])*\1|(?<=\/\/).*/g

function parses(code: string, {parsers, frames}: Language): boolean {
  const open = code.replace(/[;,]\s*$/, '')
  const readings = [
    code,
    ...frames.map((frame) => frame.replace('%', () => `${open}\n`))
  ]
  return readings.some((reading) => parsers.some((parse) => !parse(reading)))
}

/** Whether a sample is a row of fragments, as of a call and its result. */
function parsesInParts(code: string, language: Language): boolean {
  // A part starts at the margin, with something that cannot continue the last.
  const parts = code.split(/\n(?=[^\s)\]}.]|\n)/)
  let pending = ''
  // Each try parses all that is pending.
  if (parts.length > 200) return false

  for (const part of parts) {
    pending += `${part}\n`
    if (parses(pending, language)) pending = ''
  }

  return pending === ''
}

/** The reading that got furthest is the one that was meant. */
function furthestFault(code: string, {parsers, frames}: Language): SyntaxFault {
  const plain = parsers.slice(0, 2).map((parse) => parse(code)!)
  const framed = frames.flatMap((frame) => {
    const fault = parsers[0]!(frame.replace('%', () => `${code}\n`))
    const offset = (fault?.offset ?? Infinity) - frame.indexOf('%')
    // Past the sample, the fault is in the frame.
    return fault && offset < code.length ? {...fault, offset} : []
  })
  return [...plain, ...framed].reduce((best, one) =>
    one.offset > best.offset ? one : best
  )
}

/** The code after each edit of one mark at a fault. */
function repairsOf(code: string, at: number): string[] {
  const [before, after] = [code.slice(0, at), code.slice(at)]
  const rest = after.replace(/^(?:await\b|[^\w\s])/, '')
  // At the margin, a comma would join a label to what it prints: `Error {a: 1}`.
  const marks = depthOf(withoutText(before)) > 0 ? ['', ',', ':', '=>'] : ['']
  return [
    before.replace(/[^\w\s](?=\s*$)/, '') + after,
    ...marks.flatMap((mark) => [before + mark + after, before + mark + rest])
  ]
}

/**
 * Whether slips of the hand explain a fault: brackets or quotes do not pair up,
 * or two edits of a mark mend it. Any other code is a notation of its author's.
 */
export function isSlip(code: string, language: Language): boolean {
  if (!pairsUp(code)) return true
  const offsetOf = (one: string): number =>
    parses(one, language) ? Infinity : furthestFault(one, language).offset

  for (
    let edits = 2, at = offsetOf(code);
    edits > 0 && at < Infinity;
    edits--
  ) {
    const repairs = repairsOf(code, at)
    const offsets = repairs.map(offsetOf)
    at = Math.max(...offsets)
    code = repairs[offsets.indexOf(at)]!
  }

  return parses(code, language)
}

export function faultOf(
  code: string,
  language: Language
): SyntaxFault | undefined {
  if (!language.parsers[0]!(code)) return undefined
  const bare = code.replace(text, (_, quote = '') => quote + quote)
  // Twoslash has a comment for the errors that it expects.
  if (sketch.test(bare) || code.includes('// @errors:')) return undefined
  // In `f({ // yours })`, the comment only holds a place.
  if (/[({[] *\/\/[^\n({[]*[)}\]][);]*$/m.test(code)) return undefined
  if (parses(code, language) || parsesInParts(code, language)) return undefined
  const fault = furthestFault(code, language)
  // A sample may break off with `// ...`.
  if (fault.offset >= code.length && /\/\/\s*(?:\.{3}|…)\s*$/.test(code))
    return undefined
  // `f(1) => 2` shows a result.
  return /^\s*(?:[=-]+>|[→⇒])|^>\s/.test(code.slice(fault.offset))
    ? undefined
    : fault
}
