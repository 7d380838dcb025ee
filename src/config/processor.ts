import path from 'node:path'
import {
  unified,
  type Pluggable,
  type Plugin,
  type Processor,
  type Transformer
} from 'unified'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {placeKeepers} from '../pipeline/compose.js'
import {judgeLast} from '../pipeline/judge.js'
import {OptionError, suggest} from '../pipeline/options.js'
import {recommentParse} from '../pipeline/parse/index.js'
import {recommentStringify} from '../plugins/printing.js'
import {defineRules, knownRules, rulesOf} from '../pipeline/rules.js'
import {dialectOf} from '../pipeline/settings.js'
import * as builtIn from '../plugins/index.js'
import {createNamedPreset} from '../presets.js'
import {builtInRules} from './built-in-rules.js'
import {inConfig, loadConfig} from './config-file.js'
import {causeOf} from './errors.js'
import {merge} from './merge.js'
import {loadModule, resolveModule} from './modules.js'
import {aroundPreset} from './plugin-order.js'
import {fallbackSettings, type Resolved} from './resolve.js'
import type {PluginEntry} from './types.js'

const builtIns = new Map<string, unknown>(Object.entries(builtIn))
const trusted = new Set([
  ...[...builtIns.values()].filter((plugin) => plugin !== builtIn.remarkBodies),
  recommentParse,
  recommentStringify
])

/** The file that a plugin's name stands for, unless it is a built-in one's. */
export function fileOfPlugin(
  name: string,
  configFile: string | undefined
): string | undefined {
  if (builtIns.has(name)) return undefined

  try {
    return resolveModule(name, configFile ?? path.resolve('package.json'))
  } catch {
    const hint = /^\w+$/.test(name)
      ? ` ${suggest(name, [...builtIns.keys()])}`
      : ''
    throw new OptionError(`Cannot find the plugin \`${name}\`.${hint}`)
  }
}

function toPluggable(
  entry: PluginEntry,
  configFile: string | undefined
): Pluggable {
  const [name, ...options] = Array.isArray(entry) ? entry : [entry]
  if (typeof name !== 'string') return entry as Pluggable
  const file = fileOfPlugin(name, configFile)
  const plugin = file ? loadModule(file) : builtIns.get(name)

  if (typeof plugin !== 'function') {
    if (
      typeof plugin === 'object' &&
      plugin &&
      ('plugins' in plugin || 'settings' in plugin)
    )
      return plugin as Pluggable
    throw new OptionError(`\`${name}\` has no plugin as its default export.`)
  }

  // In JSON, remark plugins can only be named too.
  if (plugin === builtIn.remarkBodies && Array.isArray(options[0])) {
    options[0] = (options[0] as PluginEntry[]).map((inner) =>
      toPluggable(inner, configFile)
    )
  }

  if (file) names.set(plugin, name)
  return [plugin as Plugin<unknown[]>, ...options]
}

const names = new WeakMap<object, string>()

/**
 * Wraps each call of a user's plugin on a file, so that a host can tell which
 * plugin is running.
 */
export type Supervisor = <Result>(
  plugin: string,
  file: VFile,
  action: () => Result
) => Result

/** Wraps a user's plugin, so that its errors name it. */
function named(
  plugin: Plugin<unknown[]>,
  supervise: Supervisor
): Plugin<unknown[]> {
  const name = names.get(plugin) ?? (plugin.name || 'anonymous')

  const blame = (error: unknown): unknown =>
    error instanceof VFileMessage ||
    (error instanceof Error && 'fatal' in error)
      ? error
      : new Error(`the plugin \`${name}\` failed: ${causeOf(error)}`, {
          cause: error
        })

  const rethrow = (error: unknown): never => {
    throw blame(error)
  }

  function attempt<Result>(action: () => Result): Result {
    try {
      const result = action()
      return result instanceof Promise
        ? (result.catch(rethrow) as Result)
        : result
    } catch (error) {
      return rethrow(error)
    }
  }

  return function (...options) {
    const transform = attempt(() => plugin.apply(this, options)) as
      Transformer | undefined
    if (typeof transform !== 'function') return undefined

    const run: Transformer = (tree, file, next) =>
      attempt(() => supervise(name, file, () => transform(tree, file, next)))

    // unified tells a callback from a result by the number of parameters.
    return transform.length > 2
      ? (tree, file, next) =>
          run(tree, file, (error, ...rest) =>
            next(error ? (blame(error) as Error) : undefined, ...rest)
          )
      : (tree, file) => run(tree, file, () => {})
  }
}

/** The rules of all the plugins that a config names, for any file. */
function rulesInConfig(file: string): string[] {
  const {config} = loadConfig(file)
  const pluggables = [config, ...(config.overrides ?? [])].flatMap(
    ({preset, pluginsBefore, plugins}) => [
      preset,
      ...[...(pluginsBefore ?? []), ...(plugins ?? [])].map((entry) =>
        toPluggable(entry, file)
      )
    ]
  )
  return Object.keys(rulesOf(pluggables))
}

function checkRuleIds(
  processor: Processor,
  {settings, configFile}: Resolved
): void {
  const own = knownRules(processor)

  for (const id of Object.keys(settings.rules ?? {})) {
    if (own.has(id)) continue
    const known = [
      ...own.keys(),
      ...(configFile ? rulesInConfig(configFile) : [])
    ]
    if (!known.includes(id))
      throw new OptionError(
        `Unknown rule \`${id}\`. ${suggest(id, [...new Set(known)])}`
      )
  }
}

/**
 * Builds and freezes the processor of a config, so that its mistakes show at once.
 *
 * @param adapt - Turns the processor for source files into one for another kind, such as Markdown.
 */
export function createProcessor(
  resolved: Resolved,
  last: Pluggable[] = [],
  supervise: Supervisor = (_, __, action) => action(),
  adapt: (processor: Processor, resolved: Resolved) => Processor = (
    processor
  ) => processor
): Processor {
  const {configFile, presetOptions, prettier} = resolved
  const load = (entries: PluginEntry[]): Pluggable[] =>
    entries.map((entry) => toPluggable(entry, configFile))

  return inConfig(configFile, () => {
    const preset =
      typeof resolved.preset === 'string'
        ? createNamedPreset(resolved.preset, prettier, presetOptions)
        : resolved.preset
    const forSource = unified()
      .use([recommentParse, recommentStringify])
      .use(
        aroundPreset(
          load(resolved.pluginsBefore),
          preset.plugins ?? [],
          load(resolved.plugins)
        )
      )
      .use(last)
      .data(
        'settings',
        [preset.settings ?? {}, resolved.settings].reduce(
          merge,
          fallbackSettings(prettier)
        )
      )
    const processor = adapt(forSource, resolved)

    for (const attacher of processor.attachers) {
      const [plugin] = attacher
      if (trusted.has(plugin) || placeKeepers.has(plugin)) continue
      attacher[0] = named(plugin, supervise)
      defineRules(attacher[0], rulesOf(plugin))
    }

    // The processor of a Markdown file has no `recommentParse` to do this.
    judgeLast(processor.data('otherRules', builtInRules))
    dialectOf(processor.freeze())
    checkRuleIds(processor, resolved)
    return processor
  })
}
