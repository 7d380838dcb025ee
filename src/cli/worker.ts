import {parentPort, workerData} from 'node:worker_threads'
import type {WorkerData} from './pool.js'
import {runJob} from './task.js'

const {flags, jobs, next, current} = workerData as WorkerData

for (let index; (index = Atomics.add(next, 0, 1)) < jobs.length;) {
  current[0] = index
  parentPort!.postMessage([index, await runJob(jobs[index]!, flags)])
  current[0] = -1
}
