import {startSpareWorker} from './spare-worker.js'

export async function start(args: string[]): Promise<void> {
  startSpareWorker(args)
  const {main} = await import('./main.js')
  const code = await main(args)
  // A plugin that failed late may have set it.
  process.exitCode ||= code
}
