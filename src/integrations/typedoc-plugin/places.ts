// A comment that gains a line moves all below it. This gives TypeDoc's output the lines of the files on disk.
import {
  originalPositionFor,
  TraceMap,
  LEAST_UPPER_BOUND,
  type EncodedSourceMap
} from '@jridgewell/trace-mapping'
import {stripVTControlCharacters} from 'node:util'
import type {Logger, ProjectReflection, SourceReference} from 'typedoc'
import type {VFile} from 'vfile'

interface Results {
  resultOf(file: string): VFile | undefined
}

const maps = new WeakMap<VFile, TraceMap>()

/** Lines count from 1, and columns from 0. */
function originalPlace(
  result: VFile | undefined,
  line: number,
  column: number
): {line: number; column: number} {
  const place = {line, column}
  if (!result?.data.recomment?.edits.length) return place
  if (!maps.has(result))
    maps.set(result, new TraceMap(result.map as EncodedSourceMap))
  const map = maps.get(result)!
  const before = originalPositionFor(map, place)
  const found =
    before.line === null
      ? originalPositionFor(map, {...place, bias: LEAST_UPPER_BOUND})
      : before
  return found.line === null ? place : found
}

/** Each once, though reflections may share one. */
export const sourcesIn = (project: ProjectReflection): SourceReference[] => [
  ...new Set(
    Object.values(project.reflections).flatMap((reflection) =>
      reflection.isDeclaration() || reflection.isSignature()
        ? (reflection.sources ?? [])
        : []
    )
  )
]

export function restoreSources(
  project: ProjectReflection,
  results: Results
): void {
  for (const source of sourcesIn(project)) {
    const result = results.resultOf(source.fullFileName)
    const {line, column} = originalPlace(result, source.line, source.character)
    Object.assign(source, {line, character: column})
  }
}

/** How TypeDoc and the compiler open a message: `a.ts:3:5 - ` or `a.ts(3,5): `. */
const opening = /^(?:\[\w+\] )?(.+?)(?::(\d+):(\d+) - |\((\d+),(\d+)\): )/

/** Corrects the line in a message, and beside the code that it quotes. */
export function restoreLoggedPlaces(logger: Logger, results: Results): void {
  const log = logger.log.bind(logger)

  logger.log = (message, level) => {
    const [, file, ...numbers] =
      opening.exec(stripVTControlCharacters(message)) ?? []
    if (!file) return log(message, level)
    const [line, column] = numbers.filter(Boolean).map(Number)
    const original = originalPlace(results.resultOf(file), line!, column!)
    // A colour may precede the number.
    const shown = new RegExp(`(?<=(?:^|[:(])(?:\x1b\\[\\d+m)* *)${line}\\b`)
    const rows = message
      .split('\n')
      .map((row) => row.replace(shown, String(original.line)))
    return log(rows.join('\n'), level)
  }
}
