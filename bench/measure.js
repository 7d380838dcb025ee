// How the parts of the benchmark run a command and time it.
import {spawnSync} from 'node:child_process'
import path from 'node:path'
import {workspace} from './workspace.js'

export const inRepository = (file) => path.join(import.meta.dirname, '..', file)
export const recomment = inRepository('bin/recomment.js')
/** A file of a rival, or of one of our own dependencies. */
export const tool = (name) => path.join(workspace, 'node_modules', name)
export const dependency = (name) => inRepository(`node_modules/${name}`)

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

function seconds(action) {
  const start = performance.now()
  action()
  return (performance.now() - start) / 1000
}

function node(args, {statuses = [0], ...options} = {}) {
  const result = spawnSync(process.execPath, args, {
    maxBuffer: 2 ** 30,
    ...options
  })
  if (!statuses.includes(result.status))
    throw new Error(`${args.join(' ')} failed:\n${result.stderr}`)
  return result
}

export const time = (args, options) => seconds(() => node(args, options))

/** Takes turns, so that a slow minute slows all alike. Each entry gives a list of times. */
export function race(rounds, entries) {
  const times = Array.from({length: rounds}, () =>
    Object.values(entries).map((measure) => measure())
  )
  return Object.fromEntries(
    Object.keys(entries).map((name, index) => [
      name,
      times[0][index].map((_, step) =>
        median(times.map((round) => round[index][step]))
      )
    ])
  )
}

/** The most memory that a run of our command holds. */
export function megabytes(args, options) {
  const preload = ['-r', inRepository('bench/peak-memory.cjs')]
  const {stderr} = node([...preload, recomment, ...args], options)
  return Math.round(/^peak (\d+)$/m.exec(stderr)[1] / 1024)
}
