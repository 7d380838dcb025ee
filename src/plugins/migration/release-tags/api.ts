// What the entry points say about the declarations of a file.
import {
  symbolNameOf,
  type Declaration,
  type ProjectSymbol,
  type ProjectView
} from '../../../pipeline/kit.js'

export interface Api {
  /**
   * Whether an entry point exports the declaration, or what it is a member of.
   */
  has(declaration: Declaration): boolean
  /** The parts that it merges with, other than those of its own name in its file. */
  siblingsOf(declaration: Declaration): ProjectSymbol[]
}

export function createApi(
  {index, path}: ProjectView,
  entryPoints: readonly string[]
): Api {
  const passedOn = index.passedOnBy(entryPoints)
  const named = (name: string | undefined): ProjectSymbol[] =>
    name ? index.declaredIn(path, name) : []

  function isPassedOn(name: string | undefined): boolean {
    if (!name) return false
    return (
      named(name).some((symbol) => passedOn.has(symbol)) ||
      isPassedOn(/^(.+)[.#]/.exec(name)?.[1])
    )
  }

  return {
    has: (declaration) => isPassedOn(symbolNameOf(declaration)),
    siblingsOf(declaration) {
      const own = named(symbolNameOf(declaration))
      const parts = own[0] ? index.partsOf(own[0]) : []
      return parts.filter((part) => !own.includes(part))
    }
  }
}
