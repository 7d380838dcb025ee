// Which declarations API Extractor wants a release tag on.
import type {Declaration, Root} from '../../../pipeline/kit.js'

export interface Selection {
  onlyExported?: boolean
  inherit?: boolean
}

/** The properties of `module.exports = {…}` are the module's exports. */
function parentOf({parent}: Declaration): Declaration | undefined {
  const isExportsObject =
    parent?.kind === 'assignment' &&
    parent.name!.endsWith('exports') &&
    /exports\s*(?:=\s*\{[^]*)?$/.test(parent.signature)
  return isExportsObject ? undefined : parent
}

/** Overloads, and a class, interface and namespace of one name, are one API item. */
function mergedDeclarations(declarations: Declaration[]): Declaration[][] {
  const groups = new Map<string, Declaration[]>()

  for (const declaration of declarations) {
    const key = `${declaration.parent?.position.start.offset} ${declaration.name ?? declaration.signature}`
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(declaration)
  }

  return [...groups.values()]
}

/** The API items of a file, each as the declarations that make it up. */
export function apiItemsOf(
  {declarations}: Root,
  {onlyExported = true, inherit = true}: Selection
): Declaration[][] {
  const names = new Set(
    declarations.filter(({parent}) => !parent).map(({name}) => name)
  )

  function isTaggable(declaration: Declaration): boolean {
    const {kind, exported, local, signature} = declaration
    if (
      local ||
      kind === 'export' ||
      kind === 'setter' ||
      (onlyExported && !exported)
    )
      return false
    // `exports.a = a` only points at the declaration that counts.
    if (
      kind === 'assignment' &&
      names.has(/= ([\w$]+)$/.exec(signature)?.[1] ?? '')
    )
      return false
    return !inherit || !parentOf(declaration)
  }

  return mergedDeclarations(declarations.filter(isTaggable))
}
