import {memoize} from '../memoize.js'
import type {Modules} from './modules.js'
import {parseSteps, type NameStep} from '../../syntax/name-paths.js'
import type {FileTable, Tables} from './tables.js'
import type {Binding, ProjectSymbol} from './types.js'

const stepsOf = memoize(parseSteps)

function withoutLastName(name: string): string {
  let end = name.length - 1
  while (end > 0 && !'.#~'.includes(name[end]!)) end--
  return name.slice(0, end)
}

/** Follows names through imports, exports, aliases and heritage. */
export class Resolver {
  #tables: Tables
  #modules: Modules
  /** The questions that are being answered. One that comes up again is a cycle. */
  #open = new Set<string>()
  /** How many cycles have been cut. */
  #cuts = 0
  /** Those that cut no cycle, and so do not depend on who asked first. */
  #answers = new Map<string, ProjectSymbol[]>()
  #followsAliases: boolean

  constructor(tables: Tables, modules: Modules, {followsAliases = true} = {}) {
    this.#modules = modules
    this.#followsAliases = followsAliases
    this.#tables = tables
  }

  #once(question: string[], answer: () => ProjectSymbol[]): ProjectSymbol[] {
    const key = question.join('\0')
    const known = this.#answers.get(key)
    if (known) return known.slice()

    if (this.#open.has(key)) {
      this.#cuts++
      return []
    }

    const cuts = this.#cuts
    this.#open.add(key)

    try {
      const found = answer()
      if (this.#cuts === cuts) this.#answers.set(key, found.slice())
      return found
    } finally {
      this.#open.delete(key)
    }
  }

  #table = (file: string): FileTable => this.#tables.files.get(file)!

  moduleOf(specifier: string, from: string): ProjectSymbol | undefined {
    const file = this.#modules.sourceOf(specifier, from)
    return file === undefined ? undefined : this.#table(file).module
  }

