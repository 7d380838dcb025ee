import type {Pluggable, Preset, Settings} from 'unified'
import type {Severity} from '../pipeline/rules.js'
import type {PresetName} from '../preset-names.js'

/** A plugin, or the name of a built-in one, a package or a file; alone or with its options. */
export type PluginEntry = Pluggable | string | [string, ...unknown[]]

/** Prettier's options for a file, or another formatter's under Prettier's names. */
export type PrettierConfig = Record<string, unknown>

export interface Layer {
  /** A preset, the name of one, or its name and the options of its `createPreset`. */
  preset?:
    PresetName | [PresetName, Record<string, unknown>] | Preset | undefined
  /** Plugins to run before the preset's. */
  pluginsBefore?: PluginEntry[] | undefined
  /** Plugins to run after the preset's, or to configure or turn off in it. */
  plugins?: PluginEntry[] | undefined
  settings?: Settings | undefined
  /** The severity of findings, by rule id. */
  rules?: Record<string, Severity> | undefined
}

export interface Override extends Layer {
  /** Globs, from the folder of the config. One with no slash matches at any depth. */
  files: string | string[]
  excludeFiles?: string | string[] | undefined
}

export interface Config extends Layer {
  $schema?: string | undefined
  /** Files to skip, written as in `.gitignore`. */
  ignorePatterns?: string[] | undefined
  /** Later ones win. */
  overrides?: Override[] | undefined
}

/** Gives a config file its types. */
export const defineConfig = (config: Config): Config => config
