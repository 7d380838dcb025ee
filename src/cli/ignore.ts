import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import ignore, {type Ignore} from 'ignore'

const ignoreFiles = ['.gitignore']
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
    const isTop = parent === folder || existsSync(path.join(folder, '.git'))
    known = {
      ignored: !isTop && isIgnored(folder, true),
      layers: [...(isTop ? [] : read(parent).layers), ...layersIn(folder)]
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
      const relative = path.relative(folder, file).replaceAll(path.sep, '/')
      const {ignored, unignored} = rules.test(relative + (isFolder ? '/' : ''))
      if (ignored || unignored) verdicts.set(name, ignored)
    }

    return [...verdicts.values()].includes(true)
  }

  return isIgnored
}

function layersIn(folder: string): Layer[] {
  return ignoreFiles.flatMap((name) => {
    const file = path.join(folder, name)
    if (!existsSync(file)) return []
    const rules = ignore({ignorecase: false, allowRelativePaths: true}).add(
      readFileSync(file, 'utf8')
    )
    return [{name, folder, rules}]
  })
}
