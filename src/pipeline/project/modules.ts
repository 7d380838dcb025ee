// How the files of an index import one another.
import type {ModuleLayout} from './layout.js'
import {ModuleFinder} from './module-finder.js'
import {addTo, type Tables} from './tables.js'
import type {FileSummary} from './types.js'

/** An import or a re-export that leads to no file of the index. */
export interface UnresolvedImport {
  file: string
  specifier: string
  /** It names an installed package, which the index never reads. */
  isPackage: boolean
  /** By its name, that package is of one family with the importer's. */
  isSibling?: true
}

/** The modules behind the `export *` statements of one file. */
interface Barrel {
  byName: Map<string, string[]>
  /** Those with `module.exports = a`, which pass on whatever `a` has. */
  unlisted: string[]
}

/** All that a file imports or re-exports from, each once. */
export const specifiersIn = ({
  imports,
  exports,
  exportsAll
}: FileSummary): string[] => [
  ...new Set([
    ...[...imports, ...exports].flatMap(([, {from}]) => from ?? []),
    ...exportsAll
  ])
]

/** A style sheet or an image has no names to follow. */
const isAsset = (specifier: string): boolean =>
  /\?|\.(?:json|css|s[ac]ss|less|svg|png|jpe?g|gif|webp|html|mdx?|txt|wasm|node)$/.test(
    specifier
  )

export class Modules {
  #files: Tables['files']
  #finder: ModuleFinder
  #reached = new Map<string, string[]>()
  #barrels = new Map<string, Barrel>()

  constructor({files}: Tables, layout: ModuleLayout) {
    this.#files = files
    this.#finder = new ModuleFinder(layout, (file) => files.has(file))
  }

  /** The file that TypeScript reads for an import. */
  resolve(specifier: string, from: string): string | undefined {
    return this.#finder.find(specifier, from)
  }

  /**
   * The file in which to look for what an import names. From JavaScript, that
   * is `a.js` even beside an `a.d.ts`, since its authors write comments there.
   */
  sourceOf(specifier: string, from: string): string | undefined {
    const file = this.resolve(specifier, from)
    if (!file || !/\.[cm]?jsx?$/.test(from)) return file
    const script = file.replace(/\.d\.([cm]?)ts$/, '.$1js')
    return this.#files.has(script) ? script : file
  }

  entries(specifier: string, from: string): string[] | undefined {
    return isAsset(specifier)
      ? undefined
      : this.#finder.entries(specifier, from)
  }

  /** The `a.d.ts` beside an `a.js`, which may export more names. */
  declarationsOf(file: string): string | undefined {
    const other = file.replace(/\.([cm]?)js$/, '.d.$1ts')
    return other !== file && this.#files.has(other) ? other : undefined
  }

  unresolved(specifier: string, file: string): UnresolvedImport | undefined {
    if (this.resolve(specifier, file) || isAsset(specifier)) return undefined
    const isPackage = !this.#finder.isLocal(specifier, file)
    const isSibling = isPackage && this.#finder.isSibling(specifier, file)
    return {file, specifier, isPackage, ...(isSibling && {isSibling})}
  }

  #starredBy(file: string): string[] {
    const {exportsAll = []} = this.#files.get(file)?.summary ?? {}
    return exportsAll.flatMap((from) => this.sourceOf(from, file) ?? [])
  }

  /** A file, and all that it reaches through `export *`. */
  reachedFrom(file: string): string[] {
    if (!this.#reached.has(file)) {
      const all = new Set(this.#files.has(file) ? [file] : [])

      for (const module of all) {
        for (const next of this.#starredBy(module))
          all.add(next).add(this.declarationsOf(next) ?? next)
      }

      this.#reached.set(file, [...all])
    }

    return this.#reached.get(file)!
  }

  /** The names that a module exports. `export *` passes on no default. */
  exportedNames(file: string): Set<string> {
    const names = new Set<string>()

    for (const module of this.reachedFrom(file)) {
      for (const name of this.#files.get(module)!.exports.keys())
        if (module === file || (name && name !== 'default')) names.add(name)
    }

    return names
  }

  /**
   * The modules behind a file's `export *` that may have a name. Asking all of
   * them for each name would take quadratic time.
   */
  starredWith(file: string, name: string): string[] {
    if (!this.#barrels.has(file))
      this.#barrels.set(file, this.#readBarrel(file))
    const {byName, unlisted} = this.#barrels.get(file)!
    return [...new Set([...(byName.get(name) ?? []), ...unlisted])]
  }

  #readBarrel(file: string): Barrel {
    const byName = new Map<string, string[]>()

    for (const module of this.#starredBy(file)) {
      const sources = [module, this.declarationsOf(module) ?? []].flat()
      for (const reached of sources.flatMap((one) => this.reachedFrom(one)))
        for (const name of this.#files.get(reached)!.exports.keys())
          addTo(byName, name, module)
    }

    return {byName, unlisted: byName.get('') ?? []}
  }
}
