// Reads the tsconfig.json and package.json files that bear on a project's imports.
import path from 'node:path'
import picomatch from 'picomatch'
import {UsageError} from '../../config/errors.js'
import {namesIn, readJson} from '../../config/find-up.js'
import type {
  ModuleLayout,
  PackageSummary,
  TsconfigSummary
} from '../../pipeline/project/layout.js'
import {realPathOf} from '../files/find-files.js'
import {fieldsIn, stringsIn} from './json.js'
import {readTsconfig} from './tsconfig.js'

export const isInstalled = (file: string): boolean =>
  file.split(/[\\/]/).includes('node_modules')

/** The folders that a pattern of `workspaces`, such as `packages/*`, matches. */
function expand(folder: string, [first, ...rest]: string[]): string[] {
  if (first === undefined) return [folder]
  if (!picomatch.scan(first).isGlob)
    return expand(path.join(folder, first), rest)
  const inside = [...namesIn(folder)]
    .filter((name) => name !== 'node_modules' && picomatch.isMatch(name, first))
    .map((name) => path.join(folder, name))
  if (first !== '**') return inside.flatMap((one) => expand(one, rest))

  return [
    ...expand(folder, rest),
    ...inside
      // A link may lead in a circle.
      .filter((one) => realPathOf(one) === one)
      .flatMap((one) => expand(one, [first, ...rest]))
  ]
}

export class LayoutReader {
  #folders = new Set<string>()
  #tsconfigs: TsconfigSummary[] = []
  #packages = new Map<string, PackageSummary>()
  #warn: (text: string) => void

  constructor(warn: (text: string) => void) {
    this.#warn = warn
  }

  /** In one order, whichever file was asked for first, since the cache hashes it. */
  get layout(): ModuleLayout {
    const sorted = <One extends {folder: string}>(all: Iterable<One>): One[] =>
      [...all].sort((a, b) => (a.folder < b.folder ? -1 : 1))
    return {
      tsconfigs: sorted(this.#tsconfigs),
      packages: sorted(this.#packages.values())
    }
  }

  /** Reads the configs of a folder, and of all that hold it. */
  addFolder(folder: string): void {
    if (this.#folders.has(folder)) return
    this.#folders.add(folder)
    const names = namesIn(folder)
    const name = ['tsconfig.json', 'jsconfig.json'].find((one) =>
      names.has(one)
    )

    if (name) {
      this.#tryTo(() =>
        this.#tsconfigs.push(readTsconfig(path.join(folder, name), this.#warn))
      )
    }

    if (names.has('package.json')) this.#tryTo(() => this.#addPackage(folder))
    this.addFolder(path.dirname(folder))
  }

  /**
   * Adds a package if `node_modules` only links to it. That finds the workspaces
   * of pnpm, which package.json does not list.
   */
  addLinked(name: string, from: string): void {
    for (let folder = from; folder !== path.dirname(folder);) {
      folder = path.dirname(folder)
      if (!namesIn(folder).has('node_modules')) continue
      const link = path.join(folder, 'node_modules', name)
      if (!namesIn(link).has('package.json')) continue
      const real = realPathOf(link)
      if (!isInstalled(real)) this.#addWorkspace(real)
      return
    }
  }

  /** A broken config costs only the imports that need it. */
  #tryTo(read: () => void): void {
    try {
      read()
    } catch (error) {
      if (!(error instanceof UsageError)) throw error
      this.#warn(`${error.message} Imports are followed without it.`)
    }
  }

  #addWorkspace(folder: string): void {
    this.addFolder(folder)
    const found = this.#packages.get(folder)
    if (found?.name) found.isWorkspace = true
  }

  #addPackage(folder: string): void {
    const json = fieldsIn(readJson(path.join(folder, 'package.json')))

    this.#packages.set(folder, {
      folder,
      name: stringsIn(json.name)[0],
      main: stringsIn(json.main)[0],
      types: stringsIn(json.typings ?? json.types)[0],
      exports: json.exports as PackageSummary['exports'],
      imports: fieldsIn(json.imports) as PackageSummary['imports']
    })

    const {workspaces} = json
    const patterns = stringsIn(fieldsIn(workspaces).packages ?? workspaces)
    const matches = (isNegated: boolean): string[] =>
      patterns
        .filter((pattern) => pattern.startsWith('!') === isNegated)
        .flatMap((pattern) =>
          expand(folder, pattern.replace(/^!/, '').split('/'))
        )
    const excluded = new Set(matches(true))

    for (const one of matches(false))
      if (!excluded.has(one)) this.#addWorkspace(one)
  }
}
