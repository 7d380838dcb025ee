import {distance} from 'fastest-levenshtein'
import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'
import type {Fix} from '../../pipeline/kit.js'

/** Reports a fault that a check found, with its fix if that is sure. */
export function warn(
  file: VFile,
  ruleId: string,
  place: Position | Point | undefined,
  reason: string,
  fix?: Fix
): void {
  const message = file.message(reason, {place, source: 'recomment', ruleId})
  if (fix) message.fix = fix
}

/** The place of an offset, counted on from an earlier place. */
export function pointAt(text: string, from: Point, offset: number): Point {
  const lines = text.slice(from.offset, offset).split(/\r\n?|\n/)
  const start = lines.length > 1 ? 1 : from.column
  return {
    line: from.line + lines.length - 1,
    column: start + lines.at(-1)!.length,
    offset
  }
}

/** The edits between two words. Swapping two neighbours is one. */
export function editsBetween(a: string, b: string): number {
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const swapped =
    a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2)
  return Math.min(distance(a, b), 1 + distance(swapped, b))
}

const isCapital = (name: string): boolean => /^\p{Lu}/u.test(name)

/** The name that was most likely meant, if any is near. */
export function nearestName(
  name: string,
  names: Iterable<string>
): string | undefined {
  const lower = name.toLowerCase()
  let least = Math.min(Math.ceil(name.length / 4), 3) + 1
  let nearest: string | undefined
  let longer: string | undefined

  for (const other of names) {
    if (other === name) continue
    if (
      name.length > 7 &&
      other.length <= 2 * name.length &&
      other.startsWith(name)
    )
      longer ??= other
    if (Math.abs(other.length - name.length) >= least) continue
    const edits = editsBetween(lower, other.toLowerCase())
    // A type is no slip for a variable.
    if (edits > 0 && isCapital(name) !== isCapital(other)) continue
    if (edits < least) [nearest, least] = [other, edits]
  }

  return nearest ?? longer
}
