import path from 'node:path'
import {unified, type Processor, type Settings} from 'unified'
import {dialectOf} from '../pipeline/settings.js'
import {loadPreset} from '../presets.js'
import type {Flags} from './flags.js'
import {findOxfmtConfig} from './oxfmt-config.js'
import {prettierConfigOf} from './prettier-config.js'

/** Makes the function that gives a file its processor. Most files share one. */
export function createProcessors(
  flags: Flags
): (file: string) => Promise<Processor> {
  const processors = new Map<string, Processor>()

  return async function (file) {
    const prettier = {
      ...findOxfmtConfig(path.dirname(file)),
      ...(await prettierConfigOf(file))
    }
    const key = JSON.stringify(prettier)
    let processor = processors.get(key)

    if (!processor) {
      const width = flags['print-width']
      const {printWidth, tabWidth} = prettier as Settings
      processor = unified()
        .use(await loadPreset(flags.preset ?? 'recommended', prettier))
        .use({
          settings: {
            printWidth: width ? Number(width) : printWidth,
            tabWidth,
            prettier
          }
        })
        .freeze() as Processor
      // A wrong setting is one mistake, not one for each file.
      dialectOf(processor)
      processors.set(key, processor)
    }

    return processor
  }
}
