// Looks a specifier up in `paths`, `imports` or `exports`.
import type {PackageTarget} from './layout.js'

interface Match<Value> {
  value: Value
  /** Puts in a target what the key's `*` stood for. */
  fill(target: string): string
}

/** The key that equals a specifier, or else the pattern with the longest start. */
export function matchKey<Value>(
  map: Record<string, Value>,
  specifier: string
): Match<Value> | undefined {
  if (Object.hasOwn(map, specifier))
    return {value: map[specifier]!, fill: (target) => target}

  const [best] = Object.keys(map)
    .map((key) => key.split('*'))
    .filter(
      ([start = '', end]) =>
        end !== undefined &&
        specifier.startsWith(start) &&
        specifier.slice(start.length).endsWith(end)
    )
    .sort((a, b) => b[0]!.length - a[0]!.length || b[1]!.length - a[1]!.length)
  if (!best) return undefined
  const [start = '', end = ''] = best
  const star = specifier.slice(start.length, specifier.length - end.length)

  return {
    value: map[best.join('*')]!,
    fill: (target) => target.replaceAll('*', () => star)
  }
}

function flatten(
  target: PackageTarget,
  conditions: string[]
): Array<string | null> {
  if (typeof target === 'string' || target === null) return [target]
  return Object.entries(target)
    .filter(([key]) => Array.isArray(target) || conditions.includes(key))
    .flatMap(([, value]) => flatten(value, conditions))
}

/**
 * The targets of a specifier in `imports` or `exports`, the best first. Unlike
 * Node, TypeScript tries the next condition if a file is missing.
 */
export function packageTargets(
  map: Record<string, PackageTarget>,
  specifier: string,
  conditions: string[]
): string[] {
  const match = matchKey(map, specifier)
  if (!match) return []
  const targets = [...flatten(match.value, conditions), null]
  // `null` hides a subpath.
  return targets
    .slice(0, targets.indexOf(null))
    .map((target) => match.fill(target!))
}

/** `"exports": "./a.js"` is short for `"exports": {".": "./a.js"}`. */
export const bySubpath = (
  exports: PackageTarget
): Record<string, PackageTarget> =>
  exports && typeof exports === 'object' && Object.keys(exports)[0]?.[0] === '.'
    ? (exports as Record<string, PackageTarget>)
    : {'.': exports}

/** The paths in a target, under whichever condition. */
export const allTargets = (target: PackageTarget): string[] =>
  typeof target === 'string'
    ? [target]
    : Object.values(target ?? {}).flatMap(allTargets)
