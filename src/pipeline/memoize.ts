/** Keeps memory level however many files pass through. */
const capacity = 5000

/** Remembers the recent results of a function of text. */
export function memoize<Result>(
  compute: (text: string) => Result
): (text: string) => Result {
  const results = new Map<string, Result>()

  return function (text) {
    if (results.has(text)) return results.get(text)!
    if (results.size >= capacity) results.clear()
    // A slice would keep the whole source file alive.
    const key = structuredClone(text)
    const result = compute(key)
    results.set(key, result)
    return result
  }
}
