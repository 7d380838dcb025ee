import {setFlagsFromString} from 'node:v8'

/**
 * A run is over in seconds. In that time the optimizing compiler of Node 20,
 * which has no middle tier, takes more from the other threads than it gives
 * back, so it is told to wait for hotter code and to inline none.
 */
export function tuneEngine(): void {
  if (!process.versions.v8.startsWith('11.')) return
  // Every core has a thread of ours already.
  setFlagsFromString('--no-parallel-scavenge')
  setFlagsFromString('--no-turbo-inlining')
  setFlagsFromString('--interrupt-budget=1000000')
}
