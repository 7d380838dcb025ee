// Which file an import means, by the rules of TypeScript's `bundler` resolution.
import {foldersAbove, joinPath} from '../../slash-paths.js'
import type {ModuleLayout, PackageSummary, TsconfigSummary} from './layout.js'
import {isRelative, keyOf} from './paths.js'
import {
  allTargets,
  bySubpath,
  matchKey,
  packageTargets
} from './specifier-maps.js'

const plain = ['ts', 'tsx', 'd.ts', 'js', 'jsx']
const esm = ['mts', 'd.mts', 'mjs']
const commonjs = ['cts', 'd.cts', 'cjs']
/** TypeScript stops after `plain`, but bundlers also find `a.mjs` for `./a`. */
const extensions = [...plain, ...esm, ...commonjs]

/** The files that a path may mean, in TypeScript's order: `a.js` may be `a.ts`. */
function filesAt(path: string): string[] {
  const [, stem = path, family, language] =
    /^(.*?)(?:\.d(?=\.[cm]?ts$))?\.([cm]?)([jt])sx?$/.exec(path) ?? []
  const appended = extensions.map((end) => `${path}.${end}`)
  // A component, such as `a.vue`, is imported with its extension.
  if (!language) return [...appended, path]
  const ends = family === 'm' ? esm : family === 'c' ? commonjs : plain
  const replaced = ends.map((end) => `${stem}.${end}`)
  return [...(language === 't' ? [path] : []), ...replaced, ...appended]
}

/** `@a/b` and `./c` for `@a/b/c`. */
export function splitSpecifier(specifier: string): [string, string] {
  const [name] = /^(?:@[^/]+\/)?[^/]*/.exec(specifier)!
  return [name, `.${specifier.slice(name.length)}`]
}

function byFolder<Summary extends {folder: string}>(
  summaries: readonly Summary[] = []
): Map<string, Summary> {
  return new Map(
    summaries.map((summary) => {
      const folder = keyOf(summary.folder)
      return [folder, {...summary, folder}]
    })
  )
}

const nearest = <Summary>(
  summaries: Map<string, Summary>,
  path: string
): Summary | undefined =>
  summaries.size === 0
    ? undefined
    : summaries.get(
        foldersAbove(path).find((folder) => summaries.has(folder)) ?? ''
      )

export class ModuleFinder {
  #tsconfigs: Map<string, TsconfigSummary>
  #packages: Map<string, PackageSummary>
  #workspaces = new Map<string | undefined, PackageSummary>()
  #exists: (file: string) => boolean
  #answers = new Map<string, string | undefined>()

