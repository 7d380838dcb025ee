import {once} from 'node:events'
import {parentPort} from 'node:worker_threads'
import {prepareForMuchSource} from '../pipeline/source/oxc.js'
import type {WorkerData} from './pool.js'
import {openProjects, runJob} from './task.js'

await prepareForMuchSource()
const [{flags, jobs, projects, next, current}] = (await once(
  parentPort!,
  'message'
)) as [WorkerData]

openProjects(projects, flags)

for (let index; (index = Atomics.add(next, 0, 1)) < jobs.length;) {
  current[0] = index
  parentPort!.postMessage([index, await runJob(jobs[index]!, flags)])
  current[0] = -1
}
