// The config, the processor and the index of a file, which each thread makes once.
import path from 'node:path'
import type {Pluggable, Processor} from 'unified'
import {loadConfig, type ConfigFile} from '../../config/config-file.js'
import {withModules} from '../../config/modules.js'
import {createProcessor} from '../../config/processor.js'
import {isSameThroughout, resolveProjectConfig} from '../../config/project.js'
import type {Resolved} from '../../config/resolve.js'
import type {Layer} from '../../config/types.js'
import type {PresetName} from '../../preset-names.js'
import {ProjectIndex} from '../../pipeline/project/project-index.js'
import {isMarkdown} from '../../pipeline/markdown/path.js'
import {recommentToMdast} from '../../plugins/docs/to-mdast/index.js'
import type {Flags} from '../flags.js'
import {collectRecord} from '../documents/records.js'
import {supervise} from './supervise.js'
import type {Projects} from './job.js'

interface Setups {
  /** By folder where its files cannot differ, and else by file. */
  configs: Map<string, Resolved>
  processors: Map<string, Processor>
  named?: ConfigFile
  indexes?: Map<string, ProjectIndex>
}

/** `--init` makes several runs, each with its own flags. */
const setups = new WeakMap<Flags, Setups>()

function setupsOf(flags: Flags): Setups {
  if (!setups.has(flags))
    setups.set(flags, {configs: new Map(), processors: new Map()})
  return setups.get(flags)!
}

/** The config that `--config` names. */
export async function namedConfigOf(
  flags: Flags
): Promise<ConfigFile | undefined> {
  const {config} = flags
  if (!config) return undefined
  return (setupsOf(flags).named ??= await withModules(() =>
    loadConfig(path.resolve(config))
  ))
}

export async function configOf(file: string, flags: Flags): Promise<Resolved> {
  const {configs} = setupsOf(flags)
  const folder = path.dirname(file)
  const known = configs.get(folder) ?? configs.get(file)
  if (known) return known
  const width = flags['print-width']
  const given: Layer = width
    ? {settings: {printWidth: Number(width)}}
    : {...flags.layer}
  if (flags.preset) given.preset = flags.preset as PresetName
  if (flags.target) given.preset = ['docs', {target: flags.target}]
  const named = await namedConfigOf(flags)
  const fallback = flags.to ? 'docs' : flags.fix ? 'lint' : 'recommended'
  let config = await resolveProjectConfig(file, given, fallback, named)
  // A config mostly names a preset that formats, and that has nothing to fix.
  if (flags.fix && !given.preset && typeof config.preset === 'string')
    config = await resolveProjectConfig(
      file,
      {...given, preset: 'lint'},
      fallback,
      named
    )
  configs.set(isSameThroughout(folder, named) ? folder : file, config)
  return config
}

/** What `--to` puts after the plugins of a config. */
async function compilersFor({to, toTypeScript}: Flags): Promise<Pluggable[]> {
  if (toTypeScript)
    return [
      (await import('../../to-typescript/index.js')).recommentToTypeScript
    ]
  return to ? [to === 'json' ? collectRecord : recommentToMdast] : []
}

export async function processorOf(
  file: string,
  flags: Flags
): Promise<Processor> {
  const config = await configOf(file, flags)
  const {processors} = setupsOf(flags)
  const key = isMarkdown(file) ? `${config.key}.md` : config.key

  if (!processors.has(key)) {
    const adapt = isMarkdown(file)
      ? (await import('../../config/markdown.js')).forMarkdown
      : undefined
    const compilers = await compilersFor(flags)
    processors.set(
      key,
      await withModules(() =>
        createProcessor(config, compilers, supervise, adapt)
      )
    )
  }

  return processors.get(key)!
}

/** Whether a file is run only for its messages. An editor that pipes it in still gets it back. */
export async function onlyReports(
  file: string,
  flags: Flags
): Promise<boolean> {
  if (flags['stdin-filepath'] && !flags.check) return false
  return Boolean((await processorOf(file, flags)).data('settings')?.onlyReports)
}

/** Gives this thread the indexes that the jobs name. */
export function openProjects(projects: Projects, flags: Flags): void {
  setupsOf(flags).indexes = new Map(
    [...projects].map(([folder, {summaries, layout}]) => [
      folder,
      new ProjectIndex(summaries, layout)
    ])
  )
}

export const indexOf = (
  project: string,
  flags: Flags
): ProjectIndex | undefined => setupsOf(flags).indexes?.get(project)
