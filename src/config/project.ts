import path from 'node:path'
import {findConfig} from './config-file.js'
import {withModules} from './modules.js'
import {findOxfmtConfig} from './oxfmt-config.js'
import {isPlainIn, prettierConfigOf} from './prettier-config.js'
import {resolveConfig, type Resolved} from './resolve.js'
import type {Layer} from './types.js'
import type {PresetName} from '../presets.js'

/** Resolves a file's config from all that its project has. */
export async function resolveProjectConfig(
  file: string,
  given: Layer,
  fallback?: PresetName
): Promise<Resolved> {
  const prettier = {
    ...findOxfmtConfig(path.dirname(file)),
    ...(await prettierConfigOf(file))
  }
  return withModules(() => resolveConfig(file, prettier, given, fallback))
}

/** Whether no config of a folder tells one of its files from another. */
export const isSameThroughout = (folder: string): boolean =>
  !findConfig(folder)?.config.overrides && isPlainIn(folder)
