import {candidatesOf, isRelative} from './paths.js'
import type {FileTable, Tables} from './tables.js'
import type {Binding, ProjectSymbol} from './types.js'

/** A part of a dotted name, with the mark before it. */
type Step = [mark: string, name: string]

const stepsOf = (name: string): Step[] =>
  Array.from(
    name
      .replace('.prototype.', '#')
      .matchAll(/([.#~]?)(\[[^\]]*\]|"[^"]*"|[^.#~]+)/g),
    ([, mark, part]) => [mark!, part!.replace(/^"|"$/g, '')]
  )

/** Follows names through imports, exports, aliases and heritage. */
export class Resolver {
  #tables: Tables
  /** The questions that are being answered. One that comes up again is a cycle. */
  #open = new Set<string>()

  #followsAliases: boolean

  constructor(tables: Tables, {followsAliases = true} = {}) {
    this.#followsAliases = followsAliases
    this.#tables = tables
  }

  #once(question: string[], answer: () => ProjectSymbol[]): ProjectSymbol[] {
    const key = question.join('\0')
    if (this.#open.has(key)) return []
    this.#open.add(key)

    try {
      return answer()
    } finally {
      this.#open.delete(key)
    }
  }

  #table = (file: string): FileTable => this.#tables.files.get(file)!

  moduleOf(specifier: string, from: string): ProjectSymbol | undefined {
    if (!isRelative(specifier)) return undefined
    const {files} = this.#tables
    const file = candidatesOf(specifier, from).find((path) => files.has(path))
    return file === undefined ? undefined : this.#table(file).module
  }

  /** @param within - The name of the symbol in whose body the name is used. */
  inFile(name: string, file: string, within = ''): ProjectSymbol[] {
    const table = this.#tables.files.get(file)
    const steps = stepsOf(name)
    const first = steps[0]?.[1]
    if (first === undefined) return []
    if (!table) return this.#global(steps)

    return this.#once(['name', file, name, within], () => {
      const imported = table.imports.get(first)
      const own = this.#declared(table, first, within)
      if (!imported && !own) return this.#global(steps)
      const roots = imported
        ? this.binding(imported, file)
        : this.#followed(own!)
      const found = this.#walk(roots, steps.slice(1))
      // `var ol = {}` here, and `ol.Map` declared by tags or in other scripts.
      return found.length > 0 || imported ? found : this.#global(steps)
    })
  }

  /** A name as the functions and namespaces around a place declare it, the nearest first. */
  #declared(
    {scope}: FileTable,
    name: string,
    within: string
  ): ProjectSymbol[] | undefined {
    for (
      let outer = within;
      outer;
      outer = outer.replace(/[.#~]?[^.#~]*$/, '')
    ) {
      const isNamespace = scope.byName
        .get(outer)
        ?.some(({kind}) => kind === 'namespace')
      const found = scope.byName.get(outer + (isNamespace ? '.' : '~') + name)
      if (found) return found
    }

    return scope.byName.get(name)
  }

  /** The longest start of the name that is a global or a named module, and then its members. */
  #global(steps: Step[]): ProjectSymbol[] {
    const {globals, namedModules} = this.#tables

    for (let length = steps.length; length > 0; length--) {
      const name = steps.slice(0, length).flat().join('')
      const roots =
        namedModules.get(name)?.flatMap((module) => this.#asValue(module)) ??
        this.#followed(globals.byName.get(name) ?? [])
      const found = this.#walk(roots, steps.slice(length))
      if (found.length > 0) return found
    }

    return []
  }

  #walk(roots: ProjectSymbol[], steps: Step[]): ProjectSymbol[] {
    return steps.reduce(
      (owners, [mark, name]) => [
        ...new Set(owners.flatMap((owner) => this.member(owner, name, mark)))
      ],
      roots
    )
  }

  /** `const A = b.C` stands for `b.C`, unless its tags make it a type of its own. */
  #followed(symbols: ProjectSymbol[]): ProjectSymbol[] {
    if (!this.#followsAliases) return symbols

    return symbols.flatMap((symbol) => {
      const {aliasOf, file, kind, name} = symbol
      if (!aliasOf || kind === 'type' || name.includes('#')) return symbol
      const target = this.inFile(aliasOf, file)
      return target.some((other) => other.kind !== 'value') ? target : symbol
    })
  }

  /** What `require` gives for a module: what it assigns to `exports`, or else itself. */
  #asValue(module: ProjectSymbol): ProjectSymbol[] {
    const assigned = this.exported(module.file, '')
    return assigned.length > 0 ? assigned : [module]
  }

  binding({name, from, isGlobal}: Binding, file: string): ProjectSymbol[] {
    if (isGlobal)
      return this.#once(['global', name], () => this.#global(stepsOf(name)))

    if (from === undefined) {
      // `exports.a = function () {}` declares a symbol, though `exports` is none.
      const own =
        name.startsWith('exports') && this.#table(file).scope.byName.get(name)
      return own || this.inFile(name, file)
    }

    const module = this.moduleOf(from, file)
    if (!module) return []
    return name ? this.#walk([module], stepsOf(name)) : this.#asValue(module)
  }

  exported(file: string, name: string): ProjectSymbol[] {
    return this.#once(['export', file, name], () => {
      const {exports, summary} = this.#table(file)
      const binding = exports.get(name)
      if (binding) return this.binding(binding, file)
      if (name === '') return []
      if (name === 'default')
        return summary.format === 'esm'
          ? []
          : this.#asValue(this.#table(file).module)

      return [
        ...summary.exportsAll.flatMap(
          (from) => this.moduleOf(from, file) ?? []
        ),
        ...this.exported(file, '')
      ].flatMap((owner) => this.member(owner, name, '.'))
    })
  }

  /** A member, own or inherited. With `.`, one of the instances counts too, as in TSDoc. */
  member(owner: ProjectSymbol, name: string, mark: string): ProjectSymbol[] {
    const {scope} = this.#table(owner.file)

    if (owner.kind === 'module') {
      const found = this.exported(owner.file, name)
      return found.length > 0 || mark !== '~'
        ? found
        : (scope.byName.get(name) ?? [])
    }

    const {byName} = owner.isGlobal ? this.#tables.globals : scope

    for (const own of new Set([mark, '.', '#'])) {
      const found = byName.get(owner.name + own + name)
      if (found) return this.#followed(found)
    }

    return this.#once(['member', owner.file, owner.name, name], () => {
      for (const base of this.bases(owner)) {
        const found = this.member(base, name, mark)
        if (found.length > 0) return found
      }

      return []
    })
  }

  bases({bases = [], file, name}: ProjectSymbol): ProjectSymbol[] {
    return bases.flatMap((base) => this.inFile(base, file, name))
  }
}