  /** @param within - The name of the symbol in whose body the name is used. */
  inFile(name: string, file: string, within = ''): ProjectSymbol[] {
    const steps = stepsOf(name)
    const table = this.#tables.files.get(file)
    // Most names mean the same all over their file.
    const place =
      table && steps[0] && this.#inner(table, steps[0].name, within)
        ? within
        : ''
    return this.#once(['name', file, name, place], () =>
      this.inScope(steps, file, place)
    )
  }

  /** Follows a path whose first name a file imports or declares, or that is global. */
  inScope(steps: NameStep[], file: string, within: string): ProjectSymbol[] {
    const table = this.#tables.files.get(file)
    const first = steps[0]?.name
    if (first === undefined) return []
    if (!table) return this.#global(steps)
    const imported = table.imports.get(first)
    const own =
      this.#inner(table, first, within) ?? table.scope.byName.get(first)
    if (!imported && !own) return this.#global(steps)
    const roots = imported ? this.binding(imported, file) : this.#followed(own!)
    const found = this.walk(roots, steps.slice(1))
    // `var ol = {}` here, and `ol.Map` declared by tags or in other scripts.
    return found.length > 0 || imported ? found : this.#global(steps)
  }

  /** Follows a path from JSDoc's `module:a/b`, which `@module a/b` names. */
  inNamedModule(module: string, steps: NameStep[]): ProjectSymbol[] {
    const name = `module:${module}`
    const found = this.#global([{mark: '', name, raw: name}, ...steps])
    if (found.length > 0 || steps.length === 0) return found
    const modules = this.#tables.namedModules.get(name) ?? []
    // `module.exports = Van` hides the module above, but `module:van~Door` needs it.
    const inside = this.walk(modules, steps)
    if (inside.length > 0 || !name.endsWith(`/${steps[0]!.name}`)) return inside
    // `module:a/Van~Van` may be a default export that has no name.
    const defaults = modules.flatMap(({file}) => this.exported(file, 'default'))
    return this.walk(defaults, steps.slice(1))
  }

  /** The declaration of a name in the nearest function or namespace around `within`. */
  #inner(
    {scope}: FileTable,
    name: string,
    within: string
  ): ProjectSymbol[] | undefined {
    for (let outer = within; outer; outer = withoutLastName(outer)) {
      const isNamespace = scope.byName
        .get(outer)
        ?.some(({kind}) => kind === 'namespace')
      const found = scope.byName.get(outer + (isNamespace ? '.' : '~') + name)
      if (found) return found
    }

    return undefined
  }

  /** In `goog.dom.Range.create`, the global is the longest start that is declared, and the rest are members. */
  #global(steps: NameStep[]): ProjectSymbol[] {
    const {globals, namedModules} = this.#tables

    for (let length = steps.length; length > 0; length--) {
      const name = steps
        .slice(0, length)
        .map(({mark, name}) => mark + name)
        .join('')
      const roots =
        namedModules.get(name)?.flatMap((module) => this.#asValue(module)) ??
        this.#followed(globals.byName.get(name) ?? [])
      const found = this.walk(roots, steps.slice(length))
      if (found.length > 0) return found
    }

    return []
  }

  /** Follows each step as a member of the one before. */
  walk(roots: ProjectSymbol[], steps: NameStep[]): ProjectSymbol[] {
    return steps.reduce(
      (owners, {mark, name}) => [
        ...new Set(
          owners.flatMap((owner) => this.member(owner, name, mark || '.'))
        )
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
      return this.#once(['global', name], () => this.#global(parseSteps(name)))

    if (from === undefined) {
      const own = this.#table(file).scope.byName.get(name) ?? []
      // `exports.a = function () {}` declares a symbol, though `exports` is none.
      // And `export function A` is the function, even beside an `@import` of a type `A`.
      const isOwn = own.some(
        ({kind, aliasOf}) =>
          name.startsWith('exports') || (kind === 'function' && !aliasOf)
      )
      return isOwn ? own : this.inFile(name, file)
    }

    const module = this.moduleOf(from, file)
    if (!module) return []
    return name ? this.walk([module], parseSteps(name)) : this.#asValue(module)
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

      const found = [
        ...this.#modules
          .starredWith(file, name)
          .map((other) => this.#table(other).module),
        ...this.exported(file, '')
      ].flatMap((owner) => this.member(owner, name, '.'))
      const declarations = this.#modules.declarationsOf(file)
      return found.length === 0 && declarations
        ? this.exported(declarations, name)
        : found
    })
  }

  /**
   * A member, own or inherited. `A#b` is that of the instances and `A.b` the
   * static one. Authors mix the two up, so each stands in where the other is missing.
   */
  member(owner: ProjectSymbol, name: string, mark: string): ProjectSymbol[] {
    if (owner.kind === 'module') {
      const found = this.exported(owner.file, name)
      return found.length > 0 || mark !== '~'
        ? found
        : (this.#table(owner.file).scope.byName.get(name) ?? [])
    }

    const endings = [mark + name, `.${name}`, `#${name}`]
    // `{@link #key}` may also mean the private name `#key`.
    if (mark === '#') endings.push(`##${name}`, `.#${name}`)

    for (const ending of new Set(endings)) {
      const found = this.#inLineage(owner, ending)
      if (found.length > 0) return found
    }

    return []
  }

  /** @param ending - A member's name with its mark, such as `#open`. */
  #inLineage(owner: ProjectSymbol, ending: string): ProjectSymbol[] {
    if (owner.kind === 'module')
      return this.member(owner, ending.slice(1), ending[0]!)
    const {byName} = owner.isGlobal
      ? this.#tables.globals
      : this.#table(owner.file).scope
    const own = byName.get(owner.name + ending)
    if (own) return this.#followed(own)
    if (!owner.bases) return []

    return this.#once(['member', owner.file, owner.name, ending], () => {
      for (const base of this.bases(owner)) {
        const found = this.#inLineage(base, ending)
        if (found.length > 0) return found
      }

      return []
    })
  }

  bases({bases = [], file, name}: ProjectSymbol): ProjectSymbol[] {
    return bases.flatMap((base) => this.inFile(base, file, name))
  }
}
