import path from 'node:path'
import ignore, {type Ignore} from 'ignore'
import {findConfig, type ConfigFile} from './config-file.js'
import {namesIn, readText} from './find-up.js'
import {findOxfmtConfig} from './formatters/oxfmt.js'
import {gitSettingsOf, readAsGit} from './git-settings.js'
import {isWithin, relativePath} from './paths.js'

const alwaysSkipped = new Set(['node_modules', '.git', '.hg', '.svn', '.jj'])

/** The rules of one file. Among layers of one kind, the last to match decides. */
interface Layer {
  kind: string
  folder: string
  rules: Ignore
  ignoreCase: boolean
}

/**
 * Whether a path is ignored. Git's answer is kept apart, since Git's rules stop
 * at a nested repository and the others do not.
 */
interface Verdict {
  byGit: boolean
  byOthers: boolean
}

interface Folder extends Verdict {
  layers: Layer[]
  ignoreCase: boolean
}

const outside: Folder = {
  byGit: false,
  byOthers: false,
  layers: [],
  ignoreCase: false
}

export type IsIgnored = (file: string, isFolder?: boolean) => boolean

/**
 * Tests absolute paths against the ignore files in the folders above them.
 *
 * @param named - A config that stands in for all that would be found.
 */
export function createIgnoreTest(named?: ConfigFile): IsIgnored {
  const folders = new Map<string, Folder>()

  function read(folder: string): Folder {
    let known = folders.get(folder)
    if (known) return known
    const parent = path.dirname(folder)
    known = parent === folder ? outside : descend(read(parent), folder)
    if (namesIn(folder).has('.git')) known = enterRepository(known, folder)

    // The config of an ignored folder is not even loaded.
    if (!known.byGit && !known.byOthers)
      known = {...known, layers: withOwnLayers(known, folder, named)}
    folders.set(folder, known)
    return known
  }

  return (file, isFolder = false) => {
    const folder = path.dirname(file)
    if (folder === file) return false
    const {byGit, byOthers} = judge(read(folder), file, isFolder)
    return byGit || byOthers
  }
}

const createLayer = (
  kind: string,
  folder: string,
  patterns: string | string[] | Ignore,
  ignoreCase = false
): Layer => ({
  kind,
  folder,
  ignoreCase,
  rules: ignore({ignoreCase, allowRelativePaths: true}).add(patterns)
})

function judge(parent: Folder, file: string, isFolder: boolean): Verdict {
  const verdicts = new Map<string, boolean>()

  for (const {kind, folder, rules} of parent.layers) {
    const relative = relativePath(folder, file)
    const {ignored, unignored} = rules.test(relative + (isFolder ? '/' : ''))
    if (ignored || unignored) verdicts.set(kind, ignored)
  }

  const byGit = parent.byGit || verdicts.get('git') === true
  verdicts.delete('git')
  return {
    byGit,
    byOthers:
      parent.byOthers ||
      alwaysSkipped.has(path.basename(file)) ||
      [...verdicts.values()].includes(true)
  }
}

function descend(parent: Folder, folder: string): Folder {
  // An ignore file that matches `dist/` also matches all below it. If a later
  // one has taken the folder back with `!dist/`, the first must stop matching
  // the folder, and judge each file in it by its own path.
  const layers = parent.layers.map((layer) => {
    const relative = `${relativePath(layer.folder, folder)}/`
    if (!layer.rules.ignores(relative)) return layer
    const copy = createLayer(
      layer.kind,
      layer.folder,
      layer.rules,
      layer.ignoreCase
    )
    copy.rules.add(`!/${relative.replace(/[^/]+/g, '*')}`)
    return copy
  })

  return {...parent, ...judge(parent, folder, true), layers}
}

function enterRepository({byOthers, layers}: Folder, root: string): Folder {
  const {excludeFiles, ignoreCase} = gitSettingsOf(root)
  // If an outer ignore file excludes the very repository that the command runs
  // in, its rules are dropped. The user cannot mean to skip everything.
  const startsAfresh = byOthers && isWithin(root, process.cwd())

  return {
    byGit: false,
    byOthers: byOthers && !startsAfresh,
    ignoreCase,
    layers: [
      ...layers.filter(({kind}) => kind !== 'git' && !startsAfresh),
      ...excludeFiles
        .map(readAsGit)
        .filter((text) => /^[^#\s]/m.test(text))
        .map((text) => createLayer('git', root, text, ignoreCase))
    ]
  }
}

function withOwnLayers(
  {layers: inherited, ignoreCase}: Folder,
  folder: string,
  named: ConfigFile | undefined
): Layer[] {
  const names = namesIn(folder)
  let layers = [...inherited]

  if (names.has('.gitignore')) {
    const text = readAsGit(path.join(folder, '.gitignore'))
    layers.push(createLayer('git', folder, text, ignoreCase))
  }

  for (const name of ['.prettierignore', '.recommentignore']) {
    if (names.has(name))
      layers.push(createLayer(name, folder, readText(path.join(folder, name))))
  }

  function replace(kind: string, patterns: string[]): void {
    layers = layers.filter((layer) => layer.kind !== kind)
    if (patterns.length > 0) layers.push(createLayer(kind, folder, patterns))
  }

  // oxfmt goes by the nearest config alone.
  const oxfmt = findOxfmtConfig(folder)
  if (oxfmt && path.dirname(oxfmt.file) === folder)
    replace('oxfmt', oxfmt.ignorePatterns)

  const {file, config} = named ?? findConfig(folder) ?? {}

  if (config?.ignorePatterns) {
    const home = path.dirname(file!)
    const startsHere =
      folder === home ||
      (named && folder === process.cwd() && !isWithin(home, folder))
    if (startsHere)
      layers.push(createLayer('config', folder, config.ignorePatterns))
  }

  return layers
}
