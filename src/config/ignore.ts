import path from 'node:path'
import ignore, {type Ignore} from 'ignore'
import {findConfig} from './config-file.js'
import {namesIn, readText} from './find-up.js'
import {relativePath} from './paths.js'

const ignoreFiles = ['.gitignore', '.prettierignore', '.recommentignore']
const alwaysSkipped = new Set(['node_modules', '.git', '.hg', '.svn', '.jj'])

/** The rules of one ignore file. */
interface Layer {
  name: string
  folder: string
  rules: Ignore
}

interface Folder {
  ignored: boolean
  layers: Layer[]
}

export type IsIgnored = (file: string, isFolder?: boolean) => boolean

/** Tests absolute paths against the ignore files in the folders above them. */
export function createIgnoreTest(): IsIgnored {
  const folders = new Map<string, Folder>()

  function read(folder: string): Folder {
    let known = folders.get(folder)
    if (known) return known
    const parent = path.dirname(folder)
    // As in Git, rules from above a repository do not reach into it.
    const isTop = parent === folder || namesIn(folder).has('.git')
    const ignored = !isTop && isIgnored(folder, true)
    // The config of an ignored folder is not even loaded.
    known = {
      ignored,
      layers: ignored
        ? []
        : [...(isTop ? [] : read(parent).layers), ...layersIn(folder)]
    }
    folders.set(folder, known)
    return known
  }

  const isIgnored: IsIgnored = (file, isFolder = false) => {
    if (path.dirname(file) === file) return false
    const {ignored, layers} = read(path.dirname(file))
    if (ignored || alwaysSkipped.has(path.basename(file))) return true
    const verdicts = new Map<string, boolean>()

    for (const {name, folder, rules} of layers) {
      const relative = relativePath(folder, file)
      const {ignored, unignored} = rules.test(relative + (isFolder ? '/' : ''))
      if (ignored || unignored) verdicts.set(name, ignored)
    }

    return [...verdicts.values()].includes(true)
  }

  return isIgnored
}

function layersIn(folder: string): Layer[] {
  const layer = (name: string, patterns: string | string[]): Layer => ({
    name,
    folder,
    rules: ignore({ignorecase: false, allowRelativePaths: true}).add(patterns)
  })
  const layers = ignoreFiles
    .filter((name) => namesIn(folder).has(name))
    .map((name) => layer(name, readText(path.join(folder, name))))
  const {file, config} = findConfig(folder) ?? {}
  if (config?.ignorePatterns && path.dirname(file!) === folder)
    layers.push(layer('config', config.ignorePatterns))
  return layers
}
