import path from 'node:path'
import {prettierFileOf} from '../prettier-config.js'
import type {PrettierConfig} from '../types.js'
import {findBiomeConfig} from './biome.js'
import {findDenoConfig} from './deno.js'
import {commonStyle, type Formatter, type Style} from './formatter.js'
import {findOxfmtConfig} from './oxfmt.js'

/** Of two configs above one folder, the nearer has the longer path. */
const depthOf = (file: string | undefined): number =>
  file ? path.dirname(file).length : -1

/**
 * The configs of formatters other than Prettier, nearest first. Beside a
 * Prettier config, Biome is there to lint and `deno.json` to publish.
 */
export function findFormatters(folder: string): Formatter[] {
  const prettier = depthOf(prettierFileOf(folder))
  return [
    findOxfmtConfig(folder),
    ...[findBiomeConfig(folder), findDenoConfig(folder)].filter(
      (found) => found && depthOf(found.file) > prettier
    )
  ]
    .flatMap((found) => found ?? [])
    .sort((a, b) => depthOf(b.file) - depthOf(a.file))
}

/**
 * The nearest formatter other than Prettier that formats a file, and the style
 * that it gives.
 */
export function formatterOf(
  file: string
): (Style & {file: string}) | undefined {
  for (const formatter of findFormatters(path.dirname(file))) {
    const style = formatter.styleOf(file)
    if (style) return {...style, file: formatter.file}
  }

  return undefined
}

/** What a Prettier config says of doc comments, as opposed to the layout of code. */
const aboutComments = (prettier: PrettierConfig): PrettierConfig =>
  Object.fromEntries(
    Object.entries(prettier).filter(([key]) =>
      /^(?:jsdoc|tsdoc|recomment|plugins$)/.test(key)
    )
  )

/**
 * How a project lays out a file, as Prettier options. Empty if nothing says.
 *
 * @param prettier - What the Prettier config says of the file.
 * @param weaker - What Prettier takes from `.editorconfig`, which counts only where no config says.
 */
export function formatterOptionsOf(
  file: string,
  prettier: PrettierConfig,
  weaker: PrettierConfig = {}
): PrettierConfig {
  const prettierFile = prettierFileOf(path.dirname(file))
  const formatter = formatterOf(file)
  if (!formatter)
    return {...(prettierFile && commonStyle), ...weaker, ...prettier}

  const {defaults, options} = formatter
  return depthOf(formatter.file) > depthOf(prettierFile)
    ? {...defaults, ...aboutComments(prettier), ...options}
    : {...defaults, ...weaker, ...options, ...prettier}
}
