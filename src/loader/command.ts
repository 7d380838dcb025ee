// What the command runs before the bundle is loaded, on its own thread and on a worker's.
import module from 'node:module'
import type * as Cli from '../cli/index.js'
import {startSpareWorker} from '../cli/threads/spare-worker.js'
import type * as CliWorker from '../cli/threads/worker.js'
import {load} from './bundle.js'

export function runCommand(args: string[]): Promise<void> {
  // From Node 22.1 on, for the packages that are not in the bundle.
  ;(module as {enableCompileCache?(): void}).enableCompileCache?.()
  const spare = startSpareWorker(args)
  const cli = load('src/cli/index', {
    name: 'command',
    mayWrite: true
  }) as typeof Cli
  return cli.start(args, spare)
}

export const runWorker = (): Promise<void> =>
  (load('src/cli/threads/worker', {name: 'command'}) as typeof CliWorker).work()
