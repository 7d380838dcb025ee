import {is} from '../pipeline/options.js'

const isPlain = (value: unknown): value is Record<string, unknown> =>
  is.object.accepts(value) && Object.getPrototypeOf(value) === Object.prototype

/** Objects merge, and all else is replaced. */
export function merge<Value>(base: Value, over: Value): Value {
  if (!isPlain(base) || !isPlain(over)) return over === undefined ? base : over
  // This is a `Map`, since a key may be the tag `constructor`, which every
  // plain object inherits.
  const merged = new Map(Object.entries(base))
  for (const [key, value] of Object.entries(over))
    merged.set(key, merge(merged.get(key), value))
  return Object.fromEntries(merged) as Value
}
