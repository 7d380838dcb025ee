import {Declared} from './declared.js'
import type {ModuleLayout} from './layout.js'
import {LinkResolver} from './link-resolver.js'
import {Modules, specifiersIn, type UnresolvedImport} from './modules.js'
import {parseNamePath} from '../../syntax/name-paths.js'
import {splitName} from './names.js'
import {keyOf} from './paths.js'
import {Resolver} from './resolver.js'
import {summarize, type ProjectSource} from './summarize.js'
import {addTo, createTables, type Tables} from './tables.js'
import type {FileSummary, ProjectSymbol} from './types.js'

/** A name under which a module exports a symbol. */
export interface ProjectExport {
  file: string
  name: string
  symbols: ProjectSymbol[]
}

/**
 * Answers questions about names across files. An answer is a list, since
 * overloads and merged declarations share a name, and is empty for "unknown".
 * Paths are absolute, or relative to the working folder.
 */
export class ProjectIndex {
  /** What the workspaces beside the project export. */
  readonly outsideNames: readonly string[]
  #tables: Tables
  #modules: Modules
  #resolver: Resolver
  #links: LinkResolver
  #declared: Declared
  #exports = new Map<string, ProjectExport[]>()
  #byExportedName: Map<string, ProjectExport[]> | undefined
  #apis = new Map<string, Map<ProjectSymbol, string[]>>()

