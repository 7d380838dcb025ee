import {once} from 'node:events'
import {parentPort} from 'node:worker_threads'
import {prepareForMuchSource} from '../pipeline/source/oxc.js'
import type {WorkerData} from './pool.js'
import {runJob} from './task.js'

prepareForMuchSource()
const [{flags, jobs, next, current}] = (await once(parentPort!, 'message')) as [
  WorkerData
]

for (let index; (index = Atomics.add(next, 0, 1)) < jobs.length;) {
  current[0] = index
  parentPort!.postMessage([index, await runJob(jobs[index]!, flags)])
  current[0] = -1
}
