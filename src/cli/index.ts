import type remarkParse from 'remark-parse'
import {importInstalled} from '#platform'
import {ModuleRefused, refuseModules} from '../config/modules.js'
import {readDocumentsWith} from '../pipeline/markdown/parser.js'
import {main} from './main.js'
import {inputSoFar, restoreInput} from './standard-input.js'
import {offerWorkers, type WorkerSource} from './threads/workers.js'

/** What `src/loader` tells each thread of the command. */
export interface Host {
  /** Whether this code runs from the bundle, which cannot load a user's modules. */
  isBundled: boolean
  /** A copy of remark-parse whose time grows only with the length of a file. */
  markdownParser(): typeof remarkParse
}

/** A run that met a user's module before it wrote anything, and has to start again. */
export interface Unfinished {
  input: Uint8Array | undefined
}

async function prepare({isBundled, markdownParser}: Host): Promise<void> {
  if (isBundled) refuseModules()
  readDocumentsWith(markdownParser)
  // Under Yarn's PnP, oxc loads only if it is imported. Without it, a slower parser is used.
  if (process.versions.pnp) await importInstalled('oxc-parser').catch(() => {})
}

export async function start(
  args: string[],
  host: Host,
  workers: WorkerSource,
  earlier?: Unfinished
): Promise<Unfinished | undefined> {
  await prepare(host)
  offerWorkers(workers)
  restoreInput(earlier?.input)

  try {
    const code = await main(args)
    // A plugin that failed late may have set it.
    process.exitCode ||= code
    return undefined
  } catch (error) {
    if (!(error instanceof ModuleRefused)) throw error
    return {input: inputSoFar()}
  }
}

export async function startWorker(host: Host): Promise<void> {
  await prepare(host)
  await (await import('./threads/worker.js')).work()
}
