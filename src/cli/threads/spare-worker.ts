import {existsSync, statSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import type {Worker} from 'node:worker_threads'
import {cacheFolder} from '../cache/folder.js'
import {hasMemoryCap} from './memory-cap.js'

/** A worker that was started ahead, until it is taken or fails. */
export interface Spare {
  worker?: Worker | undefined
}

/** With no arguments but these, the command reads the working folder. */
const modes = /^(?:--write|--check|--diff|-[wcd])$/

/**
 * Starts a worker before it is known to be needed, if the arguments name a
 * folder. It loads on another core while this thread does.
 */
export function startSpareWorker(
  args: string[],
  createWorker: () => Worker
): Spare {
  const spare: Spare = {}
  const isFolder = (arg: string): boolean | undefined =>
    statSync(arg, {throwIfNoEntry: false})?.isDirectory()

  try {
    if (
      !args.some((arg) => /^--(?:cache|threads|since)/.test(arg)) &&
      (args.some(isFolder) || args.every((arg) => modes.test(arg))) &&
      // After a first run, the cache usually leaves little to do.
      (args.includes('--no-cache') || !existsSync(`${cacheFolder}/cache`)) &&
      availableParallelism() > 1 &&
      !hasMemoryCap()
    ) {
      spare.worker = createWorker().on('error', () => delete spare.worker)
      spare.worker.unref()
    }
  } catch {
    // The arguments are checked, and their mistakes worded, later.
  }

  return spare
}
