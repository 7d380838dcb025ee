// Which declaration a name in a Closure type means.
import type {ProjectIndex, ProjectSymbol} from '../../../../pipeline/kit.js'
import {foldersAbove, joinPath} from '../../../../slash-paths.js'
import {parseNamePath} from '../../../../syntax/name-paths.js'
import {builtInOf, isKeyword} from './built-ins.js'
import {
  importOf,
  isType,
  isTypedef,
  rootOf,
  typeAmong,
  typeNameOf,
  withoutScope
} from './definitions.js'
import {isModulePath} from './module-paths.js'

/** The option `names`. */
export type Names = Readonly<Record<string, string>>

/** An export of a module. */
export interface Origin {
  /** A file of the project, or the specifier of a package. */
  from: string
  /** The export, and any members of it: `default`, `Shape`, `shapes.Kind`. */
  name: string
}

export type Found =
  /** With `isInScope`, the file's own names lead to it. */
  | {is: 'symbol'; symbol: ProjectSymbol; isInScope: boolean}
  /** In a package, by the file's imports or by `names`. */
  | {is: 'foreign'; origin: Origin; isInScope: boolean}
  | {is: 'built-in' | 'value' | 'ambiguous' | 'unknown'}

interface Catalog {
  /** The types that modules export, or will as typedefs. */
  types: Map<string, ProjectSymbol[]>
  /** Paths by their lower case. */
  files: Map<string, string>
  /** Paths by the name after their `@module`, with `module:` before it. */
  modules: Map<string, string>
}

const moduleEndings = '.js .mjs .cjs .jsx .ts .tsx /index.js'.split(' ')

const catalogs = new WeakMap<ProjectIndex, Catalog>()

export const isModule = (index: ProjectIndex, file: string): boolean =>
  /^(?:esm|commonjs)$/.test(index.summaryOf(file)?.format ?? '')

export const usesGoog = (index: ProjectIndex, file: string): boolean =>
  !isModule(index, file) &&
  Boolean(index.summaryOf(file)?.provides.some((name) => !isModulePath(name)))

function catalogOf(index: ProjectIndex): Catalog {
  let catalog = catalogs.get(index)
  if (catalog) return catalog
  catalog = {types: new Map(), files: new Map(), modules: new Map()}
  catalogs.set(index, catalog)

  for (const file of index.files) {
    catalog.files.set(file.toLowerCase(), file)
    for (const name of index.summaryOf(file)!.provides)
      if (isModulePath(name)) catalog.modules.set(name, file)
    if (!isModule(index, file)) continue

    for (const symbol of index.declaredIn(file)) {
      if (!isTypedef(symbol) || symbol.name.includes('~')) continue
      const name = typeNameOf(index, symbol)
      // `@typedef {import('./a').B} B` is an import.
      if (importOf(index, file, name)) continue
      catalog.types.set(name, [...(catalog.types.get(name) ?? []), symbol])
    }
  }

  return catalog
}

export class TypeFinder {
  readonly index: ProjectIndex
  #names: Array<[string, string]>

