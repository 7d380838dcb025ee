import {existsSync} from 'node:fs'
import path from 'node:path'
import {
  checkOptions,
  is,
  OptionError,
  type Rule,
  type Rules
} from '../pipeline/options.js'
import {settingRules} from '../pipeline/settings.js'
import * as builtIn from '../plugins/index.js'
import {checkPresetName} from '../preset-names.js'
import {UsageError} from './errors.js'
import {findUp, packageKey, readJson} from './find-up.js'
import {loadModule} from './modules.js'
import type {Config, Layer, Override} from './types.js'

export interface ConfigFile {
  file: string
  config: Config
}

const fileNames = ['js', 'mjs', 'cjs', 'json', 'ts', 'mts', 'cts'].map(
  (extension) => `recomment.config.${extension}`
)

const preset: Rule = {
  expected: 'the name of a preset, a name with options, or a preset',
  accepts: (value) =>
    is.string.accepts(value) ||
    is.object.accepts(value) ||
    (Array.isArray(value) && is.string.accepts(value[0]))
}
const globs = is.either(is.string, is.listOf(is.string))

const layerRules: Rules<Layer> = {
  preset,
  pluginsBefore: is.list,
  plugins: is.list,
  settings: is.object,
  rules: is.recordOf(is.oneOf('off', 'warn', 'error'))
}
const overrideRules: Rules<Override> = {
  ...layerRules,
  files: globs,
  excludeFiles: globs
}
const configRules: Rules<Config> = {
  $schema: is.string,
  ...layerRules,
  ignorePatterns: is.listOf(is.string),
  overrides: is.listOf(is.object)
}

/** Each built-in plugin reads defaults from the setting of its name. */
const allSettingRules = {
  ...Object.fromEntries(Object.keys(builtIn).map((name) => [name, is.object])),
  ...settingRules
}

export function checkLayer({preset, settings}: Layer): void {
  const name = Array.isArray(preset) ? preset[0] : preset
  if (typeof name === 'string') checkPresetName(name)
  checkOptions<Record<string, unknown>>(
    'the settings',
    allSettingRules,
    settings as Record<string, unknown>
  )
}

/** Says in which file a wrong option is. */
export function inConfig<Result>(
  file: string | undefined,
  read: () => Result
): Result {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof OptionError) || !file) throw error
    throw new UsageError(`${path.relative('', file)}: ${error.message}`)
  }
}

/** As `checkOptions`, but a stray setting such as `printWidth` is pointed to `settings`. */
function checkKeys<Keys extends object>(
  owner: string,
  rules: Rules<Keys>,
  value: Keys
): ReturnType<typeof checkOptions<Keys>> {
  const stray = Object.keys(value ?? {}).find((key) =>
    Object.hasOwn(allSettingRules, key)
  )
  if (stray)
    throw new OptionError(
      `\`${stray}\` belongs under \`settings\`: {"settings": {"${stray}": ...}}.`
    )
  return checkOptions(owner, rules, value)
}

function check(file: string, value: unknown): ConfigFile {
  return inConfig(file, () => {
    const config = checkKeys('the config', configRules, value as Config)

    for (const override of config.overrides ?? []) {
      if (!checkKeys('an override', overrideRules, override).files)
        throw new OptionError('An override needs `files`.')
      checkLayer(override)
    }

    checkLayer(config)
    return {file, config}
  })
}

/** Loads a config of any name. A file that is not JavaScript or TypeScript is read as JSON. */
export function loadConfig(file: string): ConfigFile {
  const name = path.relative('', file)
  if (!existsSync(file))
    throw new UsageError(`Cannot find the config \`${name}\`.`)
  if (/\.[cm]?[jt]s$/.test(file)) return check(file, loadModule(file))
  if (path.basename(file) !== 'package.json') return check(file, readJson(file))
  const value = packageKey(file, 'recomment')
  if (value === undefined)
    throw new UsageError(`\`${name}\` has no \`recomment\` key.`)
  return check(file, value)
}

/** The config that is nearest to a folder. */
export const findConfig = findUp((folder, names): ConfigFile | undefined => {
  const name = fileNames.find((name) => names.has(name))
  if (name) return loadConfig(path.join(folder, name))
  const file = path.join(folder, 'package.json')
  const value = names.has('package.json')
    ? packageKey(file, 'recomment')
    : undefined
  return value === undefined ? undefined : check(file, value)
})
