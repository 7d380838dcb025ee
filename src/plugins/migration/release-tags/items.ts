// Which declarations API Extractor wants a release tag on.
import type {Declaration, Root} from '../../../pipeline/kit.js'
import type {Api} from './api.js'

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

/** `declare global` and `declare module './a'` hold parts of what is declared elsewhere. */
const isAugmentation = (declaration: Declaration | undefined): boolean =>
  declaration?.kind === 'namespace' &&
  /^(?:declare\s+)?(?:global$|module\s+['"]\.)/.test(declaration.signature)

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
  {onlyExported = true, inherit = true}: Selection,
  api?: Api
): Declaration[][] {
  const names = new Set(
    declarations.filter(({parent}) => !parent).map(({name}) => name)
  )

  function isTaggable(declaration: Declaration): boolean {
    const {kind, exported, local, signature, parent} = declaration
    if (api && isAugmentation(parent)) return true
    if (
      local ||
      kind === 'export' ||
      kind === 'setter' ||
      (onlyExported && !(exported && (api?.has(declaration) ?? true)))
    )
      return false
    // In `exports.a = a`, the tag belongs on the declaration of `a`.
    if (
      kind === 'assignment' &&
      names.has(/= ([\w$]+)$/.exec(signature)?.[1] ?? '')
    )
      return false
    return !inherit || !parentOf(declaration)
  }

  return mergedDeclarations(declarations.filter(isTaggable))
}
