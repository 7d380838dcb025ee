import path from 'node:path'
import {relativePath} from '../paths.js'
import {prettierFileOf, type PrettierConfig} from '../prettier-config.js'
import {findBiomeConfig} from './biome.js'
import {findDenoConfig} from './deno.js'
import {commonStyle, type Formatter} from './formatter.js'
import {findOxfmtConfig} from './oxfmt.js'

/** Of two configs above one folder, the nearer has the longer path. */
const depthOf = (file: string | undefined): number =>
  file ? path.dirname(file).length : -1

/**
 * The nearest config of a formatter other than Prettier. Beside a Prettier
 * config, Biome is there to lint and `deno.json` to publish.
 */
export function findFormatter(folder: string): Formatter | undefined {
  const prettier = depthOf(prettierFileOf(folder))
  return [
    findOxfmtConfig(folder),
    ...[findBiomeConfig(folder), findDenoConfig(folder)].filter(
      (found) => found && depthOf(found.file) > prettier
    )
  ]
    .flatMap((found) => found || [])
    .sort((a, b) => depthOf(b.file) - depthOf(a.file))[0]
}

/**
 * How a project lays out a file, as Prettier options. Empty if nothing says.
 *
 * @param prettier - What the Prettier config says of the file.
 * @param weaker - What counts only where no formatter's config says, as `.editorconfig` does.
 */
export function formatterOptionsOf(
  file: string,
  prettier: PrettierConfig,
  weaker: PrettierConfig = {}
): PrettierConfig {
  const folder = path.dirname(file)
  const prettierFile = prettierFileOf(folder)
  const formatter = findFormatter(folder)
  if (!formatter)
    return {...(prettierFile && commonStyle), ...weaker, ...prettier}

  const relative = relativePath(path.dirname(formatter.file), file)
  const own = formatter.overrides
    .filter(({matches}) => matches(relative))
    .reduce((all, {options}) => ({...all, ...options}), formatter.options)
  const isNearer = depthOf(formatter.file) > depthOf(prettierFile)

  return {
    ...formatter.defaults,
    ...weaker,
    ...(isNearer ? {...prettier, ...own} : {...own, ...prettier})
  }
}
