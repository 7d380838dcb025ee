import path from 'node:path'
import type {Preset, Settings} from 'unified'
import type {PresetName} from '../preset-names.js'
import {findConfig, inConfig, type ConfigFile} from './config-file.js'
import {applies} from './globs.js'
import {merge} from './merge.js'
import {impliedPreset, namedPreset} from './preset-choice.js'
import {prettierFileOf} from './prettier-config.js'
import type {Layer, Override, PluginEntry, PrettierConfig} from './types.js'
import {isWithin, relativePath} from './paths.js'

/** All that decides how one file is formatted. */
export interface Resolved {
  configFile: string | undefined
  preset: PresetName | Preset
  presetOptions: Record<string, unknown>
  pluginsBefore: PluginEntry[]
  plugins: PluginEntry[]
  settings: Settings
  prettier: PrettierConfig
  /** The layers that are for this file in particular: its overrides, and the caller's. */
  ownLayers: Array<Layer & Partial<Pick<Override, 'files'>>>
  /** The oxfmt config that has oxfmt lay out this file's doc comments too. */
  oxfmtJsdoc?: string
  /** Equal for files that can share a processor. */
  key: string
}

/** For a file outside the folder of a named config, globs start at the working folder. */
function pathForGlobs(config: ConfigFile, file: string): string {
  const folder = path.dirname(config.file)
  return relativePath(isWithin(folder, file) ? folder : '', file)
}

function withAbsolutePaths(settings: Settings, folder: string): Settings {
  const entryPoints = settings.entryPoints?.map((file) =>
    path.resolve(folder, file)
  )
  return entryPoints ? {...settings, entryPoints} : settings
}

/**
 * @param given - What the caller asks for, over the config: flags, or a rule's options.
 * @param named - A config that stands in for the nearest one.
 */
export function resolveConfig(
  file: string,
  prettier: PrettierConfig,
  given: Layer,
  fallback: PresetName = 'recommended',
  named?: ConfigFile
): Resolved {
  const found = named ?? findConfig(path.dirname(file))
  const overrides = found?.config.overrides ?? []
  const relative = overrides.length > 0 ? pathForGlobs(found!, file) : ''
  const active = overrides.filter((override) => applies(override, relative))
  // A Prettier config may choose the preset for formatting, but not for `docs` or `lint`.
  const formats = fallback === 'recommended'
  const chosen =
    formats &&
    inConfig(prettierFileOf(path.dirname(file)), () => namedPreset(prettier))
  const layers: Layer[] = [
    found?.config ?? {},
    ...active,
    chosen ? {preset: chosen} : {},
    given
  ]
  const presets = layers.flatMap(({preset}) =>
    preset ? [Array.isArray(preset) ? preset : ([preset, {}] as const)] : []
  )
  const preset =
    presets.at(-1)?.[0] ?? (formats ? impliedPreset(prettier) : fallback)

  return {
    configFile: found?.file,
    preset,
    presetOptions: presets
      .filter(([name]) => name === preset)
      .reduce((all, [, options]) => merge(all, options), {}),
    pluginsBefore: layers.flatMap(({pluginsBefore}) => pluginsBefore ?? []),
    plugins: layers.flatMap(({plugins}) => plugins ?? []),
    settings: withAbsolutePaths(
      layers.reduce<Settings>(
        (all, {settings, rules}) =>
          merge(all, {...settings, ...(rules && {rules})}),
        {}
      ),
      found ? path.dirname(found.file) : ''
    ),
    prettier,
    ownLayers: [...active, given],
    key: JSON.stringify([
      found?.file,
      active.map((override) => overrides.indexOf(override)),
      prettier,
      fallback
    ])
  }
}

/** The settings that a project's formatter config and `.editorconfig` stand in for. */
export function fallbackSettings(prettier: PrettierConfig): Settings {
  const {printWidth, tabWidth, endOfLine} = prettier as Settings
  return {
    printWidth: printWidth === Infinity ? Number.MAX_SAFE_INTEGER : printWidth,
    tabWidth,
    endOfLine,
    ...(Object.keys(prettier).length > 0 && {prettier})
  }
}
