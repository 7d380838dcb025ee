import {AsyncLocalStorage} from 'node:async_hooks'
import {parentPort} from 'node:worker_threads'
import type {VFile} from 'vfile'
import {causeOf} from '../../config/errors.js'
import type {Supervisor} from '../../config/processor.js'

// A plugin can fail where no `catch` sees it: in a timer, by a promise that
// nothing awaits or that never settles, or by ending the process. Each of these
// should cost one file, as an ordinary error does.

/** One run of a user's plugin. */
interface Turn {
  plugin: string
  file: VFile
}

const turns = new AsyncLocalStorage<Turn>()
let latest: Turn | undefined
let current: {file: VFile; abort(error: Error): void} | undefined

/** A plugin has started, or has failed when its file was done. */
export type PluginEvent = {started: string} | {lateFailure: string}

export function handleEvent(event: PluginEvent): void {
  if (!('lateFailure' in event)) return
  process.stderr.write(`recomment: ${event.lateFailure}\n`)
  process.exitCode = 2
}

const emit = (event: PluginEvent): void =>
  parentPort ? parentPort.postMessage(event) : handleEvent(event)

export const supervise: Supervisor = (plugin, file, action) => {
  if (!latest) watchProcess()
  latest = {plugin, file}
  emit({started: plugin})
  return turns.run(latest, action)
}

/** Waits for the work on a file, or until a plugin has failed out of its sight. */
export async function supervised(
  file: VFile,
  work: () => Promise<unknown>
): Promise<void> {
  try {
    await new Promise((resolve, abort) => {
      current = {file, abort}
      work().then(resolve, abort)
    })
  } finally {
    current = undefined
  }
}

function fail({plugin, file}: Turn, cause: string): void {
  if (current?.file === file) {
    current.abort(new Error(`the plugin \`${plugin}\` failed: ${cause}`))
  } else {
    emit({
      lateFailure: `the plugin \`${plugin}\` failed after \`${file.path}\` was done: ${cause}`
    })
  }
}

function watchProcess(): void {
  const {exit} = process

  process.exit = (code) => {
    if (turns.getStore()) throw new Error('it called `process.exit`')
    return exit(code)
  }

  process.on('uncaughtException', (error) =>
    fail(turns.getStore() ?? latest!, causeOf(error))
  )

  process.on('beforeExit', () => {
    // Not at once: Node only tells of the next idle loop if this one goes on.
    if (current) setImmediate(fail, latest!, 'it never finished')
  })
}
