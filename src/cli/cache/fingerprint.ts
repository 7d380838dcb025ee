import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {findPackage, findUp} from '../../config/find-up.js'
import {resolveModule} from '../../config/modules.js'
import {fileOfPlugin} from '../../config/processor.js'
import type {Resolved} from '../../config/resolve.js'
import {hashOf} from './hash.js'

const findLockfile = findUp((folder, names) => {
  const name = [
    'package-lock.json',
    'pnpm-lock.yaml',
    'yarn.lock',
    'bun.lock'
  ].find((name) => names.has(name))
  return name && path.join(folder, name)
})

function contentOf(file: string | undefined): string {
  try {
    return file ? readFileSync(file, 'latin1') : ''
  } catch {
    return ''
  }
}

const specifiers = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g

function resolveEither(specifier: string, parent: string): string | undefined {
  for (const resolve of [
    () => createRequire(parent).resolve(specifier),
    () => resolveModule(specifier, parent)
  ]) {
    try {
      return resolve()
    } catch {
      // It may be a string that only looks like an import.
    }
  }

  return undefined
}

/** The text of modules and of all that they import. An installed package is known by its manifest. */
function textOfModules(entries: string[]): string[] {
  const files = new Set(entries)
  const texts: string[] = []

  for (const file of files) {
    const text = contentOf(file)
    texts.push(file, text)

    if (file.includes(`${path.sep}node_modules${path.sep}`)) {
      const folder = findPackage(path.dirname(file))
      texts.push(contentOf(folder && path.join(folder, 'package.json')))
    } else if (!file.endsWith('.json')) {
      for (const [, specifier] of text.matchAll(specifiers)) {
        const imported = /^recomment(?:\/|$)/.test(specifier!)
          ? undefined
          : resolveEither(specifier!, file)
        if (imported && path.isAbsolute(imported)) files.add(imported)
      }
    }
  }

  return texts
}

const namesIn = (entry: unknown): string[] =>
  typeof entry === 'string'
    ? [entry]
    : Array.isArray(entry)
      ? [
          entry[0],
          ...(entry[0] === 'remarkBodies' && Array.isArray(entry[1])
            ? entry[1]
            : [])
        ].flatMap(namesIn)
      : []

/** Whether only this package's own plugins run. They keep no state, and a second run would change nothing. */
export const isBuiltIn = ({
  preset,
  pluginsBefore,
  plugins,
  configFile,
  settings
}: Resolved): boolean =>
  typeof preset === 'string' &&
  !settings.formatCode?.formatter &&
  [...pluginsBefore, ...plugins].every((entry) => {
    const [name, options] = Array.isArray(entry) ? entry : [entry]
    return (
      typeof name === 'string' &&
      name !== 'remarkBodies' &&
      !fileOfPlugin(name, configFile) &&
      !(options as {formatter?: unknown})?.formatter
    )
  })

/** Whether a config has no function among its options, which could depend on anything. */
export function hasOnlyData(config: Resolved): boolean {
  const isData = (value: unknown): boolean =>
    typeof value === 'object' && value
      ? Object.values(value).every(isData)
      : typeof value !== 'function'
  return isData(config)
}

const tools = ['recomment', 'prettier', 'oxfmt', 'oxc-parser', 'typescript']
let versions: string | undefined

/** A hash of our own code, and of the versions of all that it runs on. */
export function versionsInUse(): string {
  const contentAt = (specifier: string): string =>
    contentOf(resolveEither(specifier, fileURLToPath(import.meta.url)))

  return (versions ??= hashOf(
    [
      process.version,
      ...tools.map((name) => contentAt(`${name}/package.json`)),
      // That file holds a hash of the bundle, and so of all our source.
      contentAt('#command')
    ].join('\0')
  ))
}

/** A hash of everything but the file itself that could change the result for a file. */
export function fingerprintOf(config: Resolved): string {
  const {configFile, pluginsBefore, plugins} = config
  const modules = [...pluginsBefore, ...plugins]
    .flatMap(namesIn)
    .flatMap((name) => fileOfPlugin(name, configFile) ?? [])
  // A user's module runs with the installed dependencies, which no hash of ours covers.
  const runsModules =
    !isBuiltIn(config) || /\.[cm]?[jt]s$/.test(configFile ?? '')

  return hashOf(
    JSON.stringify(
      [
        config,
        versionsInUse(),
        textOfModules(configFile ? [configFile, ...modules] : []),
        configFile &&
          runsModules &&
          contentOf(findLockfile(path.dirname(configFile)))
      ],
      (_, value: unknown) =>
        typeof value === 'function' || value instanceof RegExp
          ? String(value)
          : value instanceof Set
            ? [...value]
            : value
    )
  )
}
