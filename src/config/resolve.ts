import path from 'node:path'
import picomatch from 'picomatch'
import type {Preset, Settings} from 'unified'
import type {PresetName} from '../presets.js'
import {findConfig} from './config-file.js'
import {merge} from './merge.js'
import type {PrettierConfig} from './prettier-config.js'
import type {Layer, Override, PluginEntry} from './types.js'
import {relativePath} from './paths.js'

/** All that decides how one file is formatted. */
export interface Resolved {
  configFile: string | undefined
  preset: PresetName | Preset
  presetOptions: Record<string, unknown>
  plugins: PluginEntry[]
  settings: Settings
  prettier: PrettierConfig
  /** Equal for files that can share a processor. */
  key: string
}

const matchers = new Map<string, (file: string) => boolean>()

function matchesAny(globs: string | string[] = [], file: string): boolean {
  return [globs].flat().some((glob) => {
    if (!matchers.has(glob))
      matchers.set(
        glob,
        picomatch(glob.replace(/^\.?\//, ''), {
          dot: true,
          basename: !glob.includes('/')
        })
      )
    return matchers.get(glob)!(file)
  })
}

const applies = ({files, excludeFiles}: Override, file: string): boolean =>
  matchesAny(files, file) && !matchesAny(excludeFiles, file)

/**
 * @param given - What the caller asks for, over the config: flags, or a rule's options.
 */
export function resolveConfig(
  file: string,
  prettier: PrettierConfig,
  given: Layer,
  fallback: PresetName = 'recommended'
): Resolved {
  const found = findConfig(path.dirname(file))
  const overrides = found?.config.overrides ?? []
  const relative =
    overrides.length > 0 ? relativePath(path.dirname(found!.file), file) : ''
  const active = overrides.filter((override) => applies(override, relative))
  const layers: Layer[] = [found?.config ?? {}, ...active, given]
  const presets = layers.flatMap(({preset}) =>
    preset ? [Array.isArray(preset) ? preset : ([preset, {}] as const)] : []
  )
  const preset = presets.at(-1)?.[0] ?? fallback

  return {
    configFile: found?.file,
    preset,
    presetOptions: presets
      .filter(([name]) => name === preset)
      .reduce((all, [, options]) => merge(all, options), {}),
    plugins: layers.flatMap(({plugins}) => plugins ?? []),
    settings: layers.reduce<Settings>(
      (all, {settings}) => (settings ? merge(all, settings) : all),
      {}
    ),
    prettier,
    key: JSON.stringify([
      found?.file,
      active.map((override) => overrides.indexOf(override)),
      prettier,
      fallback
    ])
  }
}

/** The settings that a project's Prettier config and `.editorconfig` stand in for. */
export function fallbackSettings(prettier: PrettierConfig): Settings {
  const {printWidth, tabWidth, endOfLine} = prettier as Settings
  return {
    printWidth: printWidth === Infinity ? Number.MAX_SAFE_INTEGER : printWidth,
    tabWidth,
    endOfLine,
    prettier
  }
}
