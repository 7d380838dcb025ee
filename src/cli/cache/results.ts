// The result of each file, which counts while the file, its config and its index are unchanged.
import type {Resolved} from '../../config/resolve.js'
import type {Flags} from '../flags.js'
import type {Job, Projects, Result} from '../work/job.js'
import {fingerprintOf} from './fingerprint.js'
import {hashOf} from './hash.js'
import {createIndexHasher} from './index-hash.js'
import type {Store} from './store.js'

export interface Results {
  /** The result for a file, if it is known and nothing more has to be done. */
  get(job: Job, config: Resolved): Result | undefined
  set(job: Job, config: Resolved, result: Result): void
}

/** @param call - A hash of all in the command's call that can change a result. */
export function resultsIn(
  store: Store<Result>,
  flags: Flags,
  call: string,
  projects: Projects = new Map()
): Results {
  const fingerprints = new Map<string, string>()
  const hashOfIndex = createIndexHasher(projects)

  function setupOf({project = ''}: Job, config: Resolved): string {
    const key = `${project}\0${config.key}`
    if (!fingerprints.has(key)) {
      const parts = [call, fingerprintOf(config), hashOfIndex(project, config)]
      fingerprints.set(key, hashOf(parts.join(' ')))
    }

    return fingerprints.get(key)!
  }

  /** To write or show a change, it has to be made again. */
  const isReusable = ({changedComments}: Result): boolean =>
    changedComments === 0 || Boolean(flags.check && !flags.diff)

  return {
    get(job, config) {
      const result = store.get(job.file, setupOf(job, config))
      if (!result) return undefined
      const isClean = result.changedComments + result.findings.length === 0
      // An entry is for the whole file, so only a clean one speaks for a part.
      return (job.previous ? isClean : isReusable(result)) ? result : undefined
    },
    set(job, config, {hash, ...result}) {
      if (hash && !job.previous && isReusable(result))
        store.set(job.file, setupOf(job, config), hash, result)
    }
  }
}
