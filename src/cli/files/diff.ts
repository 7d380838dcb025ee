import {Buffer} from 'node:buffer'

/** One character a byte, so that a patch applies whatever the encoding. */
const bytewise = (value: string | Uint8Array): string =>
  Buffer.from(value).toString('latin1')

/** A unified diff in the form that `git apply` takes. */
export async function diffOf(
  path: string,
  before: Uint8Array,
  after: string | Uint8Array
): Promise<Uint8Array> {
  const {structuredPatch} = await import('diff')
  const {hunks} = structuredPatch(
    '',
    '',
    bytewise(before),
    bytewise(after),
    '',
    '',
    {context: 3}
  )
  // A tab tells Git where a name with spaces ends.
  const name = bytewise(path) + (path.includes(' ') ? '\t' : '')
  const lines = hunks.flatMap(
    ({oldStart, oldLines, newStart, newLines, lines}) => [
      `@@ -${oldStart},${oldLines} +${newLines === 0 ? newStart - 1 : newStart},${newLines} @@`,
      ...lines
    ]
  )
  return Buffer.from(
    [`--- a/${name}`, `+++ b/${name}`, ...lines, ''].join('\n'),
    'latin1'
  )
}
