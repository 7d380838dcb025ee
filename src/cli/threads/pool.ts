import {availableParallelism} from 'node:os'
import {setImmediate} from 'node:timers/promises'
import type {Worker} from 'node:worker_threads'
import {causeOf} from '../../config/errors.js'
import {prepareForMuchSource} from '../../pipeline/source/oxc.js'
import {statOf} from '../files/find-files.js'
import type {Flags} from '../flags.js'
import {hasMemoryCap} from './memory-cap.js'
import {handleEvent, type PluginEvent} from '../work/supervise.js'
import {emptyResult, type Job, type Result, type Projects} from '../work/job.js'
import {openProjects} from '../work/setup.js'
import {runJob} from '../work/task.js'
import {tuneEngine} from './tune-engine.js'
import {keepWorker, takeWorker} from './workers.js'

export interface WorkerData {
  flags: Flags
  jobs: Job[]
  projects: Projects
  /** The index of the next job that no thread has taken. */
  next: Int32Array
  /** The index of the job that this worker is on, or -1. */
  current: Int32Array
  /** The worker is to wait for more jobs after these. */
  moreFollow: boolean
}

export type WorkerMessage = 'loaded' | PluginEvent | [number, Result]

/** A thread takes as long to start and warm up as this much source takes to format. */
const bytesPerThread = 1_500_000
const mostThreads = 4
const manyFiles = 20

/** How many threads the jobs can keep busy, at most one for each core. */
function countBusyThreads(jobs: Job[]): number {
  const most = Math.min(mostThreads, availableParallelism())
  let bytes = 0

  for (const {file, input} of jobs) {
    bytes += input?.length ?? statOf(file)?.size ?? 0
    if (bytes >= most * bytesPerThread) return most
  }

  return Math.floor(bytes / bytesPerThread)
}

const sharedInteger = (value: number): Int32Array =>
  new Int32Array(new SharedArrayBuffer(4)).fill(value)

interface Sharing {
  projects?: Projects | undefined
  /** Only built-in plugins run. A user's may count on one thread for a small project. */
  keepsNoState?: boolean
  /** More jobs follow in this run, so the workers are kept for them. */
  moreFollow?: boolean
}

/** The first milliseconds of a run go to loading, and so say little about its pace. */
const warmUpTime = 250
/** With fewer milliseconds of work left, a second thread costs more than it saves. */
const leastTimeToShare = 800

/** Small files with many samples are slow, which their size does not show but the pace of a run does. */
const hasMuchLeft = (elapsed: number, done: number, all: number): boolean =>
  elapsed > warmUpTime && (elapsed / done) * (all - done) > leastTimeToShare

/** Runs jobs on this thread, and on workers if that pays. Results come in the order of the jobs. */
export async function runJobs(
  jobs: Job[],
  flags: Flags,
  onResult: (job: Job, result: Result) => void,
  {projects = new Map(), keepsNoState = false, moreFollow = false}: Sharing = {}
): Promise<void> {
  if (jobs.length === 0) return
  const start = performance.now()
  const next = sharedInteger(0)
  const waiting = new Map<number, Result>()
  const workers = new Set<Worker>()
  let delivered = 0
  let wake: (() => void) | undefined

  function receive(index: number, result: Result): void {
    if (index >= delivered) waiting.set(index, result)
    wake?.()
  }

  function deliver(): void {
    for (; waiting.has(delivered); delivered++) {
      onResult(jobs[delivered]!, waiting.get(delivered)!)
      waiting.delete(delivered)
    }
  }

  function startWorker(onLoaded = (): void => {}): void {
    const current = sharedInteger(-1)
    const workerData: WorkerData = {
      flags,
      jobs,
      projects,
      next,
      current,
      moreFollow
    }
    const worker = takeWorker()
    if (!worker) return
    worker.postMessage(workerData)
    let cause = 'its thread ended'
    let plugin: string | undefined
    workers.add(worker)
    worker.on('message', (message: WorkerMessage) => {
      if (message === 'loaded') return onLoaded()
      plugin = 'started' in message ? message.started : undefined
      if (Array.isArray(message)) receive(message[0], message[1])
      else handleEvent(message)
    })
    worker.on('error', (error) => (cause = causeOf(error)))

    // A worker that dies fails the file that it was on. The other threads take the rest.
    worker.on('exit', () => {
      workers.delete(worker)
      const job = jobs[current[0]!]
      if (!job) return
      const suspect = plugin
        ? `. The last plugin to start was \`${plugin}\``
        : ''
      const message = `Cannot format this file: ${cause}${suspect}`
      receive(current[0]!, {
        ...emptyResult(job.file),
        findings: [
          {severity: 'error', message, source: 'recomment', ruleId: 'crash'}
        ]
      })
    })
  }

  const load = countBusyThreads(jobs)
  const wanted = Math.min(
    jobs.length,
    flags.threads ? Number(flags.threads) : load
  )
  const threads = wanted > 1 && hasMemoryCap() ? 1 : wanted
  const isLarge = load > 0 || jobs.length > manyFiles
  let loading = Math.max(threads, 1)

  function onLoaded(): void {
    if (--loading === 0 && isLarge) tuneEngine(threads)
  }

  for (let count = 1; count < threads; count++) startWorker(onLoaded)
  if (load > 0) await prepareForMuchSource()
  onLoaded()
  openProjects(projects, flags)
  let mayGrow =
    keepsNoState && threads < 2 && !flags.threads && availableParallelism() > 1

  try {
    while (delivered < jobs.length) {
      const index = Atomics.add(next, 0, 1)
      if (index < jobs.length) receive(index, await runJob(jobs[index]!, flags))
      else if (!waiting.has(delivered))
        await new Promise<void>((resolve) => (wake = resolve))

      if (
        mayGrow &&
        hasMuchLeft(performance.now() - start, index + 1, jobs.length)
      ) {
        mayGrow = false
        if (!hasMemoryCap()) startWorker()
      }

      // Lets the messages of the workers in.
      if (workers.size > 0) await setImmediate()
      deliver()
    }
  } finally {
    for (const worker of workers) {
      if (moreFollow) keepWorker(worker)
      else void worker.terminate()
    }
  }
}
