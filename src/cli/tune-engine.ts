import {setFlagsFromString} from 'node:v8'

/** Sets V8 up for a run over many files, or much source. */
export function tuneEngine(threads: number): void {
  // By default garbage may grow to three times what is in use, in each thread.
  setFlagsFromString('--heap-growing-percent=30')
  if (!process.versions.v8.startsWith('11.')) return

  // The optimizing compiler of Node 20 has no middle tier, and takes more in a
  // run of seconds than it gives back. So it waits for hotter code, and inlines none.
  setFlagsFromString('--no-turbo-inlining')
  setFlagsFromString('--interrupt-budget=1000000')
  // Every core has a thread of ours already.
  if (threads > 1) setFlagsFromString('--no-parallel-scavenge')
}
