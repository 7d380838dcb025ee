// The project index of a run, for the files whose plugins ask for one.
import path from 'node:path'
import {UsageError} from '../../config/errors.js'
import {findPackage, findUp, namesIn, packageKey} from '../../config/find-up.js'
import {createIgnoreTest} from '../../config/ignore.js'
import {withModules} from '../../config/modules.js'
import {isWithin} from '../../config/paths.js'
import {
  ModuleFinder,
  splitSpecifier
} from '../../pipeline/project/module-finder.js'
import {specifiersIn} from '../../pipeline/project/modules.js'
import {isRelative} from '../../pipeline/project/paths.js'
import type {FileSummary} from '../../pipeline/project/types.js'
import {findFiles, isSource, statOf} from '../files/find-files.js'
import type {Summaries} from '../cache/index.js'
import type {Flags} from '../flags.js'
import type {Terminal} from '../terminal.js'
import {runJobs} from '../threads/pool.js'
import {displayPath, type Job, type Projects} from '../work/job.js'
import {configOf, namedConfigOf} from '../work/setup.js'
import {isInstalled, LayoutReader} from './layout.js'
import {createSiblingReader} from './siblings.js'

const findRepository = findUp((folder, names) =>
  names.has('.git') ? folder : undefined
)

/** A package.json with no name, such as `{"type": "module"}`, only marks a folder of a package. */
const findNamedPackage = findUp((folder, names) => {
  if (!names.has('package.json')) return undefined

  try {
    return packageKey(path.join(folder, 'package.json'), 'name')
      ? folder
      : undefined
  } catch {
    // It may well have a name. The reader of the layout reports the damage.
    return folder
  }
})

/** A project is what its config covers, or else a package, a repository or the working folder. */
function folderOf(file: string, configFile: string | undefined): string {
  const folder = path.dirname(file)
  const holds = (outer: string | undefined): outer is string =>
    outer !== undefined && isWithin(outer, file)
  const found = [
    configFile && path.dirname(configFile),
    findNamedPackage(folder),
    findRepository(folder),
    process.cwd(),
    findPackage(folder)
  ].find(holds)
  return found ?? folder
}

/** Lists the files of each project by its folder, and tells each job which project is its own. */
async function listProjects(
  jobs: Job[],
  flags: Flags
): Promise<Map<string, Set<string>>> {
  const isIgnored = createIgnoreTest(await namedConfigOf(flags))
  const outDir = flags['out-dir'] && path.resolve(flags['out-dir'])
  const members = new Map<string, Set<string>>()

  for (const job of jobs) {
    const {configFile, settings} = await configOf(job.file, flags)
    const folder = (job.project = folderOf(job.file, configFile))

    if (!members.has(folder)) {
      const {files} = await withModules(() =>
        findFiles([folder], isIgnored, outDir || undefined)
      )
      members.set(folder, new Set(files))
    }

    const files = members.get(folder)!.add(job.file)

    for (const file of settings.entryPoints ?? []) {
      if (!files.has(file) && !(isSource(file) && statOf(file)?.isFile())) {
        throw new UsageError(
          `Cannot find the entry point \`${displayPath(file)}\` of \`${displayPath(configFile ?? folder)}\`. Expected a source file.`
        )
      }

      files.add(file)
    }
  }

  return members
}

/** The sources outside a project's folder that these files import, such as a sibling workspace's. */
function importedFromOutside(
  folder: string,
  summaries: FileSummary[],
  reader: LayoutReader
): string[] {
  const imports = summaries.flatMap((summary) =>
    specifiersIn(summary).map((specifier) => ({specifier, from: summary.path}))
  )

  for (const summary of summaries)
    reader.addFolder(path.resolve(summary.path, '..'))
  for (const {specifier, from} of imports)
    if (!isRelative(specifier))
      reader.addLinked(splitSpecifier(specifier)[0], path.resolve(from))

  const finder = new ModuleFinder(
    reader.layout,
    (file) =>
      namesIn(path.resolve(file, '..')).has(path.basename(file)) &&
      isSource(file)
  )

  return imports
    .flatMap(({specifier, from}) => finder.find(specifier, from) ?? [])
    .map((file) => path.resolve(file))
    .filter((file) => !isWithin(folder, file) && !isInstalled(file))
}

/** Summarizes the projects of these jobs, and tells each job which is its own. */
export async function readProjects(
  jobs: Job[],
  flags: Flags,
  terminal: Terminal,
  kept?: Summaries
): Promise<Projects> {
  const members = await listProjects(jobs, flags)
  const inputs = new Map(jobs.map(({file, input}) => [file, input]))
  const summaries = new Map<string, FileSummary | undefined>()
  const projects: Projects = new Map()
  const warnings = new Set<string>()
  const withSiblings = createSiblingReader(
    createIgnoreTest(await namedConfigOf(flags))
  )

  async function summarizeAll(files: string[]): Promise<FileSummary[]> {
    for (const file of files) {
      const known = !summaries.has(file) && kept?.get(file)
      if (known) summaries.set(file, known)
    }

    const fresh = [...new Set(files)].filter((file) => !summaries.has(file))

    if (fresh.length > 0) {
      await runJobs(
        fresh.map((file) => ({
          file,
          input: inputs.get(file),
          summarizes: true,
          isKept: Boolean(kept)
        })),
        flags,
        (job, result) => {
          summaries.set(job.file, result.summary)
          kept?.set(job, result)
        },
        {moreFollow: true}
      )
    }

    return files.flatMap((file) => summaries.get(file) ?? [])
  }

  // All at once, so that the threads share all the work.
  await summarizeAll([...members.values()].flatMap((files) => [...files]))

  for (const [folder, files] of members) {
    const reader = new LayoutReader((text) => warnings.add(text))

    for (let added = [...files]; added.length > 0;) {
      const found = importedFromOutside(
        folder,
        await summarizeAll(added),
        reader
      )
      added = [...new Set(found)].filter((file) => !files.has(file))
      for (const file of added) files.add(file)
    }

    const all = await summarizeAll([...files])
    projects.set(folder, {
      summaries: all,
      layout: await withSiblings(folder, all, reader.layout)
    })
  }

  for (const text of flags.quiet ? [] : warnings)
    terminal.report(`recomment: ${text}\n`)
  return projects
}
