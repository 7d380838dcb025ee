import path from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Plugin} from 'prettier'
import {resolveModule} from '../../config/modules.js'
import {
  isOwnPlugin,
  prettierFileOf,
  prettierConfigOf
} from '../../config/prettier-config.js'
import {isScript} from './parse.js'

async function takesScripts(entry: unknown, config: string): Promise<boolean> {
  const module = (
    typeof entry === 'string'
      ? await import(pathToFileURL(resolveModule(entry, config)).href)
      : entry
  ) as Plugin & {default?: Plugin}
  return Object.keys((module.default ?? module).parsers ?? {}).some(isScript)
}

/**
 * Prettier never calls a plugin whose parsers a later one has too. So this
 * looks, on loading, at the config of the folder that Prettier runs in.
 */
export async function warnOfOrder(): Promise<void> {
  try {
    const file = path.resolve('source.js')
    const config = prettierFileOf(path.dirname(file))
    if (!config) return
    const plugins = ((await prettierConfigOf(file)).plugins ?? []) as unknown[]
    const own = plugins.findLastIndex(isOwnPlugin)

    for (const entry of own < 0 ? [] : plugins.slice(own + 1)) {
      if (!(await takesScripts(entry, config))) continue
      const name = typeof entry === 'string' ? `\`${entry}\`` : 'a later plugin'
      console.warn(
        `recomment: ${path.relative('', config)}: Doc comments are not formatted, since ${name} takes the parsers. Move \`recomment/prettier\` to the end of \`plugins\`, where it runs the others too.`
      )
      return
    }
  } catch {
    // Prettier reports a config or a plugin that it cannot load.
  }
}
