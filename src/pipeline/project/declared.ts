// Declarations as a `.d.ts` file lists them. Elsewhere in the index, `const b = a`
// stands for `a`; here, `b` is a declaration of its own.
import type {Modules} from './modules.js'
import {isRelative} from './paths.js'
import {Resolver} from './resolver.js'
import {addTo, type Tables} from './tables.js'
import type {ProjectSymbol} from './types.js'

export class Declared {
  #tables: Tables
  #resolver: Resolver
  #modules: Modules
  #passedOn = new Map<string, Set<ProjectSymbol>>()
  #augmented: Map<ProjectSymbol, ProjectSymbol[]> | undefined

  constructor(tables: Tables, modules: Modules) {
    this.#tables = tables
    this.#resolver = new Resolver(tables, modules, {followsAliases: false})
    this.#modules = modules
  }

  passedOnBy(entryPoints: string[]): Set<ProjectSymbol> {
    const key = entryPoints.join('\0')
    const found = this.#passedOn.get(key) ?? new Set<ProjectSymbol>()
    if (this.#passedOn.has(key)) return found
    this.#passedOn.set(key, found)
    const modules = new Set(entryPoints)

    for (const file of modules) {
      for (const name of this.#modules.exportedNames(file)) {
        for (const symbol of this.#resolver.exported(file, name)) {
          if (symbol.kind === 'module') modules.add(symbol.file)
          else for (const part of this.partsOf(symbol)) found.add(part)
        }
      }
    }

    return found
  }

  partsOf(symbol: ProjectSymbol): ProjectSymbol[] {
    const {files, globals} = this.#tables
    // `declare module './a'` means another module in each folder, so its name is not shared.
    const isShared = symbol.isGlobal && !symbol.name.startsWith('.')
    const {byName} = isShared ? globals : files.get(symbol.file)!.scope
    const parts = new Set([symbol, ...(byName.get(symbol.name) ?? [])])
    this.#augmented ??= this.#findAugmentations()

    for (const part of parts)
      for (const other of this.#augmented.get(part) ?? []) parts.add(other)

    return [...parts]
  }

  /** Links what `declare module './a'` holds with what it adds to, both ways. */
  #findAugmentations(): Map<ProjectSymbol, ProjectSymbol[]> {
    const links = new Map<ProjectSymbol, ProjectSymbol[]>()

    for (const [file, {scope}] of this.#tables.files) {
      for (const [from, additions] of scope.byOwner) {
        if (!isRelative(from) || !scope.byName.has(from)) continue

        for (const addition of additions) {
          const name = addition.name.slice(from.length + 1)

          for (const target of this.#resolver.binding({name, from}, file)) {
            addTo(links, target, addition)
            addTo(links, addition, target)
          }
        }
      }
    }

    return links
  }
}
