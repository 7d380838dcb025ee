// API Extractor looks a link up from the exports of the package, never from the
// comment's own scope, and wants a selector where a name has several declarations.
import type {
  ProjectIndex,
  ProjectSymbol,
  ProjectView,
  SymbolKind
} from '../../../pipeline/kit.js'
import {parseSteps} from '../../../syntax/name-paths.js'
import {toReference} from '../../shared/references.js'

const selectors: Partial<Record<SymbolKind, string>> = {value: 'variable'}

const kindOf = ({kind, codeKind}: ProjectSymbol): SymbolKind => codeKind ?? kind

const outermost = new WeakMap<ProjectIndex, string[]>()

/** The files that may be entry points, since no other file passes on their exports. */
function outermostFiles(index: ProjectIndex): string[] {
  if (!outermost.has(index)) {
    const inner = new Set(
      index.files.flatMap((path) =>
        index
          .exportsOf(path)
          .flatMap(({symbols}) => symbols.map(({file}) => file))
          .filter((file) => file !== path)
      )
    )
    outermost.set(
      index,
      index.files.filter((file) => !inner.has(file))
    )
  }

  return outermost.get(index)!
}

/** The name under which a user of the package finds a symbol. */
function exportedNameOf(
  {index, entryPoints}: ProjectView,
  symbol: ProjectSymbol
): string | undefined {
  const names = index.apiOf(entryPoints ?? outermostFiles(index)).get(symbol)
  if (!names) return undefined
  if (names.includes(symbol.name)) return symbol.name
  const name = names.find((one) => !/^default\b/.test(one))
  return name ?? (entryPoints ? names[0] : symbol.name)
}

/** What tells the declaration that is, or holds, a symbol from the others of its name. */
function selectorOf(
  declarations: ProjectSymbol[],
  symbol: ProjectSymbol
): string | undefined {
  const own = declarations.findLast(({line}) => line <= symbol.line)
  if (!own || declarations.length < 2) return undefined
  const kind = kindOf(own)
  if (declarations.some((other) => kindOf(other) !== kind))
    return selectors[kind] ?? kind
  // A getter and its setter count as one.
  return kind === 'value' ? undefined : String(declarations.indexOf(own) + 1)
}

/** How API Extractor names a symbol, if it can link to it. */
export function referenceTo(
  view: ProjectView,
  symbol: ProjectSymbol
): string | undefined {
  const name = exportedNameOf(view, symbol)
  if (!name || symbol.kind === 'module' || name.includes('~')) return undefined
  const declaredAs = (name: string): ProjectSymbol[] =>
    view.index.declaredIn(symbol.file, name).filter((one) => !one.isVirtual)
  const own = parseSteps(symbol.name)
  const steps = parseSteps(name)
  // It cannot look into `export * as`.
  if (steps.length !== own.length) return undefined
  const parts: string[] = []
  let path = ''

  for (const [at, {mark, raw}] of own.entries()) {
    const twin = at > 0 && path + (mark === '#' ? '.' : '#') + raw
    // Nor can it tell a static member from one of the instances.
    if (twin && declaredAs(twin).length > 0) return undefined
    path += mark + raw
    const part = toReference(steps[at]!.raw)
    if (!part || declaredAs(path).length === 0 || raw === 'constructor')
      return undefined
    const selector = selectorOf(declaredAs(path), symbol)
    parts.push(selector ? `(${part}:${selector})` : part)
  }

  return parts.join('.')
}
