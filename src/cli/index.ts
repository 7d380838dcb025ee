import {main} from './main.js'
import type {Spare} from './threads/spare-worker.js'
import {offerWorker} from './threads/workers.js'

export async function start(args: string[], spare: Spare): Promise<void> {
  offerWorker(spare)
  const code = await main(args)
  // A plugin that failed late may have set it.
  process.exitCode ||= code
}
