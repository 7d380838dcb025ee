import {setFlagsFromString} from 'node:v8'

/** Sets V8 up for a run over much source. */
export function tuneEngine(threads: number): void {
  // By default garbage may grow to three times what is in use, in each thread.
  setFlagsFromString('--heap-growing-percent=30')
  if (threads < 2 || !process.versions.v8.startsWith('11.')) return

  // Every core has a thread of ours already. The optimizing compiler of Node 20
  // has no middle tier, and takes more from them in a run of seconds than it
  // gives back, so it is told to wait for hotter code and to inline none.
  setFlagsFromString('--no-parallel-scavenge')
  setFlagsFromString('--no-turbo-inlining')
  setFlagsFromString('--interrupt-budget=1000000')
}
