import {createRequire} from 'node:module'
import path from 'node:path'
import {buffer} from 'node:stream/consumers'
import {causeOf} from './errors.js'
import {findFiles} from './find-files.js'
import {help, parseFlags, type Flags} from './flags.js'
import {createIgnoreTest} from './ignore.js'
import {openReport} from './report.js'
import {createSummary} from './summary.js'
import {createTask} from './task.js'

/** Runs the command, and resolves to its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    const flags = parseFlags(args)
    if (!flags.help && !flags.version) return await run(flags)
    const {version} = createRequire(import.meta.url)(
      'recomment/package.json'
    ) as {version: string}
    process.stdout.write(flags.help ? help() : `${version}\n`)
    return 0
  } catch (error) {
    process.stderr.write(`recomment: ${causeOf(error)}\n`)
    return 2
  }
}

async function run(flags: Flags): Promise<number> {
  const stdinPath = flags['stdin-filepath']
  const {files, errors} = stdinPath
    ? {files: [path.resolve(stdinPath)], errors: []}
    : await findFiles(flags.paths, createIgnoreTest())
  const task = createTask(flags)
  const summary = createSummary(flags)
  const report = flags.report ? openReport(flags.report) : undefined

  for (const error of errors) process.stderr.write(`recomment: ${error}\n`)

  for (const file of files) {
    const result = await task(
      file,
      stdinPath ? await buffer(process.stdin) : undefined
    )
    if (result.output) process.stdout.write(result.output)
    else if (result.changedComments > 0)
      process.stdout.write(`${result.path}\n`)
    process.stderr.write(summary.add(result))
    report?.add(result)
  }

  report?.close(summary)
  process.stderr.write(summary.close())
  if (errors.length > 0 || summary.totals.errors > 0) return 2
  return Number(Boolean(flags.check) && summary.totals.changedFiles > 0)
}
