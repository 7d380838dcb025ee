import {findConfig, type ConfigFile} from './config-file.js'
import {
  findFormatters,
  formatterOf,
  formatterOptionsOf
} from './formatters/index.js'
import {merge} from './merge.js'
import {withModules} from './modules.js'
import {isPlainIn, prettierConfigOf, usesPlugin} from './prettier-config.js'
import {resolveConfig, type Resolved} from './resolve.js'
import type {Layer} from './types.js'
import type {PresetName} from '../preset-names.js'

/** Resolves a file's config from all that its project has. */
export async function resolveProjectConfig(
  file: string,
  given: Layer,
  fallback?: PresetName,
  named?: ConfigFile
): Promise<Resolved> {
  const withEditorConfig = await prettierConfigOf(file)
  // Another formatter's config comes between Prettier's and `.editorconfig`.
  const formatter = await withModules(() => formatterOf(file))
  const other = formatter && !usesPlugin(withEditorConfig)
  const prettier = other
    ? await prettierConfigOf(file, false)
    : withEditorConfig

  const resolved = await withModules(() =>
    resolveConfig(
      file,
      formatterOptionsOf(file, prettier, withEditorConfig),
      given,
      fallback,
      named
    )
  )
  const config = other ? withoutPrettier(resolved) : resolved
  return formatter?.formatsDocs
    ? {...config, oxfmtJsdoc: formatter.file}
    : config
}

/** Where another formatter lays out the code, oxfmt lays out the samples. */
const withoutPrettier = (resolved: Resolved): Resolved => ({
  ...resolved,
  key: `${resolved.key} oxfmt`,
  settings: merge({formatCode: {engine: 'oxfmt'}}, resolved.settings)
})

/**
 * Whether all files of a folder get the same settings, so that one lookup
 * serves them all.
 */
export const isSameThroughout = (folder: string, named?: ConfigFile): boolean =>
  !(named ?? findConfig(folder))?.config.overrides &&
  !findFormatters(folder).some(({hasOverrides}) => hasOverrides) &&
  isPlainIn(folder)
