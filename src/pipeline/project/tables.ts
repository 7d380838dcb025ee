import {splitName} from './names.js'
import type {Binding, FileSummary, ProjectSymbol} from './types.js'

export function addTo<Key, Value>(
  map: Map<Key, Value[]>,
  key: Key,
  value: Value
): void {
  const list = map.get(key)
  if (list) list.push(value)
  else map.set(key, [value])
}

/** Symbols by their name, and by the name of their owner. */
export class Scope {
  byName = new Map<string, ProjectSymbol[]>()
  byOwner = new Map<string, ProjectSymbol[]>()

  add(symbol: ProjectSymbol, owner: string): void {
    addTo(this.byName, symbol.name, symbol)
    addTo(this.byOwner, owner, symbol)
  }
}

export interface FileTable {
  summary: FileSummary
  /** The file as a whole, as `import * as a` sees it. */
  module: ProjectSymbol
  scope: Scope
  imports: Map<string, Binding>
  exports: Map<string, Binding>
}

/** The summaries of a project, arranged for looking up. */
export interface Tables {
  files: Map<string, FileTable>
  globals: Scope
  /** Modules by the names of `goog.module` and `@module`. */
  namedModules: Map<string, ProjectSymbol[]>
}

export function createTables(summaries: Iterable<FileSummary>): Tables {
  const tables: Tables = {
    files: new Map(),
    globals: new Scope(),
    namedModules: new Map()
  }
  const byPath = new Map([...summaries].map((one) => [one.path, one]))

  // In one order, so that answers do not depend on that of the sources.
  for (const file of [...byPath.keys()].sort()) {
    const summary = byPath.get(file)!
    const module: ProjectSymbol = {name: '', kind: 'module', line: 1, file}
    const scope = new Scope()

    for (const own of summary.symbols) {
      // With the spread first, Node 20 would give each symbol a shape of its own.
      const symbol = {file, ...own}
      const {owner} = splitName(symbol.name)
      scope.add(symbol, owner)
      if (symbol.isGlobal) tables.globals.add(symbol, owner)
    }

    for (const name of summary.provides) {
      if (summary.format !== 'script' || name.startsWith('module:'))
        addTo(tables.namedModules, name, module)
    }

    const [imports, exports] = [
      new Map(summary.imports),
      new Map(summary.exports)
    ]
    tables.files.set(file, {summary, module, scope, imports, exports})
  }

  return tables
}
