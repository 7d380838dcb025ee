import {memoize} from '../../../pipeline/kit.js'
import {
  arrayOf,
  bare,
  named,
  nameOf,
  orNull,
  orUndefined,
  parenthesized
} from './syntax/build.js'
import {
  isWithinLimits,
  mapType,
  parseType,
  type Type,
  type TypeNode
} from './syntax/parse.js'
import {hasOddNumber, printType, type TypeStyle} from './syntax/print.js'

/** A type on one line if it was parsed, and else as it was written. */
export interface SpelledType {
  text: string
  /** Its `=` has to become brackets around the name. */
  optional: boolean
  /** `opaque` is not ours to lay out, and `unparsed` may be TypeScript all the same. */
  kind: 'printed' | 'unparsed' | 'opaque'
  /** The type as it was written, if only its layout changed. */
  source?: string
}

function modernized(type: Type): Type {
  const result = mapType(type, (node): TypeNode => {
    if (node.type === 'JsdocTypeAny') return named('any')
    if (node.type !== 'JsdocTypeGeneric' || node.meta.brackets !== 'angle')
      return node
    const [element, other] = node.elements
    // `Array<?T>` is not `?T[]`, and reads better than `(?T)[]`.
    const isMarked = /Nullable$|Unknown$/.test(element!.type)
    return nameOf(node.left) === 'Array' && !other && !isMarked
      ? arrayOf(element!)
      : node
  })

  const outer = bare(result)
  const element =
    outer.type === 'JsdocTypeNullable' ? bare(outer.element) : undefined
  return element && /Name$|Undefined$/.test(element.type)
    ? orNull(element)
    : result
}

function has(type: Type, test: (node: TypeNode) => boolean): boolean {
  let found = false
  mapType(type, (node) => ((found ||= test(node)), node))
  return found
}

/** Closure and TypeScript disagree on where the result of `function(): A|B` ends, so such a type is not touched. */
const isClosureFunction = (node: TypeNode): boolean =>
  node.type === 'JsdocTypeFunction' && !node.arrow

const name = String.raw`[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*`

/** Matches the types that are in their final spelling: names and imports, in unions, arrays and generics. */
function finishedType(quote: string): RegExp {
  const atom = String.raw`[!?]?(?!Array<)(?:${name}|import\(${quote}[\w@./-]+${quote}\)(?:\.${name})?)`
  const union = (member: string): string =>
    String.raw`${member}(?:\[\])*(?: \| ${member}(?:\[\])*)*`
  const generic = `${atom}(?:<${union(atom)}(?:, ${union(atom)})*>)?`
  return new RegExp(String.raw`^(?!\?[\w$]+$)${union(generic)}$`)
}

export interface Respeller {
  named(source: string): SpelledType
  nameless(source: string): SpelledType
  /** For a literal value. */
  value(source: string): string
}

export function createRespeller(
  modernize: boolean,
  style: TypeStyle
): Respeller {
  function respell(source: string, isNamed: boolean): SpelledType {
    const parsed = hasOddNumber(source) ? undefined : parseType(source)
    const written = source.trim()

    if (!parsed || (parsed.optional && !modernize)) {
      const optional = modernize && isNamed && written.endsWith('=')
      return {
        text: optional ? written.slice(0, -1) : written,
        optional,
        kind: isWithinLimits(source) ? 'unparsed' : 'opaque'
      }
    }

    const optional = parsed.optional && isNamed

    if (has(parsed.type, isClosureFunction)) {
      return {
        text: optional ? written.slice(0, -1) : written,
        optional,
        kind: 'opaque'
      }
    }

    let type = modernize ? modernized(parsed.type) : parsed.type
    if (parsed.optional && !isNamed) type = orUndefined(type)
    const printed = printType(type, style)
    if (printed === undefined)
      return {
        text: optional ? written.slice(0, -1) : written,
        optional,
        kind: 'unparsed'
      }
    if (!parsed.rest) return {text: printed, optional, kind: 'printed', source}
    const element = printType(arrayOf(parenthesized(bare(type))), style)!.slice(
      0,
      -'[]'.length
    )
    return {text: `...${element}`, optional, kind: 'printed', source}
  }

  const finished = finishedType(style.quote)

  /** Most types need no change, and recognizing those is much cheaper than parsing them. */
  function respeller(isNamed: boolean): (source: string) => SpelledType {
    const parse = memoize((source) => respell(source, isNamed))

    return function (source) {
      const optional = isNamed && modernize && source.endsWith('=')
      const text = optional ? source.slice(0, -1) : source
      return text.length < 500 && finished.test(text)
        ? {text, optional, kind: 'printed'}
        : parse(source)
    }
  }

  return {
    named: respeller(true),
    nameless: respeller(false),
    value(source) {
      if (source === '[]') return '[ ]'
      if (source === '[ ]') return source
      const parsed =
        hasOddNumber(source) || /[;*?!]/.test(source)
          ? undefined
          : parseType(source)
      return (
        (parsed && printType(parsed.type, {...style, separator: ','})) ?? source
      )
    }
  }
}
