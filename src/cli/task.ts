import {readFileSync} from 'node:fs'
import path from 'node:path'
import {VFile} from 'vfile'
import {causeOf} from './errors.js'
import type {Flags} from './flags.js'
import {toFinding, type Finding} from './findings.js'
import {createProcessors} from './processors.js'
import {replaceFile} from './write-file.js'

/** What became of one file. */
export interface Result {
  /** Relative to the working folder, with forward slashes. */
  path: string
  comments: number
  changedComments: number
  findings: Finding[]
  /** The tags that a tsdoc.json has to define. */
  tsdocTags?: Record<string, string> | undefined
  /** What goes to standard output. */
  output?: string | Uint8Array
}

export type Task = (file: string, input?: Uint8Array) => Promise<Result>

/** Makes the function that reads, formats and writes one file. */
export function createTask(flags: Flags): Task {
  const processorOf = createProcessors(flags)

  return async function (absolute, input) {
    const processor = await processorOf(absolute)
    const relative = path.relative('', absolute).replaceAll(path.sep, '/')
    const result: Result = {
      path: relative,
      comments: 0,
      changedComments: 0,
      findings: []
    }
    const file = new VFile({path: relative})
    let step = 'read'

    try {
      const before = input ?? readFileSync(absolute)
      file.value = before
      step = 'format'
      await processor.process(file)
      const {comments, edits} = file.data.recomment!
      result.comments = comments
      result.tsdocTags = file.data.tsdocTags

      if (edits.length > 0) {
        step = 'write'
        if (flags.write) replaceFile(absolute, file.value)
        if (flags.diff)
          result.output = (await import('./diff.js')).diffOf(
            relative,
            before,
            file.value
          )
        result.changedComments = edits.length
      }

      if (!flags.write && !flags.check && !flags.diff)
        result.output = file.value
    } catch (error) {
      if (!file.messages.some((message) => message === error)) {
        file.message(`Cannot ${step} this file: ${causeOf(error)}`, {
          source: 'recomment',
          ruleId: step
        }).fatal = true
      }
    }

    result.findings = file.messages.map(toFinding)
    return result
  }
}
