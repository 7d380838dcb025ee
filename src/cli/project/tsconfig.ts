// What a tsconfig.json says about modules, read without loading TypeScript.
import {createRequire} from 'node:module'
import path from 'node:path'
import {UsageError} from '../../config/errors.js'
import {readJson} from '../../config/find-up.js'
import type {TsconfigSummary} from '../../pipeline/project/layout.js'
import {statOf} from '../files/find-files.js'
import {displayPath} from '../work/job.js'
import {fieldsIn, stringsIn} from './json.js'

type Options = Omit<TsconfigSummary, 'folder'> & {
  /** Where `paths` start without a `baseUrl`: at the config that has them. */
  pathsFolder?: string
}

const folderOptions = [
  'baseUrl',
  'rootDir',
  'outDir',
  'declarationDir'
] as const

const isFile = (file: string): boolean => Boolean(statOf(file)?.isFile())

function findBase(name: string, from: string): string | undefined {
  const require = createRequire(from)
  if (name.startsWith('.') || path.isAbsolute(name)) {
    const file = path.resolve(path.dirname(from), name)
    return [file, `${file}.json`].find(isFile)
  }

  for (const specifier of [name, `${name}/tsconfig.json`]) {
    try {
      const file = require.resolve(specifier)
      if (file.endsWith('.json')) return file
    } catch {
      // The next spelling may be found.
    }
  }

  return undefined
}

/** @param chain - The config that is asked for, and then each that led to this one. */
function readOptions(chain: string[], warn: (text: string) => void): Options {
  const file = chain.at(-1)!
  const config = fieldsIn(readJson(file))
  const own = fieldsIn(config.compilerOptions)
  const options: Options = {}
  const expand = (target: string): string =>
    target.replace(/^\$\{configDir\}/, () => path.dirname(chain[0]!))

  for (const name of stringsIn(config.extends)) {
    const base = findBase(name, file)
    if (base && chain.includes(base))
      throw new UsageError(`\`${displayPath(base)}\` extends itself.`)
    if (base) Object.assign(options, readOptions([...chain, base], warn))
    else
      warn(`Cannot find \`${name}\`, which \`${displayPath(file)}\` extends.`)
  }

  // `null` takes back what a base has set.
  for (const key of folderOptions.filter((key) => key in own)) {
    const [value] = stringsIn(own[key])
    options[key] =
      value === undefined
        ? undefined
        : path.resolve(path.dirname(file), expand(value))
  }

  if ('customConditions' in own)
    options.customConditions = stringsIn(own.customConditions)

  if ('paths' in own) {
    options.pathsFolder = path.dirname(file)
    options.paths = Object.fromEntries(
      Object.entries(fieldsIn(own.paths)).map(([key, targets]) => [
        key,
        stringsIn(targets).map(expand)
      ])
    )
  }

  return options
}

/** The configs beside this one that it refers to. Vite's template has its `paths` in one. */
function referencesBeside(file: string): string[] {
  const {references} = fieldsIn(readJson(file))
  const folder = path.dirname(file)
  return [references]
    .flat()
    .flatMap((reference) => stringsIn(fieldsIn(reference).path))
    .map((name) => path.resolve(folder, name))
    .filter((other) => path.dirname(other) === folder && isFile(other))
}

export function readTsconfig(
  file: string,
  warn: (text: string) => void
): TsconfigSummary {
  const folder = path.dirname(file)
  const layers = [file, ...referencesBeside(file)]
    .map((one) => readOptions([one], warn))
    .reverse()
  const {
    pathsFolder = folder,
    paths = {},
    ...options
  } = Object.assign({}, ...layers) as Options
  const base = options.baseUrl ?? pathsFolder

  return {
    folder,
    ...options,
    paths: Object.fromEntries(
      Object.entries(paths).map(([key, targets]) => [
        key,
        targets.map((target) => path.resolve(base, target))
      ])
    )
  }
}
