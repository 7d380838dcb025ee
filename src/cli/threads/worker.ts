import {once} from 'node:events'
import {parentPort} from 'node:worker_threads'
import {prepareForMuchSource} from '../../pipeline/source/oxc.js'
import type {WorkerData, WorkerMessage} from './pool.js'
import {openProjects} from '../work/setup.js'
import {runJob} from '../work/task.js'

const post = (message: WorkerMessage): void => parentPort!.postMessage(message)

/** All that a worker thread does. */
export async function work(): Promise<void> {
  await prepareForMuchSource()
  const [{flags, jobs, projects, next, current}] = (await once(
    parentPort!,
    'message'
  )) as [WorkerData]

  post('loaded')
  openProjects(projects, flags)

  for (let index; (index = Atomics.add(next, 0, 1)) < jobs.length;) {
    current[0] = index
    post([index, await runJob(jobs[index]!, flags)])
    current[0] = -1
  }
}
