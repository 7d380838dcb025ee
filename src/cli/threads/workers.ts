import type {Worker} from 'node:worker_threads'
import type {Spare} from './spare-worker.js'

/** Where workers come from. They must run the same copy of the code as this thread. */
export interface WorkerSource {
  create(): Worker
  spare: Spare
}

let source: WorkerSource | undefined

export const offerWorkers = (offered: WorkerSource): void =>
  void (source = offered)

/** A worker, unless the system has no thread to give. */
export function takeWorker(): Worker | undefined {
  if (!source) return undefined

  try {
    const worker = source.spare.worker ?? source.create()
    delete source.spare.worker
    worker.ref()
    return worker
  } catch {
    return undefined
  }
}
