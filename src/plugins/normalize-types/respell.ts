import {memoize} from '../../pipeline/kit.js'
import {
  arrayOf,
  bare,
  named,
  nameOf,
  orNull,
  orUndefined,
  parenthesized
} from '../types/build.js'
import {
  isWithinLimits,
  mapType,
  parseType,
  type Type,
  type TypeNode
} from '../types/parse.js'
import {hasOddNumber, printType, type TypeStyle} from '../types/print.js'

/** A type on one line if it was parsed, and else as it was written. */
export interface Spelling {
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

  return result.type === 'JsdocTypeNullable' &&
    /Name$|Undefined$/.test(result.element.type)
    ? orNull(result.element)
    : result
}

function has(type: Type, test: (node: TypeNode) => boolean): boolean {
  let found = false
  mapType(type, (node) => ((found ||= test(node)), node))
  return found
}

/** Closure and TypeScript disagree on where its result ends, so its text is not touched. */
const isClosureFunction = (node: TypeNode): boolean =>
  node.type === 'JsdocTypeFunction' && !node.arrow

/** A lone name has no other spelling. */
const unlessName =
  (respell: (source: string) => Spelling) =>
  (source: string): Spelling =>
    /^[A-Za-z_$][\w$.]*$/.test(source) && !source.endsWith('.')
      ? {text: source, optional: false, kind: 'printed'}
      : respell(source)

export interface Respeller {
  named(source: string): Spelling
  nameless(source: string): Spelling
  /** For a literal value. */
  value(source: string): string
}

export function createRespeller(
  modernize: boolean,
  style: TypeStyle
): Respeller {
  function respell(source: string, isNamed: boolean): Spelling {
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

  return {
    named: unlessName(memoize((source) => respell(source, true))),
    nameless: unlessName(memoize((source) => respell(source, false))),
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
