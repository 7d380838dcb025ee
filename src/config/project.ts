import path from 'node:path'
import {findConfig, type ConfigFile} from './config-file.js'
import {findFormatter, formatterOptionsOf} from './formatters/index.js'
import {withModules} from './modules.js'
import {isPlainIn, prettierConfigOf, usesPlugin} from './prettier-config.js'
import {resolveConfig, type Resolved} from './resolve.js'
import type {Layer} from './types.js'
import type {PresetName} from '../presets.js'

/** Resolves a file's config from all that its project has. */
export async function resolveProjectConfig(
  file: string,
  given: Layer,
  fallback?: PresetName,
  named?: ConfigFile
): Promise<Resolved> {
  const withEditorConfig = await prettierConfigOf(file)
  // Another formatter's config comes between Prettier's and `.editorconfig`.
  const prettier =
    !usesPlugin(withEditorConfig) &&
    (await withModules(() => findFormatter(path.dirname(file))))
      ? await prettierConfigOf(file, false)
      : withEditorConfig

  return withModules(() =>
    resolveConfig(
      file,
      formatterOptionsOf(file, prettier, withEditorConfig),
      given,
      fallback,
      named
    )
  )
}

/** Whether no config of a folder tells one of its files from another. */
export const isSameThroughout = (folder: string, named?: ConfigFile): boolean =>
  !(named ?? findConfig(folder))?.config.overrides &&
  !findFormatter(folder)?.overrides.length &&
  isPlainIn(folder)
