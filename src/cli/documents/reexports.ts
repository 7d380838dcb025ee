// `--to` documents what the named files re-export, wherever that is declared.
import path from 'node:path'
import {keyOf} from '../../pipeline/project/paths.js'
import {ProjectIndex} from '../../pipeline/project/project-index.js'
import type {Job, Result, Projects} from '../work/job.js'

/** The jobs for the files that others re-export from, and that are not named themselves. */
export function borrowedJobs(jobs: Job[], projects: Projects): Job[] {
  const named = new Set(jobs.map(({file}) => keyOf(file)))
  const borrowed = new Map<string, Job>()

  for (const job of jobs) job.borrowing = {}

  for (const [project, {summaries, layout}] of projects) {
    if (summaries.every(({path}) => named.has(path))) continue
    const index = new ProjectIndex(summaries, layout)

    for (const job of jobs.filter((job) => job.project === project)) {
      const files = [...index.apiOf([job.file]).keys()].map(({file}) => file)
      const from = [...new Set(files)].filter((file) => !named.has(file))
      job.borrowing = {from}

      for (const file of from) {
        const by = [...(borrowed.get(file)?.borrowing!.by ?? []), job.file]
        borrowed.set(file, {file: path.resolve(file), project, borrowing: {by}})
      }
    }
  }

  return [...borrowed.values()]
}

/** Moves the entries of each borrowed file into the document of the first file that re-exports from it. */
export function joinBorrowed(done: Array<[Job, Result]>): Array<[Job, Result]> {
  const byFile = new Map(done.map(([{file}, result]) => [file, result]))

  return done.filter(([{borrowing}, {document, record}]) => {
    const owner = byFile.get(borrowing?.by?.[0] ?? '')
    owner?.document?.children.push(...(document?.children ?? []))
    owner?.record?.entries.push(...(record?.entries ?? []))
    if (owner?.record && record?.undocumented)
      (owner.record.undocumented ??= []).push(...record.undocumented)
    return !owner
  })
}
