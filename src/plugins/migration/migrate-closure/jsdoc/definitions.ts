// What TypeScript makes of the classes, enums and typedefs of a project.
import type {
  FileSummary,
  ProjectIndex,
  ProjectSymbol
} from '../../../../pipeline/kit.js'
import {identifierOf} from './module-paths.js'

export const rootOf = (name: string): string => name.split('.', 1)[0]!

export const capitalized = (word: string): string =>
  word.charAt(0).toUpperCase() + word.slice(1)

/** It is a `@typedef`, or will be one. */
export const isTypedef = ({
  kind,
  codeKind,
  isVirtual
}: ProjectSymbol): boolean =>
  (kind === 'type' || kind === 'enum') && Boolean(codeKind ?? isVirtual)

export const isClassLike = ({kind}: ProjectSymbol): boolean =>
  kind === 'class' || kind === 'interface'

export const isType = (symbol: ProjectSymbol): boolean =>
  isClassLike(symbol) || symbol.kind === 'type' || symbol.kind === 'enum'

/** It is written with `class` or `interface`, and not only tagged as one. */
export const isRealClass = (symbol: ProjectSymbol): boolean =>
  isClassLike(symbol) &&
  !symbol.isVirtual &&
  (symbol.codeKind ?? 'class') === 'class'

/** `const A = class {}`, whose name TypeScript 7 takes for a value only. */
export const isClassVariable = (symbol: ProjectSymbol): boolean =>
  isRealClass(symbol) &&
  Boolean(symbol.modifiers?.some((word) => /^(?:const|let|var)$/.test(word)))

/** TypeScript 7 has no type for a constructor function, or for `a.B = class {}`. */
export const isNamedClass = (symbol: ProjectSymbol): boolean =>
  isRealClass(symbol) && !withoutScope(symbol.name).includes('.')

export const importOf = (
  index: ProjectIndex,
  file: string,
  local: string
): FileSummary['imports'][number][1] | undefined =>
  index.summaryOf(file)?.imports.find(([name]) => name === local)?.[1]

/** A property of `exports`, of an instance or of a function's body is no namespace for types. */
export const withoutScope = (name: string): string =>
  name.replace(/^(?:exports\.|.*[#~])/, '')

/**
 * The name for the typedef of a declaration. `Box.Kind` would declare a
 * namespace `Box`, which takes the assigned properties from a function or a
 * class, and clashes with an import. There it is `BoxKind`. A default export
 * without a name gets that of its file.
 */
export function typedefNameOf(
  index: ProjectIndex,
  {file, name: declared}: Pick<ProjectSymbol, 'file' | 'name'>
): string {
  if (declared === 'default')
    return capitalized(
      identifierOf(/([^/]*?)(?:\/index)?(?:\.[^./]*)?$/.exec(file)![1]!)
    )
  const name = withoutScope(declared)
  const [root = '', ...rest] = name.split('.')
  if (rest.length === 0) return name
  const own = index.declaredIn(file, root)
  const isNamespace =
    !importOf(index, file, root) &&
    !(own.length > 0 ? own : index.resolve(root, file)).some(
      (owner) => isClassLike(owner) || owner.kind === 'function'
    )
  if (isNamespace) return name
  const joined = root + rest.map(capitalized).join('')
  const isTaken =
    importOf(index, file, joined) ??
    index.declaredIn(file, joined).some(({isVirtual}) => !isVirtual)
  return isTaken ? name.replaceAll('.', '_') : joined
}

/** The name of a type in its own file, after the migration. */
export const typeNameOf = (
  index: ProjectIndex,
  symbol: ProjectSymbol
): string =>
  isTypedef(symbol) && !symbol.isVirtual
    ? typedefNameOf(index, symbol)
    : withoutScope(symbol.name)

/** The type among the symbols of a name. That of a migrated enum stands beside it. */
export function typeAmong(
  index: ProjectIndex,
  symbols: ProjectSymbol[]
): ProjectSymbol | undefined {
  return (
    symbols.find(isType) ??
    symbols
      .flatMap((value) =>
        index.declaredIn(value.file, typedefNameOf(index, value))
      )
      .find(isTypedef)
  )
}

/** How many type arguments its `@template` tags ask for. */
export function arityOf({
  tags = [],
  typeParameters
}: ProjectSymbol): number | undefined {
  const templates = tags.filter(({tag}) => tag === 'template')
  return templates.length === 0 || templates.some(({optional}) => optional)
    ? undefined
    : typeParameters?.length
}
