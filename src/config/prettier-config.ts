import path from 'node:path'
import {suggest} from '../pipeline/options.js'
import {causeOf, UsageError} from './errors.js'
import {findUp, packageKey, readText} from './find-up.js'
import {presetOptionNames} from './preset-choice.js'
import type {PrettierConfig} from './types.js'

const known = ['recommentPreset', ...presetOptionNames]

const configName =
  /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+|package\.yaml)$/

/**
 * Finds the nearest Prettier config. Its options come with it only if it is
 * plain JSON, which can be read without Prettier.
 */
const findConfig = findUp(
  (folder, names): {file: string; options: unknown} | undefined => {
    const manifest = path.join(folder, 'package.json')
    const options = names.has('package.json')
      ? packageKey(manifest, 'prettier')
      : undefined
    if (options !== undefined) return {file: manifest, options}
    const name = [...names].find((name) => configName.test(name))
    if (!name) return undefined
    const file = path.join(folder, name)

    try {
      return {
        file,
        options: /rc(?:\.json)?$/.test(name)
          ? JSON.parse(readText(file))
          : undefined
      }
    } catch {
      return {file, options: undefined}
    }
  }
)

const findEditorConfig = findUp((folder, names) =>
  names.has('.editorconfig') ? path.join(folder, '.editorconfig') : undefined
)

/** The nearest Prettier config. */
export const prettierFileOf = (folder: string): string | undefined =>
  findConfig(folder)?.file

/** Whether an entry of `plugins` is `recomment/prettier`, by name, by path or itself. */
export const isOwnPlugin = (entry: unknown): boolean =>
  typeof entry === 'string'
    ? /recomment[/\\]prettier$|src[/\\]integrations[/\\]prettier\.js$/.test(
        entry
      )
    : Boolean(
        (entry as {options?: PrettierConfig} | null)?.options?.recommentPreset
      )

export const usesPlugin = ({
  plugins,
  recommentPreset
}: PrettierConfig): boolean =>
  Boolean(recommentPreset) ||
  (Array.isArray(plugins) && plugins.some(isOwnPlugin))

/**
 * Prettier's defaults for the options that the command, if they are not set,
 * takes from the file's own style or from another formatter.
 */
const defaults: PrettierConfig = {
  printWidth: 80,
  tabWidth: 2,
  useTabs: false,
  semi: true,
  singleQuote: false,
  quoteProps: 'as-needed',
  trailingComma: 'all',
  bracketSpacing: true,
  arrowParens: 'always'
}

/**
 * Prettier hands its plugins every default. Where a project uses our plugin,
 * the command adds them too, so that both print the same.
 */
const asPluginSees = (options: PrettierConfig): PrettierConfig =>
  usesPlugin(options) ? {...defaults, ...options} : options

/** Makes a function that tells, once each, of options that only a replaced plugin knew. */
export function createOptionWarner(
  warn: (text: string) => void
): (file: string, options?: PrettierConfig) => void {
  const told = new Set<string>()

  return (file, options = plainPrettierConfigOf(file)) => {
    for (const name of Object.keys(options)) {
      if (!/^(?:jsdoc|tsdoc|recomment)[A-Z]/.test(name) || known.includes(name))
        continue
      const config = prettierFileOf(path.dirname(file))
      if (!config || told.has(config + name)) continue
      told.add(config + name)
      const hint = /^Did you mean.*/.exec(suggest(name, known))?.[0] ?? ''
      warn(
        `${path.relative('', config)}: warning: Ignored the unknown option \`${name}\`. ${hint}`.trimEnd()
      )
    }
  }
}

/** The options that can be read without Prettier: plain JSON, less its overrides. */
export function plainPrettierConfigOf(file: string): PrettierConfig {
  const options = findConfig(path.dirname(file))?.options
  return typeof options === 'object' && options
    ? asPluginSees(options as PrettierConfig)
    : {}
}

/** Whether a folder's options are one object of plain JSON, or none. */
export function isPlainIn(folder: string): boolean {
  const {options} = findConfig(folder) ?? {options: {}}
  return (
    !findEditorConfig(folder) &&
    typeof options === 'object' &&
    options !== null &&
    !('overrides' in options)
  )
}

/** The Prettier options of a file, with those that `.editorconfig` implies. */
export async function prettierConfigOf(
  file: string,
  editorconfig = true
): Promise<PrettierConfig> {
  const folder = path.dirname(file)
  // Loading Prettier takes longer than formatting a file, so it is the last resort.
  if (isPlainIn(folder)) return plainPrettierConfigOf(file)

  try {
    const {resolveConfig} = await import('prettier')
    return asPluginSees((await resolveConfig(file, {editorconfig})) ?? {})
  } catch (error) {
    const name = path.relative(
      '',
      findConfig(folder)?.file ?? findEditorConfig(folder)!
    )
    const cause = causeOf(error).replace(
      /^Cannot find package 'prettier' .*/,
      'that needs Prettier 3. Install the package `prettier`.'
    )
    throw new UsageError(`Cannot read \`${name}\`: ${cause}`)
  }
}
