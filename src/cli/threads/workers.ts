import type {Worker} from 'node:worker_threads'
import type {Spare} from './spare-worker.js'

/** Where workers come from. They must run the same copy of the code as this thread. */
export interface WorkerSource {
  create(): Worker
  spare: Spare
}

let source: WorkerSource | undefined
const idle = new Set<Worker>()

export const offerWorkers = (offered: WorkerSource): void =>
  void (source = offered)

/** A worker, unless the system has no thread to give. */
export function takeWorker(): Worker | undefined {
  if (!source) return undefined

  try {
    const [kept] = idle
    const worker = kept ?? source.spare.worker ?? source.create()
    if (kept) idle.delete(kept)
    else delete source.spare.worker
    worker.ref()
    return worker
  } catch {
    return undefined
  }
}

/** Keeps a worker for later jobs, which a new one would have to warm up for. It does not keep the process alive. */
export function keepWorker(worker: Worker): void {
  worker.removeAllListeners('message').on('exit', () => idle.delete(worker))
  worker.unref()
  idle.add(worker)
}