  constructor(index: ProjectIndex, names: Names) {
    this.index = index
    // The most specific first.
    this.#names = Object.entries(names).sort(
      ([a], [b]) =>
        Number(a.endsWith('*')) - Number(b.endsWith('*')) || b.length - a.length
    )
  }

  /** @param within - The symbol whose comment has the name. */
  find(name: string, file: string, within?: string): Found {
    if (isKeyword(name)) return {is: 'built-in'}
    if (isModulePath(name)) return this.#byModulePath(name, file)
    const {index} = this
    const binding = importOf(index, file, rootOf(name))
    const symbols = index.resolve(name, file, within)
    const symbol = typeAmong(index, symbols)
    const isOwn =
      binding ?? symbols.some((one) => one.file === file && !one.isGlobal)
    // Externs and polyfills declare the platform's names again.
    if (builtInOf(name)?.name === name && !isOwn) return {is: 'built-in'}
    if (symbol) return {is: 'symbol', symbol, isInScope: true}

    if (
      binding?.from !== undefined &&
      !index.resolveModule(binding.from, file)
    ) {
      const [, ...members] = name.split('.')
      const exported = [binding.name || [], members].flat().join('.')
      const origin = {from: binding.from, name: exported}
      return {is: 'foreign', origin, isInScope: true}
    }

    if (!isOwn && builtInOf(name)) return {is: 'built-in'}
    const found = this.#byNames(name, file)
    if (found) return found
    if (symbols.length > 0) return {is: 'value'}
    return binding ? {is: 'unknown'} : this.#elsewhere(name, file)
  }

  #members(owners: ProjectSymbol[], names: string[]): ProjectSymbol[] {
    return names.reduce(
      (symbols, name) =>
        symbols.flatMap((owner) => this.index.findMember(owner, name)),
      owners
    )
  }

  /** `module:a/b` is the file with that `@module`, or else the one at that path. */
  #byModulePath(path: string, file: string): Found {
    const {index} = this
    const {module = '', steps} = parseNamePath(path)
    const names = steps.map(({name}) => name)
    const target =
      catalogOf(index).modules.get(`module:${module}`) ??
      moduleEndings
        .map((ending) => this.#fileAbove(`./${module}${ending}`, file))
        .find(Boolean)
    if (!target) return this.#inPackage(`module:${module}`, names)
    const last = module.split('/').at(-1)!
    const [first = last, ...members] = names
    const main = this.#exported(target, 'default', '')
    const candidates = [
      index.resolveTarget(path, file),
      this.#members(main, names),
      this.#members(this.#exported(target, first), members),
      this.#members(index.declaredIn(target, first), members),
      // `module:a/Van~Van` is the default export, whatever its file calls it.
      first === last ? this.#members(main, members) : []
    ]
    const symbol = candidates.map((all) => typeAmong(index, all)).find(Boolean)
    return symbol ? {is: 'symbol', symbol, isInScope: false} : {is: 'unknown'}
  }

  /** A module path outside the project, by an entry such as `"module:ui/*": "ui/*.js"`. */
  #inPackage(module: string, names: string[]): Found {
    const [pattern, target] =
      this.#names.find(([key]) =>
        key.endsWith('*') ? module.startsWith(key.slice(0, -1)) : key === module
      ) ?? []
    if (!pattern || !target || target.startsWith('.')) return {is: 'unknown'}
    const from = target.replace('*', () => module.slice(pattern.length - 1))
    const isMain = names.length === 0 || module.endsWith(`/${names.join('.')}`)
    const origin = {from, name: isMain ? 'default' : names.join('.')}
    return {is: 'foreign', origin, isInScope: false}
  }

  #exported(
    module: string,
    ...names: Array<string | undefined>
  ): ProjectSymbol[] {
    const all = this.index.exportsOf(module)
    return names.flatMap(
      (name) => all.find((one) => one.name === name)?.symbols ?? []
    )
  }

  /** A type in one of the file's functions, or the only one of its name that a module exports. */
  #elsewhere(name: string, file: string): Found {
    const {index} = this
    const [root = '', ...members] = name.split('.')
    const local = index
      .declaredIn(file)
      .find((one) => isType(one) && one.name.endsWith(`~${name}`))
    if (local) return {is: 'symbol', symbol: local, isInScope: true}

    const exported = index
      .findExports(root)
      .filter((one) => isModule(index, one.file))
      .flatMap(
        ({symbols}) => typeAmong(index, this.#members(symbols, members)) ?? []
      )
    const [symbol, other] = new Set([
      ...exported,
      ...(catalogOf(index).types.get(name) ?? [])
    ])
    if (other) return {is: 'ambiguous'}
    return symbol ? {is: 'symbol', symbol, isInScope: false} : {is: 'unknown'}
  }

  #byNames(name: string, file: string): Found | undefined {
    for (const [pattern, target] of this.#names) {
      const isPrefix = pattern.endsWith('*')
      if (isPrefix ? !name.startsWith(pattern.slice(0, -1)) : name !== pattern)
        continue
      const parts = isPrefix
        ? name.slice(pattern.length - 1).split('.')
        : name.split('.').slice(-1)

      if (!target.startsWith('.')) {
        const origin = target.includes('*')
          ? {from: target.replace('*', () => parts.join('/')), name: 'default'}
          : {from: target, name: parts.join('.')}
        return {is: 'foreign', origin, isInScope: false}
      }

      const symbol = this.#inModules(target, parts, file)
      if (symbol) return {is: 'symbol', symbol, isInScope: false}
    }

    return undefined
  }

  /** The first parts of a name are the path, as many as can be, and the others are members. */
  #inModules(
    target: string,
    parts: string[],
    file: string
  ): ProjectSymbol | undefined {
    const {index} = this
    const hasStar = target.includes('*')

    for (
      let length = hasStar ? parts.length : 0;
      length >= Number(hasStar);
      length--
    ) {
      const folders = parts.slice(0, length)
      const module = this.#fileAbove(
        target.replace('*', () => folders.join('/')),
        file
      )
      if (!module) continue
      const rest = parts.slice(length)
      const main = this.#exported(module, folders.at(-1), 'default', '')
      const symbol = [
        this.#members(main, rest),
        this.#members(this.#exported(module, rest[0]), rest.slice(1)),
        index
          .declaredIn(module)
          .filter(
            (one) => isTypedef(one) && withoutScope(one.name) === rest.join('.')
          ),
        !hasStar && rest.length === 1
          ? main.filter((one) => one.name.includes(rest[0]!))
          : []
      ]
        .map((symbols) => typeAmong(index, symbols))
        .find(Boolean)
      if (symbol) return symbol
    }

    return undefined
  }

  /** A relative path, in any case, from the nearest folder above a file that has it. */
  #fileAbove(relative: string, file: string): string | undefined {
    const {files} = catalogOf(this.index)

    for (const folder of foldersAbove(file)) {
      const wanted = joinPath(folder, relative)
      const found =
        this.index.summaryOf(wanted)?.path ?? files.get(wanted.toLowerCase())
      if (found) return found
    }

    return undefined
  }
}
