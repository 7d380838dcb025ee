// Decides whether a run has a cache, and where.
import {tmpdir} from 'node:os'
import path from 'node:path'
import {findPackage, findUp} from '../../config/find-up.js'
import type {Resolved} from '../../config/resolve.js'
import type {FileSummary} from '../../pipeline/project/types.js'
import type {Flags} from '../flags.js'
import type {Job, Projects, Result} from '../work/job.js'
import {hasOnlyData, isBuiltIn, versionsInUse} from './fingerprint.js'
import {cacheFolder} from './folder.js'
import {hashOf} from './hash.js'
import {resultsIn, type Results} from './results.js'
import {createFileHasher, openStore} from './store.js'

/** The summaries for the index, by file. */
export interface Summaries {
  get(file: string): FileSummary | undefined
  set(job: Job, result: Result): void
}

export interface Cache {
  results(projects: Projects | undefined): Results
  summaries(): Summaries
  save(): void
}

/** A stray `node_modules` with no manifest, as in `/tmp`, may be somebody else's. */
const findInstall = findUp((folder, names) =>
  names.has('node_modules') && names.has('package.json') ? folder : undefined
)

/** These choose the files, or what is done with a result. All other flags may change one. */
const outerFlags = new Set<string>([
  'paths',
  'write',
  'check',
  'diff',
  'preview',
  'since',
  'quiet',
  'threads',
  'max-warnings',
  'cache',
  'cache-location'
] satisfies Array<keyof Flags>)

/** Unasked, only a run whose results surely follow from its files and configs has a cache. */
function isWanted(flags: Flags, configs: Resolved[], isLint: boolean): boolean {
  const isRepeatable =
    (flags.check || flags.write || flags.diff || isLint) &&
    !(flags['stdin-filepath'] || flags['out-dir'] || flags.to)
  if (flags['no-cache'] || !isRepeatable) return false
  return (
    flags.cache ??
    configs.every((config) => isBuiltIn(config) && hasOnlyData(config))
  )
}

function locationOf(flags: Flags): string | undefined {
  if (flags['cache-location']) return path.resolve(flags['cache-location'])
  const folder = (flags.cache ? findPackage : findInstall)(process.cwd())
  if (folder) return path.join(folder, cacheFolder, 'cache')
  if (!flags.cache) return undefined
  const owner = hashOf(`${process.getuid?.()} ${process.cwd()}`)
  return path.join(tmpdir(), `recomment-${owner}`)
}

export function openCache(
  flags: Flags,
  configs: Resolved[],
  isLint: boolean
): Cache | undefined {
  const base = isWanted(flags, configs, isLint) && locationOf(flags)
  if (!base) return undefined
  const report = flags.report?.map((file) => path.extname(file))
  const inner = Object.entries({...flags, ...(report && {report})})
    .filter(([name]) => !outerFlags.has(name))
    .sort()
  // Messages name files from the working folder.
  const call = hashOf(JSON.stringify([inner, process.cwd()]))
  // A lint and a check of the same files do not push each other out.
  const suffix = inner.length > 0 ? `-${hashOf(String(inner)).slice(0, 8)}` : ''
  const location = flags['cache-location'] ? base : base + suffix
  const hashOfFile = createFileHasher()
  const stores: Array<{save(): void}> = []

  return {
    results(projects) {
      const store = openStore<Result>(location, hashOfFile)
      stores.push(store)
      return resultsIn(store, flags, call, projects)
    },
    summaries() {
      const store = openStore<FileSummary>(`${base}-summaries`, hashOfFile)
      stores.push(store)

      return {
        get: (file) => store.get(file, versionsInUse()),
        set({file}, {hash, summary}) {
          if (hash && summary) store.set(file, versionsInUse(), hash, summary)
        }
      }
    },
    save() {
      for (const store of stores) store.save()
    }
  }
}
