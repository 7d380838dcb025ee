import {buffer} from 'node:stream/consumers'

let input: Uint8Array | undefined

/** Standard input can be read only once, so it is kept for a command that starts again. */
export async function readInput(): Promise<Uint8Array> {
  return (input ??= await buffer(process.stdin))
}

export const inputSoFar = (): Uint8Array | undefined => input

export const restoreInput = (read: Uint8Array | undefined): void =>
  void (input = read)
