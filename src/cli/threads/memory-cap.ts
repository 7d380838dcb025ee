import {readFileSync} from 'node:fs'

/**
 * Whether `ulimit -v` or `-d` is set. A thread reserves far more than it uses,
 * and if that is refused V8 ends the whole process, so none may even be tried.
 */
export function hasMemoryCap(): boolean {
  try {
    return /^Max (?:address space|data size) +\d/m.test(
      readFileSync('/proc/self/limits', 'latin1')
    )
  } catch {
    // Not Linux.
    return false
  }
}
