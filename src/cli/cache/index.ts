import {readFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {findPackage} from '../../config/find-up.js'
import type {Resolved} from '../../config/resolve.js'
import {fingerprintOf, isBuiltIn} from './fingerprint.js'
import type {Flags} from '../flags.js'
import {hashOf} from './hash.js'
import {displayPath, type Job, type Result, type Projects} from '../work/job.js'
import {writeOutput} from '../files/write-file.js'

/** A content's hash, a config's fingerprint, and the result of the two. */
type Entry = [
  string,
  string,
  Pick<
    Result,
    'comments' | 'changedComments' | 'findings' | 'tsdocTags' | 'coverage'
  >
]

export interface Cache {
  /** The result for a file, if it is known and nothing more has to be done. */
  get(job: Job, config: Resolved): Result | undefined
  set(job: Job, config: Resolved, result: Result): void
  save(): void
}

function locationOf(flags: Flags): string {
  if (flags['cache-location']) return path.resolve(flags['cache-location'])
  const folder = findPackage(process.cwd())
  return folder
    ? path.join(folder, 'node_modules/.cache/recomment/cache')
    : path.join(
        tmpdir(),
        `recomment-${hashOf(`${process.getuid?.()} ${process.cwd()}`)}`
      )
}

/** The first line is the hash of the rest, so that any damage shows. */
function read(location: string): Map<string, Entry> {
  try {
    const [hash, body = ''] = readFileSync(location, 'utf8').split('\n')
    return new Map(
      hash === hashOf(body) ? (JSON.parse(body) as Array<[string, Entry]>) : []
    )
  } catch {
    return new Map()
  }
}

export function openCache(flags: Flags, projects?: Projects): Cache {
  const location = locationOf(flags)
  const entries = read(location)
  const fingerprints = new Map<string, string>()
  let isDirty = false

  // A result that drew on an index counts only while all of that is unchanged.
  const indexes = new Map(
    [...(projects ?? [])].map(([folder, files]) => [
      folder,
      hashOf(JSON.stringify(files))
    ])
  )

  function fingerprint(config: Resolved, project = ''): string {
    if (!fingerprints.has(config.key))
      fingerprints.set(config.key, fingerprintOf(config))
    return fingerprints.get(config.key)! + (indexes.get(project) ?? '')
  }

  return {
    get({file, previous, project}, config) {
      const [hash, setup, result] = entries.get(file) ?? []
      // An entry is for the whole file, so only a clean one speaks for a part.
      if (previous && (result?.changedComments || result?.findings.length))
        return undefined

      // To write or show a change, it has to be made again.
      if (
        !result ||
        setup !== fingerprint(config, project) ||
        (result.changedComments > 0 && (flags.write || flags.diff))
      )
        return undefined

      try {
        return hash === hashOf(readFileSync(file))
          ? {path: displayPath(file), ...result}
          : undefined
      } catch {
        return undefined
      }
    },
    set(
      {file, previous, project},
      config,
      {hashes, comments, changedComments, findings, tsdocTags, coverage}
    ) {
      if (!hashes || previous) return
      const [read, written] = hashes
      isDirty = true

      if (!written) {
        entries.set(file, [
          read,
          fingerprint(config, project),
          {comments, changedComments, findings, tsdocTags, coverage}
        ])
      } else if (
        config.preset === 'recommended' &&
        findings.length === 0 &&
        isBuiltIn(config)
      ) {
        // It adds and removes no comment, and a second run changes nothing.
        entries.set(file, [
          written,
          fingerprint(config, project),
          {comments, changedComments: 0, findings}
        ])
      }
    },
    save() {
      if (!isDirty) return
      const body = JSON.stringify([...entries])

      try {
        writeOutput(location, `${hashOf(body)}\n${body}`)
      } catch {
        // A run is none the worse for a cache that cannot be kept.
      }
    }
  }
}
