import type {Worker} from 'node:worker_threads'
import {createWorker, type Spare} from './spare-worker.js'

let spare: Spare = {}

export const offerWorker = (offered: Spare): void => void (spare = offered)

/** A worker, unless the system has no thread to give. */
export function takeWorker(): Worker | undefined {
  try {
    const worker = spare.worker ?? createWorker()
    spare = {}
    worker.ref()
    return worker
  } catch {
    return undefined
  }
}
