// Writes the type of a tag as code.
import type {BlockTag} from '../pipeline/kit.js'
import type {Style} from './code/style.js'
import type {TypeImports} from './type-imports.js'
import {isTypeSyntax, withoutJsdocSyntax} from './type-syntax.js'

/** A type that was broken to fit a comment is joined, if it is no longer than this. */
const joinedWidth = 60

/** Whether a type needs parentheses before `[]` or in a union. */
const isLoose = (type: string, operators: RegExp): boolean => {
  let outer = type.replace(/=>/g, '→').replace(/"[^"]*"|'[^']*'/g, '')
  for (let last; last !== outer;) {
    last = outer
    outer = outer.replace(/[<({[][^<>(){}[\]]*[>)}\]]/g, '')
  }
  return operators.test(outer)
}

export const arrayOf = (type: string): string =>
  isLoose(type, /[\s|&→]/) ? `(${type})[]` : `${type}[]`

export function orUndefined(type: string): string {
  if (/(?:^|\| ?)undefined$|^(?:any|unknown)$/.test(type)) return type
  return `${isLoose(type, /[→?]/) ? `(${type})` : type} | undefined`
}

export class TypeWriter {
  constructor(
    private readonly style: Style,
    readonly imports: TypeImports
  ) {}

  /** Gives the strings in some code the quotes of the file. */
  requote(code: string): string {
    const {quote} = this.style
    return code.replace(
      /`[^`]*`|\/\/.*|(["'])((?:\\.|(?!\1).)*)\1/g,
      (all, own?: string, inner?: string) =>
        own && !/["'\\]/.test(inner!) ? quote + inner + quote : all
    )
  }

  #padded(type: string): string {
    if (!this.style.padding || type.includes('//')) return type
    return type.replace(
      /"[^"]*"|'[^']*'|`[^`]*`|\{(?=[^\s}])|(?<=[^\s{])\}/g,
      (part) => (part === '{' ? '{ ' : part === '}' ? ' }' : part)
    )
  }

  #joined(type: string): string {
    const {padding} = this.style
    const line = type
      .replace(/[,;]?\s*\n\s*\}/g, `${padding}}`)
      .replace(/\{\s*\n\s*/g, `{${padding}`)
      .replace(
        /(?:^|(?<=[(<[]))\s*\n?\s*\| |(?<=[(<[])\s*\n\s*|,?\s*\n\s*(?=[)>\]])/g,
        ''
      )
      .replace(/\s*\n\s*/g, ' ')
    return line.length <= joinedWidth ? line : type
  }

  /**
   * A type as code, unless it is no valid TypeScript.
   *
   * @param keepsObjects - An object type of several lines stays so, as suits a type alias.
   */
  write(source: string | undefined, keepsObjects = false): string | undefined {
    if (!source?.trim() || !isTypeSyntax(source)) return undefined
    const type = this.#padded(
      this.requote(this.imports.shorten(withoutJsdocSyntax(source.trim())))
    )
    // What follows a line comment would be part of it.
    if (/\/\/.*$/.test(type.replace(/"[^"]*"|'[^']*'/g, ''))) return undefined
    if (!type.includes('\n') || type.includes('//')) return type
    const inner = type.replace(/<\n(?:[^<>{}]|<[^<>\n]*>)*>/g, (list) =>
      this.#joined(list)
    )
    const joined =
      keepsObjects && inner.includes('{\n') ? inner : this.#joined(inner)
    return isTypeSyntax(joined) ? joined : type
  }

  /** The type of a tag. TypeScript also reads `@type T`, with no braces. */
  of(tag: BlockTag | undefined): string | undefined {
    if (!tag || tag.unreadable) return undefined
    return this.write(tag.typeExpression ?? tag.value)
  }
}
