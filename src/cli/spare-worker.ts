import {statSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {Worker} from 'node:worker_threads'
import {hasMemoryCap} from './memory-cap.js'

let spare: Worker | undefined

const start = (): Worker =>
  new Worker(new URL('worker.js', import.meta.url), {
    resourceLimits: {maxYoungGenerationSizeMb: 12}
  })

/**
 * Starts a worker before it is known to be needed, if the arguments name a
 * folder. It loads on another core while this thread does.
 */
export function startSpareWorker(args: string[]): void {
  if (
    availableParallelism() < 2 ||
    args.some((arg) => /^--(?:cache|threads|since)/.test(arg)) ||
    hasMemoryCap()
  )
    return

  try {
    if (
      !args.some((arg) => statSync(arg, {throwIfNoEntry: false})?.isDirectory())
    )
      return
    spare = start().on('error', () => (spare = undefined))
    spare.unref()
  } catch {
    // The arguments are checked, and their mistakes worded, later.
  }
}

/** A worker, unless the system has no thread to give. */
export function takeWorker(): Worker | undefined {
  try {
    const worker = spare ?? start()
    spare = undefined
    worker.ref()
    return worker
  } catch {
    return undefined
  }
}
