import {createRequire} from 'node:module'
import type * as V8 from 'node:v8'
import {takesShortcuts} from '#platform'

/** Each flag, and the default that undoes it. */
type Tuning = [flag: string, undo: string]

// By default garbage may grow to three times what is in use, in each thread.
const forAll: Tuning[] = [
  ['--heap-growing-percent=100', '--heap-growing-percent=0']
]

// In a run of a few seconds, the optimizing compiler of Node 20 costs more time
// than it saves. So it is told to wait for hotter code, and to inline nothing.
const forNode20: Tuning[] = [
  ['--no-turbo-inlining', '--turbo-inlining'],
  ['--interrupt-budget=800000', '--interrupt-budget=67584']
]

// Helper threads of the garbage collector would only compete with our workers.
const forThreads: Tuning[] = [['--no-parallel-scavenge', '--parallel-scavenge']]

/**
 * Sets V8 up for a run over many files, or much source. With other flags V8
 * refuses all kept bytecode, Node's own too, so call this after the loading.
 */
export function tuneEngine(threads: number): void {
  if (!takesShortcuts()) return
  const {setFlagsFromString} = createRequire(import.meta.url)(
    'node:v8'
  ) as typeof V8
  const tunings = process.versions.v8.startsWith('11.')
    ? [...forAll, ...forNode20, ...(threads > 1 ? forThreads : [])]
    : forAll
  for (const [flag] of tunings) setFlagsFromString(flag)

  // Bytecode that is kept at the end must suit the start of the next run.
  process.prependOnceListener('exit', () => {
    for (const [, undo] of tunings) setFlagsFromString(undo)
  })
}
