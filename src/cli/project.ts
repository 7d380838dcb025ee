// The project index of a run, for the files whose plugins ask for one.
import path from 'node:path'
import {UsageError} from '../config/errors.js'
import {findPackage, findUp} from '../config/find-up.js'
import {createIgnoreTest} from '../config/ignore.js'
import {withModules} from '../config/modules.js'
import {isWithin} from '../config/paths.js'
import type {FileSummary} from '../pipeline/project/types.js'
import {findFiles, isSource, statOf} from './files/find-files.js'
import type {Flags} from './flags.js'
import {runJobs} from './threads/pool.js'
import {displayPath, type Job, type Projects} from './work/job.js'
import {configOf, namedConfigOf} from './work/setup.js'

const findRepository = findUp((folder, names) =>
  names.has('.git') ? folder : undefined
)

/** A project is what its config covers, or else a package, a repository or the working folder. */
function folderOf(file: string, configFile: string | undefined): string {
  const folder = path.dirname(file)
  const holds = (outer: string | undefined): outer is string =>
    outer !== undefined && isWithin(outer, file)
  const found = [
    configFile && path.dirname(configFile),
    findPackage(folder),
    findRepository(folder),
    process.cwd()
  ].find(holds)
  return found ?? folder
}

/** Summarizes the projects of these jobs, and tells each job which is its own. */
export async function readProjects(
  jobs: Job[],
  flags: Flags
): Promise<Projects> {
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

  const inputs = new Map(jobs.map(({file, input}) => [file, input]))
  const all = new Set([...members.values()].flatMap((files) => [...files]))
  const summaries = new Map<string, FileSummary | undefined>()

  await runJobs(
    [...all].map((file) => ({file, input: inputs.get(file), summarizes: true})),
    flags,
    ({file}, {summary}) => summaries.set(file, summary)
  )

  return new Map(
    [...members].map(([folder, files]) => [
      folder,
      [...files].flatMap((file) => summaries.get(file) ?? [])
    ])
  )
}
