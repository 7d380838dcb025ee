// Reads a type in any mix of JSDoc's, Closure's and TypeScript's syntax.
import {anyOf} from '../../../patterns.js'
import {
  mapType,
  parseType,
  type ParsedType
} from '../../formatting/normalize-types/syntax/parse.js'

export interface ReadType extends ParsedType {
  /** Nothing had to be left out to read it. */
  isWhole: boolean
}

const token = anyOf(
  [
    /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/,
    // JSDoc's own paths, such as `module:fleet/van~Van` and `Van~Key`.
    /((?<![\w$])(?:module|external|event):[\w$@][\w$@/.~#:-]*(?<![.:])|[\w$][\w$.]*(?:[~#][\w$.]*[\w$])+)/,
    // A comment, or the bar before the first member of a union.
    /(\/\/.*|(?<=^|[(<:,=]|=>)\s*\|)/
  ],
  'g'
)

/** Puts `Object` for each object type, where most of what the parser rejects is. */
function withoutMembers(source: string): string {
  let depth = 0
  return source.replace(/"[^"]*"|'[^']*'|`[^`]*`|[^]/g, (part) => {
    if (part === '{') return depth++ === 0 ? 'Object' : ''
    if (part === '}') depth--
    return depth > 0 || part === '}' ? '' : part
  })
}

export function readType(source: string): ReadType | undefined {
  const paths = new Map<string, string>()
  let hasComment = false
  const masked = source.replace(token, (all, path?: string, noise?: string) => {
    hasComment ||= Boolean(noise?.startsWith('//'))
    if (!path) return noise ? ' ' : all
    const mask = `$path${paths.size}$`
    paths.set(mask, path)
    return mask
  })
  const whole = parseType(masked)
  const plain = masked.replace(/\b(?:readonly|abstract)\s+(?![:?])/g, '')
  const parsed = whole ?? parseType(plain) ?? parseType(withoutMembers(plain))

  return (
    parsed && {
      ...parsed,
      isWhole: Boolean(whole) && !hasComment,
      type: mapType(parsed.type, (node) =>
        node.type === 'JsdocTypeName' && paths.has(node.value)
          ? {...node, value: paths.get(node.value)!}
          : node
      )
    }
  )
}
