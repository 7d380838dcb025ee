// JSDoc's `module:a/b~C`, which a type may have wherever it may have a name.
import {memoize} from '../../../../pipeline/kit.js'
import {parseNamePath} from '../../../../syntax/name-paths.js'
import {
  mapType,
  parseType,
  type ParsedType
} from '../../../formatting/normalize-types/syntax/parse.js'

const pathOrString =
  /(?<![\w$]\.?)module:(?:"[^"]*"|[\w$@/-]+)(?:[.~#][\w$]+)*|"[^"]*"|'[^']*'/g

export const isModulePath = (name: string): boolean =>
  name.startsWith('module:')

/** In `{module:string}` and `(module:A) => B`, the word is a key. */
const isKey = (type: string, found: string, at: number): boolean =>
  !/[/~"]/.test(found) &&
  /\{|=>/.test(type) &&
  /[{(,;]\s*$/.test(type.slice(0, at))

export function replaceModulePaths(
  type: string,
  replace: (path: string) => string
): string {
  if (!type.includes('module:')) return type
  return type.replace(pathOrString, (found, at: number) =>
    isModulePath(found) && !isKey(type, found, at) ? replace(found) : found
  )
}

/** As `parseType`, with each module path as one name. */
export const parseWithPaths = memoize((source): ParsedType | undefined => {
  const paths = new Map<string, string>()
  const parsed = parseType(
    replaceModulePaths(source, (path) => {
      const mask = `$path${paths.size}$`
      paths.set(mask, path)
      return mask
    })
  )
  if (!parsed || paths.size === 0) return parsed
  const type = mapType(parsed.type, (node) =>
    node.type === 'JsdocTypeName' && paths.has(node.value)
      ? {...node, value: paths.get(node.value)!}
      : node
  )
  return {...parsed, type}
})

/** Makes a name of a file's or a folder's: `dateRange` of `date-range`. */
export const identifierOf = (word: string): string =>
  word
    .replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase())
    .replace(/^(?=\d)/, '_')

/** `ui.menu.Item` for `module:ui/menu~Item`, from whose parts an import is named. */
export function dottedNameOf(path: string): string {
  const {module = '', steps} = parseNamePath(path)
  return [...module.split('/'), ...steps.map(({name}) => name)]
    .map(identifierOf)
    .filter((part, at, parts) => part && part !== parts[at - 1])
    .join('.')
}
