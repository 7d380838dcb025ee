// The one resolver of links, for plugins, the documents and the lint.
import type {NamePath, NameStep} from '../../syntax/name-paths.js'
import {splitName} from './names.js'
import type {Resolver} from './resolver.js'
import type {Tables} from './tables.js'
import type {ProjectSymbol} from './types.js'

export class LinkResolver {
  #tables: Tables
  #resolver: Resolver
  #exportedAs: (name: string) => ProjectSymbol[]

  constructor(
    tables: Tables,
    resolver: Resolver,
    exportedAs: (name: string) => ProjectSymbol[]
  ) {
    this.#tables = tables
    this.#resolver = resolver
    this.#exportedAs = exportedAs
  }

  resolve(path: NamePath, file: string, within: string): ProjectSymbol[] {
    const resolver = this.#resolver
    const {module, from} = path
    // `Van.prototype` is described where `Van` is.
    const steps = path.steps.filter(({raw}, at) => !at || raw !== 'prototype')
    if (module !== undefined) return resolver.inNamedModule(module, steps)

    if (from !== undefined) {
      const root = resolver.moduleOf(from, file)
      return resolver.walk(root ? [root] : [], steps)
    }

    const [first] = steps
    if (!first) return []

    // As in TypeScript, a name in scope hides a member of the class around it.
    const inScope =
      first.mark === '#' ? [] : resolver.inScope(steps, file, within)
    if (inScope.length > 0 && !first.mark) return inScope

    for (const owners of this.#ownersAround(file, within)) {
      const members = resolver.walk(owners, steps)
      if (members.length > 0) return members
    }

    return first.mark ? inScope : this.#exportedOnce(steps, file)
  }

  /** A symbol and those that hold it, by its name or by `@memberof`, the nearest first. */
  *#ownersAround(file: string, within: string): Generator<ProjectSymbol[]> {
    const byName = this.#tables.files.get(file)?.scope.byName

    for (let name = within; name; name = splitName(name).owner) {
      const declared = byName?.get(name) ?? []
      const resolved = this.#resolver.inFile(name, file)
      yield resolved.length > 0 ? resolved : declared

      for (const {tag, value} of declared.flatMap(({tags = []}) => tags)) {
        if (value && tag.toLowerCase() === 'memberof')
          yield this.#resolver.inFile(value.replace(/\.prototype$/, ''), file)
      }
    }
  }

  /** The only thing that the project exports under a name that the file does not import. */
  #exportedOnce([first, ...rest]: NameStep[], file: string): ProjectSymbol[] {
    if (this.#tables.files.get(file)?.imports.has(first!.name)) return []
    const symbols = [...new Set(this.#exportedAs(first!.name))]
    const isOne = symbols.every(
      ({file, name}) => file === symbols[0]!.file && name === symbols[0]!.name
    )
    return isOne ? this.#resolver.walk(symbols, rest) : []
  }
}
