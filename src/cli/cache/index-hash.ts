// A hash of all that a file's plugins can learn from the project index.
import type {Resolved} from '../../config/resolve.js'
import type {FileSummary} from '../../pipeline/project/types.js'
import type {Projects} from '../work/job.js'
import {isBuiltIn} from './fingerprint.js'
import {hashOf} from './hash.js'

/** The built-in checks read neither the prose nor the line numbers of other files. Other plugins may. */
const onlyChecks = (config: Resolved): boolean =>
  config.preset === 'lint' &&
  isBuiltIn(config) &&
  [...config.pluginsBefore, ...config.plugins].every((entry) =>
    String([entry].flat()[0]).startsWith('check')
  )

/** What stays the same when a comment is reworded, or the body of a function changes. */
const outlineOf = (summary: FileSummary): unknown => [
  {...summary, symbols: undefined},
  summary.symbols.map((symbol) => ({...symbol, line: 0, comment: undefined}))
]

export function createIndexHasher(
  projects: Projects
): (folder: string, config: Resolved) => string | undefined {
  const hashes = new Map<string, string>()

  return function (folder, config) {
    const project = projects.get(folder)
    if (!project) return undefined
    const isOutline = onlyChecks(config)
    const key = `${isOutline} ${folder}`

    if (!hashes.has(key)) {
      const {summaries, layout} = project
      const known = isOutline ? summaries.map(outlineOf) : summaries
      hashes.set(key, hashOf(JSON.stringify([known, layout])))
    }

    return hashes.get(key)
  }
}
