import path from 'node:path'
import {causeOf, UsageError} from './errors.js'
import {findUp, packageKey, readText} from './find-up.js'

export type PrettierConfig = Record<string, unknown>

const configName =
  /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+|package\.yaml)$/

/** The nearest config: its options if they are plain, or else only its place. */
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

/** The options that can be read without Prettier: plain JSON, less its overrides. */
export function plainPrettierConfigOf(file: string): PrettierConfig {
  const options = findConfig(path.dirname(file))?.options
  return typeof options === 'object' && options
    ? (options as PrettierConfig)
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
    return (await resolveConfig(file, {editorconfig})) ?? {}
  } catch (error) {
    const name = path.relative(
      '',
      findConfig(folder)?.file ?? findEditorConfig(folder)!
    )
    throw new UsageError(`Cannot read \`${name}\`: ${causeOf(error)}`)
  }
}