  constructor(layout: ModuleLayout, exists: (file: string) => boolean) {
    this.#tsconfigs = byFolder(layout.tsconfigs)
    this.#packages = byFolder(layout.packages)
    this.#exists = exists
    for (const one of this.#packages.values())
      if (one.isWorkspace) this.#workspaces.set(one.name, one)
  }

  find(specifier: string, from: string): string | undefined {
    const key = `${from}\0${specifier}`

    if (!this.#answers.has(key)) {
      const file = isRelative(specifier)
        ? this.#relative(specifier, from)
        : (this.#aliased(specifier, from) ?? this.#bare(specifier, from))
      this.#answers.set(key, file)
    }

    return this.#answers.get(key)
  }

  /** Whether a specifier is meant for the project, not for an installed package. */
  isLocal(specifier: string, from: string): boolean {
    const {paths = {}} = nearest(this.#tsconfigs, from) ?? {}
    const alias = matchKey(paths, specifier)

    return (
      // No package has a name such as `./a`, `#a`, `~/a`, `$lib` or `@/a`.
      /^(?:[./#~$]|@\/)/.test(specifier) ||
      this.#workspaces.has(splitSpecifier(specifier)[0]) ||
      // The pattern `*` matches the names of packages too.
      (alias !== undefined && alias.value !== paths['*'])
    )
  }

  /** Whether a package has the scope or the first word of the one around `from`, as `kit-core` and `kit-dom` do. */
  isSibling(specifier: string, from: string): boolean {
    const own = nearest(this.#packages, from)?.name
    const [name] = splitSpecifier(specifier)
    const familyOf = (one: string): string =>
      /^@[^/]*|[^-.]*/.exec(one)![0].replace('@', '')
    return own !== undefined && own !== name && familyOf(own) === familyOf(name)
  }

  /** See `ProjectIndex#resolvePackage`. */
  entries(specifier: string, from: string): string[] | undefined {
    const [name, subpath] = splitSpecifier(specifier)
    const own = foldersAbove(from)
      .map((folder) => this.#packages.get(folder))
      .find((one) => one?.name)
    const found = own?.name === name ? own : this.#workspaces.get(name)
    if (!found) return undefined
    const {folder, exports, types} = found

    if (!exports) {
      // Such a package may be published from any of its folders.
      const main =
        subpath === '.' && (types ?? found.main) && this.#inFolder(folder)
      return main ? [main] : undefined
    }

    const map = bySubpath(exports)
    const match = matchKey(map, subpath)
    // Old versions of Node took `./a/` for `./a/*`.
    if (!match)
      return Object.keys(map).some((key) => key.endsWith('/')) ? undefined : []
    const targets = allTargets(match.value)
    const files = targets.flatMap(
      (target) => this.#built(joinPath(folder, match.fill(target))) ?? []
    )
    if (files.length > 0) return [...new Set(files)]
    return targets.every((target) => this.#isIndexed(folder, target, from))
      ? []
      : undefined
  }

  /** Whether a pattern such as `./dist/*.js` leads to `from`, and so would to any file that is there. */
  #isIndexed(folder: string, pattern: string, from: string): boolean {
    if (!/^\.\/[^*]+\*.*\.[cm]?[jt]s$/.test(pattern)) return false
    const parts = from.replace(/(?:\.d)?\.\w+$/, '').split('/')
    return parts.some((_, at) =>
      this.#built(
        joinPath(
          folder,
          pattern.replace('*', () => parts.slice(at).join('/'))
        )
      )
    )
  }

  #relative(specifier: string, from: string): string | undefined {
    const path = joinPath(from, '..', specifier)
    const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier)
    return isFolder ? this.#inFolder(path) : this.#fileOrFolder(path)
  }

  #file = (path: string): string | undefined => filesAt(path).find(this.#exists)

  #fileOrFolder = (path: string): string | undefined =>
    this.#file(path) ?? this.#inFolder(path)

  #inFolder(folder: string): string | undefined {
    const {types, main} = this.#packages.get(folder) ?? {}
    return firstFound([types, main, 'index'], (entry) => {
      if (!entry) return undefined
      const path = joinPath(folder, entry)
      return entry === 'index'
        ? this.#file(path)
        : (this.#built(path) ?? this.#file(`${path}/index`))
    })
  }

  /** The source of a file in `outDir`, or else that file. */
  #built(path: string): string | undefined {
    const tsconfig = nearest(this.#tsconfigs, path)
    if (!tsconfig) return this.#file(path)
    const {folder, rootDir, outDir, declarationDir} = tsconfig
    // Without `rootDir`, the root is the folder that holds all the sources.
    const roots = rootDir === undefined ? ['.', 'src'] : [rootDir]
    const sources = [declarationDir, outDir].flatMap((output) => {
      const start = output && `${keyOf(output, folder)}/`
      if (!start || !path.startsWith(start)) return []
      const inside = path
        .slice(start.length)
        .replace(/\.d\.([cm]?)ts$/, '.$1js')
      return roots.map((root) => joinPath(keyOf(root, folder), inside))
    })
    return firstFound([...sources, path], this.#file)
  }

  #aliased(specifier: string, from: string): string | undefined {
    const tsconfig = nearest(this.#tsconfigs, from)
    if (!tsconfig) return undefined
    const {folder, baseUrl, paths = {}} = tsconfig
    const base = keyOf(baseUrl ?? '.', folder)
    const alias = matchKey(paths, specifier)

    if (!alias)
      return baseUrl === undefined
        ? undefined
        : this.#fileOrFolder(joinPath(base, specifier))

    return firstFound(alias.value, (target) => {
      const path = keyOf(alias.fill(target), base)
      // A target that spells out its extension means that very file.
      return /\.\w+$/.test(target) && this.#exists(path)
        ? path
        : this.#fileOrFolder(path)
    })
  }

  #bare(specifier: string, from: string): string | undefined {
    const own = nearest(this.#packages, from)
    if (!specifier.startsWith('#')) return this.#inPackage(specifier, from)
    if (!own?.imports) return undefined

    return this.#throughMap(own.imports, specifier, from, (target) =>
      isRelative(target)
        ? this.#built(joinPath(own.folder, target))
        : this.#inPackage(target, from)
    )
  }

  #inPackage(specifier: string, from: string): string | undefined {
    const [name, subpath] = splitSpecifier(specifier)
    const own = nearest(this.#packages, from)
    const found =
      own?.name === name && own.exports ? own : this.#workspaces.get(name)
    if (!found) return undefined
    const {folder, exports} = found

    if (exports) {
      return this.#throughMap(bySubpath(exports), subpath, from, (target) =>
        this.#built(joinPath(folder, target))
      )
    }

    const path = joinPath(folder, subpath)
    return (
      (subpath === '.' ? undefined : this.#built(path)) ?? this.#inFolder(path)
    )
  }

  /** The conditions of the importing file count first, and then those of the other module system and of Node. */
  #throughMap(
    map: NonNullable<PackageSummary['imports']>,
    specifier: string,
    from: string,
    find: (target: string) => string | undefined
  ): string | undefined {
    const {customConditions = []} = nearest(this.#tsconfigs, from) ?? {}
    const shared = ['types', 'default', ...customConditions]
    const own = /\.c[jt]s$/.test(from) ? 'require' : 'import'
    const targets = [[own], ['import', 'require', 'node']].flatMap((more) =>
      packageTargets(map, specifier, [...shared, ...more])
    )
    return firstFound(targets, find)
  }
}

function firstFound<Item>(
  items: readonly Item[],
  find: (item: Item) => string | undefined
): string | undefined {
  for (const item of items) {
    const found = find(item)
    if (found !== undefined) return found
  }

  return undefined
}
