import {createHash} from 'node:crypto'
import {readdirSync, readFileSync, type Dirent} from 'node:fs'
import path from 'node:path'
import {isConfigName} from '../config/changes.js'
import {createIgnoreTest} from '../config/ignore.js'

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, {withFileTypes: true})
  } catch {
    return []
  }
}

/** Changes with any config above a folder, or below it where it is not ignored. */
export function hashOfConfigs(root: string): string {
  const hash = createHash('sha1')
  const isIgnored = createIgnoreTest()

  function add(folder: string, goesDown: boolean): void {
    for (const entry of entriesIn(folder)) {
      const file = path.join(folder, entry.name)

      try {
        if (!entry.isDirectory()) {
          if (isConfigName(entry.name))
            hash.update(path.relative(root, file)).update(readFileSync(file))
        } else if (goesDown && !isIgnored(file, true)) add(file, true)
      } catch {
        // The rule reports a broken config, if it lints a file below it.
      }
    }
  }

  add(root, true)
  for (let at = root; at !== path.dirname(at);)
    add((at = path.dirname(at)), false)
  return hash.digest('hex').slice(0, 16)
}
