import {once} from 'node:events'
import {parentPort} from 'node:worker_threads'
import {prepareForMuchSource} from '../../pipeline/source/oxc.js'
import type {WorkerData, WorkerMessage} from './pool.js'
import {openProjects} from '../work/setup.js'
import {runJob} from '../work/task.js'

const post = (message: WorkerMessage): void => parentPort!.postMessage(message)

async function takeJobs(data: WorkerData): Promise<void> {
  const {flags, jobs, projects, next, current} = data
  post('loaded')
  openProjects(projects, flags)

  for (let index; (index = Atomics.add(next, 0, 1)) < jobs.length;) {
    current[0] = index
    post([index, await runJob(jobs[index]!, flags)])
    current[0] = -1
  }
}

/** All that a worker thread does. */
export async function work(): Promise<void> {
  await prepareForMuchSource()

  // An empty event loop is how a plugin that never finishes shows. So a worker
  // does not listen during its jobs, and ends after its last.
  for (;;) {
    const [data] = (await once(parentPort!, 'message')) as [WorkerData]
    await takeJobs(data)
    if (!data.moreFollow) return
  }
}
