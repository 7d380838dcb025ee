// Starts the command, on its own thread and on a worker's.
//
// It runs from a bundle, which loads several times as fast as the library's modules.
// But a user's config or plugin imports those modules, and its plugins must be the
// very functions of the presets. So if there is one, the command starts again from them.
import module from 'node:module'
import {fileURLToPath} from 'node:url'
import {Worker, workerData} from 'node:worker_threads'
import type * as Cli from '../cli/index.js'
import {startSpareWorker} from '../cli/threads/spare-worker.js'
import type * as Bundled from './bundled.js'
import {runCompiled} from './compile-cache.js'

type Bundle = (require: NodeJS.Require, url: string) => typeof Bundled

/** The build writes this file to the top of `dist`. */
const inDist = (file: string): URL => new URL(file, import.meta.url)

let bundled: typeof Bundled | undefined

function loadBundle(keepsBytecode = false): typeof Bundled {
  const url = inDist('bundle.cjs')
  bundled ??= (runCompiled(fileURLToPath(url), keepsBytecode) as Bundle)(
    module.createRequire(url),
    url.href
  )
  return bundled
}

const loadModules = (): Promise<typeof Cli> =>
  import(inDist('src/cli/index.js').href)

const hostFor = (isBundled: boolean): Cli.Host => ({
  isBundled,
  markdownParser: () => loadBundle().markdownParser()
})

const createWorker = (isBundled: boolean): Worker =>
  new Worker(inDist('worker.cjs'), {
    workerData: isBundled,
    resourceLimits: {maxYoungGenerationSizeMb: 48}
  })

export async function runCommand(args: string[]): Promise<void> {
  // From Node 22.1 on, this keeps the bytecode of all that is not in the bundle.
  ;(module as {enableCompileCache?(): void}).enableCompileCache?.()
  const create = (): Worker => createWorker(true)
  const spare = startSpareWorker(args, create)
  const unfinished = await loadBundle(true)
    .cli()
    .start(args, hostFor(true), {create, spare})
  if (!unfinished) return

  void spare.worker?.terminate()
  const workers = {create: () => createWorker(false), spare: {}}
  await (await loadModules()).start(args, hostFor(false), workers, unfinished)
}

export async function runWorker(): Promise<void> {
  const isBundled = workerData as boolean
  const cli = isBundled ? loadBundle().cli() : await loadModules()
  await cli.startWorker(hostFor(isBundled))
}