  constructor(summaries: Iterable<FileSummary>, layout: ModuleLayout = {}) {
    this.outsideNames = layout.outsideNames ?? []
    this.#tables = createTables(summaries)
    this.#modules = new Modules(this.#tables, layout)
    this.#resolver = new Resolver(this.#tables, this.#modules)
    this.#declared = new Declared(this.#tables, this.#modules)
    this.#links = new LinkResolver(this.#tables, this.#resolver, (name) =>
      this.findExports(name).flatMap(({symbols}) => symbols)
    )
  }

  get files(): string[] {
    return [...this.#tables.files.keys()]
  }

  summaryOf(file: string): FileSummary | undefined {
    return this.#tables.files.get(keyOf(file))?.summary
  }

  /** The symbols that a file itself declares: all, or those of one `name`. */
  declaredIn(file: string, name?: string): ProjectSymbol[] {
    const byName = this.#tables.files.get(keyOf(file))?.scope.byName
    if (!byName) return []
    return name === undefined
      ? [...byName.values()].flat()
      : (byName.get(name) ?? [])
  }

  /**
   * What a name such as `Shape`, `ns.Shape.area` or `Shape#area` means in a file.
   *
   * @param within - The `name` of a symbol, whose inner names count first.
   */
  resolve(name: string, file: string, within?: string): ProjectSymbol[] {
    return this.#resolver.inFile(name, keyOf(file), within)
  }

  /**
   * What the target of a link means. Unlike `resolve`, it also tries the members
   * around `within`, and then the project's only export of that name.
   *
   * @param within - The `name` of the symbol whose comment has the link.
   */
  resolveTarget(target: string, file: string, within = ''): ProjectSymbol[] {
    return this.#links.resolve(parseNamePath(target), keyOf(file), within)
  }

  /** The file that TypeScript reads for an import. */
  resolveModule(specifier: string, from: string): string | undefined {
    return this.#modules.resolve(specifier, keyOf(from))
  }

  /**
   * The files that a user gets, under any condition, by importing the package
   * around `from` or a workspace. The list is empty if the package surely has
   * no such path, and absent if the index cannot tell.
   */
  resolvePackage(specifier: string, from: string): string[] | undefined {
    return this.#modules.entries(specifier, keyOf(from))
  }

  /** The imports and re-exports of a file that lead to no file of the index. */
  unresolvedImports(file: string): UnresolvedImport[] {
    const summary = this.summaryOf(file)
    if (!summary) return []
    return specifiersIn(summary).flatMap(
      (specifier) => this.#modules.unresolved(specifier, summary.path) ?? []
    )
  }

  /** The unresolved imports, in any file, for which a module's exports are incomplete. */
  unresolvedExports(path: string): UnresolvedImport[] {
    const files = new Set(this.#modules.reachedFrom(keyOf(path)))
    const found: UnresolvedImport[] = []

    for (const file of files) {
      const {summary, imports, exports} = this.#tables.files.get(file)!
      const specifiers = new Set(summary.exportsAll)

      for (const [name, binding] of exports) {
        const from = binding.from ?? imports.get(binding.name)?.from
        if (from === undefined) continue
        const [symbol] = this.#resolver.exported(file, name)
        if (!symbol) specifiers.add(from)
        else if (symbol.kind === 'module') files.add(symbol.file)
      }

      for (const specifier of specifiers) {
        const next = this.#modules.sourceOf(specifier, file)
        const unresolved = this.#modules.unresolved(specifier, file)
        if (next) files.add(next)
        if (unresolved) found.push(unresolved)
      }
    }

    return found
  }

  /** The own members of a symbol. Those of a module are its exports. */
  membersOf(symbol: ProjectSymbol): ProjectSymbol[] {
    if (symbol.kind === 'module')
      return this.exportsOf(symbol.file).flatMap(({symbols}) => symbols)
    const {files, globals} = this.#tables
    const {byOwner} = symbol.isGlobal ? globals : files.get(symbol.file)!.scope
    return (byOwner.get(symbol.name) ?? []).filter(
      ({name}) => splitName(name).mark !== '~'
    )
  }

  /** A member by its last name, own or inherited. `#area` prefers that of the instances. */
  findMember(symbol: ProjectSymbol, name: string): ProjectSymbol[] {
    return name.startsWith('#')
      ? this.#resolver.member(symbol, name.slice(1), '#')
      : this.#resolver.member(symbol, name, '.')
  }

  /** What a symbol directly extends or implements, as far as the project declares that. */
  basesOf(symbol: ProjectSymbol): ProjectSymbol[] {
    return this.#resolver.bases(symbol)
  }

  /** All that a module exports, through `export *` too. */
  exportsOf(path: string): ProjectExport[] {
    const file = keyOf(path)
    let found = this.#exports.get(file)

    if (!found) {
      found = [...this.#modules.exportedNames(file)].map((name) => ({
        file,
        name,
        symbols: this.#resolver.exported(file, name)
      }))
      this.#exports.set(file, found)
    }

    return found
  }

  /** The modules that export this name. `export default class Van` counts for `Van`. */
  findExports(name: string): ProjectExport[] {
    if (!this.#byExportedName) {
      const all = (this.#byExportedName = new Map<string, ProjectExport[]>())

      for (const [file, {exports}] of this.#tables.files) {
        for (const name of exports.keys()) {
          const symbols = this.#resolver.exported(file, name)
          const isNamed = name !== '' && name !== 'default'
          addTo(all, isNamed ? name : (symbols[0]?.name ?? ''), {
            file,
            name,
            symbols
          })
        }
      }
    }

    return this.#byExportedName.get(name) ?? []
  }

  /**
   * The symbols that entry points pass on, with their members, each with the
   * names that a user knows it by.
   */
  apiOf(entryPoints: readonly string[]): Map<ProjectSymbol, string[]> {
    const key = entryPoints.join('\0')
    const api = this.#apis.get(key) ?? new Map<ProjectSymbol, string[]>()
    if (this.#apis.has(key)) return api
    this.#apis.set(key, api)
    const queue = entryPoints.flatMap((file) => this.#entriesOf(file, ''))

    for (const [symbol, name] of queue) {
      const isNew = !api.has(symbol)
      if (!api.get(symbol)?.includes(name)) addTo(api, symbol, name)
      if (!isNew) continue
      const members: Entry[] =
        symbol.kind === 'module'
          ? this.#entriesOf(symbol.file, `${name}.`)
          : this.membersOf(symbol).map((member) => [
              member,
              name + member.name.slice(symbol.name.length)
            ])
      for (const member of members) queue.push(member)
    }

    return api
  }

  /**
   * The declarations that entry points pass on, without their members. Unlike
   * `apiOf`, it has `b` and not `a` for `export const b = a`.
   */
  passedOnBy(entryPoints: readonly string[]): ReadonlySet<ProjectSymbol> {
    return this.#declared.passedOnBy(entryPoints.map((file) => keyOf(file)))
  }

  /** A symbol and all that merge with it: overloads, globals of its name, and augmentations. */
  partsOf(symbol: ProjectSymbol): ProjectSymbol[] {
    return this.#declared.partsOf(symbol)
  }

  #entriesOf(file: string, prefix: string): Entry[] {
    return this.exportsOf(file).flatMap(({name, symbols}) =>
      symbols.map((symbol): Entry => [symbol, prefix + (name || symbol.name)])
    )
  }
}

type Entry = [ProjectSymbol, string]

/**
 * Makes the index of a project, for the setting `project`, from its sources or
 * their summaries. Without a `layout`, it follows only relative imports.
 */
export const createProjectIndex = (
  sources: Iterable<ProjectSource | FileSummary>,
  layout?: ModuleLayout | null
): ProjectIndex =>
  new ProjectIndex(
    Array.from(sources, (one) => ('symbols' in one ? one : summarize(one))),
    layout ?? {}
  )
