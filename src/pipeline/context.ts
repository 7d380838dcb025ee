// How a helper knows the tags and syntax of the processor whose plugin calls it.
import {AsyncLocalStorage} from 'node:async_hooks'
import type {Processor} from 'unified'
import {createHidden} from './hidden.js'
import {dialectOf, isPlain, plainDialect, type Dialect} from './settings.js'

/** A root and its comments remember how they were read. */
export const dialectOfNode = createHidden<Dialect>()

/** For helpers that get no node, such as `createTag`. It follows an `await`. */
const running = new AsyncLocalStorage<Dialect>()
let runs = 0

export const dialectFor = (node?: object): Dialect =>
  (node && dialectOfNode.get(node)) ?? running.getStore() ?? plainDialect

type Done = (...outcome: unknown[]) => void
type Run = (tree: unknown, file?: unknown, done?: Done) => unknown

/** Makes a processor's dialect the current one while its plugins run. */
export function shareDialect(processor: Processor): void {
  const run = processor.run.bind(processor) as Run

  function leave(): void {
    // While the storage is on, Node tracks every promise of the process.
    if (--runs === 0) running.disable()
  }

  const runInDialect: Run = (tree, ...rest) => {
    const dialect = dialectOf(processor)
    if (isPlain(dialect) && runs === 0) return run(tree, ...rest)
    const [file, done] =
      typeof rest[0] === 'function' ? [undefined, rest[0] as Done] : rest
    runs++
    if (!done)
      return running.run(dialect, () =>
        (run(tree, file) as Promise<unknown>).finally(leave)
      )

    let isOpen = true
    return running.run(dialect, run, tree, file, (...outcome: unknown[]) => {
      // unified calls back again if the callback throws.
      const isFirst = isOpen
      isOpen = false

      try {
        done(...outcome)
      } finally {
        if (isFirst) leave()
      }
    })
  }

  processor.run = runInDialect as Processor['run']
}
