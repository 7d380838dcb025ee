// How a helper knows the tags and syntax of the processor whose plugin calls it.
import type {Processor} from 'unified'
import {createRunStore} from '#platform'
import {createHidden} from './hidden.js'
import {dialectOf, isPlain, plainDialect, type Dialect} from './settings.js'

/** A root and its comments remember how they were read. */
export const dialectOfNode = createHidden<Dialect>()

/** The dialect of the running processor, for helpers that get no node, such as `createTag`. */
const running = createRunStore<Dialect>()

export const dialectFor = (node?: object): Dialect =>
  (node && dialectOfNode.get(node)) ?? running.current() ?? plainDialect

type Done = (...outcome: unknown[]) => void
type Run = (tree: unknown, file?: unknown, done?: Done) => unknown

/** Makes a processor's dialect the current one while its plugins run. */
export function shareDialect(processor: Processor): void {
  const run = processor.run.bind(processor) as Run

  const runInDialect: Run = (tree, ...rest) => {
    const dialect = dialectOf(processor)
    // The plain dialect is the default, unless this run is inside another.
    if (isPlain(dialect) && !running.current()) return run(tree, ...rest)
    const leave = (): void => running.end(dialect)
    const [file, done] =
      typeof rest[0] === 'function' ? [undefined, rest[0] as Done] : rest
    if (!done)
      return running.start(dialect, () =>
        (run(tree, file) as Promise<unknown>).finally(leave)
      )

    let isOpen = true

    const finish: Done = (...outcome) => {
      // unified calls back again if the callback throws.
      const isFirst = isOpen
      isOpen = false

      try {
        done(...outcome)
      } finally {
        if (isFirst) leave()
      }
    }

    return running.start(dialect, () => run(tree, file, finish))
  }

  processor.run = runInDialect as Processor['run']
}
