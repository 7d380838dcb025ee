// JSDoc follows no imports. It links only a longname, such as `module:fleet/van~Van#open`.
import {
  resolveLink,
  type DocComment,
  type FileSummary,
  type ProjectSymbol,
  type ProjectView
} from '../../../pipeline/kit.js'
import {parseNamePath} from '../../../syntax/name-paths.js'

export interface Names {
  /** The longname of a type, or else the nearest name. A whole module may have none. */
  ofType(path: string): string | undefined
  /** The longname of what a link leads to, if the project has it. */
  ofTarget(target: string, comment: DocComment): string | undefined
  isClass(path: string): boolean
}

/** With one of these tags the author has named the symbol for JSDoc. */
const namingTag = /^(?:alias|name|memberof|global|exports|lends)$/i

const moduleOf = ({provides}: FileSummary): string | undefined =>
  provides.find((name) => name.startsWith('module:'))

function longnameOf(
  {index}: ProjectView,
  symbol: ProjectSymbol | undefined
): string | undefined {
  if (!symbol) return undefined
  const summary = index.summaryOf(symbol.file)!
  const module = moduleOf(summary)
  if (symbol.kind === 'module') return module

  const [root = ''] = symbol.name.split(/[.#~]/, 1)
  const members = symbol.name.slice(root.length)
  const owners = index.declaredIn(symbol.file, root)
  const tags = [symbol, ...owners].flatMap(({tags = []}) => tags)
  if (tags.some(({tag}) => namingTag.test(tag))) return undefined
  const isNameless = root === 'exports' || root === 'default'
  if (!module) return isNameless ? undefined : symbol.name
  if (isNameless || owners.some((one) => one.modifiers?.includes('default')))
    return module + members

  const isStatic =
    !owners.some(({isVirtual}) => isVirtual) &&
    summary.format === 'esm' &&
    summary.exports.some(([name, binding]) => name === root && !binding.from)
  return module + (isStatic ? '.' : '~') + symbol.name
}

export function createNames(view: ProjectView): Names {
  const {index, path: file} = view

  function symbolsOf(path: string): ProjectSymbol[] {
    if (/[:~#]/.test(path.replace(/^import\(.*\)/, ''))) return []
    return path.startsWith('import(')
      ? index.resolveTarget(path, file)
      : index.resolve(path, file)
  }

  return {
    ofType(path) {
      const longname = longnameOf(view, symbolsOf(path)[0])
      const {from, steps} = parseNamePath(path)
      if (longname || !path.startsWith('import(')) return longname ?? path
      // A default export is mostly named as its file is.
      const stem = /([\w$]+)(?:\.\w+)?$/.exec(from ?? '')?.[1]
      const names = steps.map(({name}) => (name === 'default' ? stem : name))
      return names.join('.') || stem
    },
    ofTarget: (target, comment) =>
      longnameOf(view, resolveLink(view, comment, target)[0]),
    isClass: (path) => symbolsOf(path).some(({kind}) => kind === 'class')
  }
}
