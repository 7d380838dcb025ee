import path from 'node:path'
import {createIgnoreTest} from '../config/ignore.js'
import {withModules} from '../config/modules.js'
import {dialectOf} from '../pipeline/settings.js'
import type {Flags} from './flags.js'
import {displayPath} from './work/job.js'
import {configOf, namedConfigOf, processorOf} from './work/setup.js'

function readable(_: string, value: unknown): unknown {
  if (typeof value === 'function') return value.name || 'anonymous'
  return value instanceof RegExp ? String(value) : value
}

/** What `--print-config` shows: all that decides how a file is formatted. */
export async function describeConfig(
  name: string,
  flags: Flags
): Promise<string> {
  const file = path.resolve(name)
  const {configFile, preset, pluginsBefore, plugins} = await configOf(
    file,
    flags
  )
  const processor = await processorOf(file, flags)
  const {printWidth, tabWidth, endOfLine, parser} = dialectOf(processor)

  const isIgnored = createIgnoreTest(await namedConfigOf(flags))

  const description = {
    config: configFile ? displayPath(configFile) : null,
    ignored: await withModules(() => isIgnored(file)),
    preset,
    ...(pluginsBefore.length > 0 && {pluginsBefore}),
    plugins,
    settings: {
      ...processor.data('settings'),
      printWidth,
      tabWidth,
      endOfLine,
      parser
    }
  }

  return `${JSON.stringify(description, readable, 2)}\n`
}
