import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import {parentPort} from 'node:worker_threads'
import {prepareForMuchSource} from '../pipeline/source/oxc.js'
import type {WorkerData} from './pool.js'
import {openProjects, runJob} from './task.js'

prepareForMuchSource()
const [{flags, jobs, projects, next, current}] = (await once(
  parentPort!,
  'message'
)) as [WorkerData]

openProjects(projects, flags)

/** While few files have code samples, only the main thread needs to load Prettier. */
let handBacks = jobs.length / 40

function contentOf(file: string): Buffer | undefined {
  try {
    return readFileSync(file)
  } catch {
    // The job reads it again, and words the error.
    return undefined
  }
}

for (let index; (index = Atomics.add(next, 0, 1)) < jobs.length;) {
  current[0] = index
  const job = jobs[index]!
  const input = contentOf(job.file)
  const hasSamples =
    handBacks >= 1 && (input?.includes('* ```') || input?.includes('@example'))
  if (hasSamples) handBacks--
  parentPort!.postMessage([
    index,
    hasSamples ? undefined : await runJob(input ? {...job, input} : job, flags)
  ])
  current[0] = -1
}
