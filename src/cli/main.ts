import {createRequire} from 'node:module'
import {causeOf} from '../config/errors.js'
import {ModuleRefused} from '../config/modules.js'
import {statOf} from './files/find-files.js'
import {help, parseFlags, type Flags} from './flags.js'
import {printable} from './reports/printable.js'
import {createTerminal} from './terminal.js'

const modes = [
  'write',
  'fix',
  'check',
  'diff',
  'out-dir',
  'to',
  'stdin-filepath'
] as const

/** Whether the text of more than one named file would go to a terminal. */
const wouldFlood = (flags: Flags): boolean =>
  process.stdout.isTTY &&
  !modes.some((mode) => flags[mode]) &&
  (flags.paths.length > 1 || !statOf(flags.paths[0]!)?.isFile())

/** Runs the command, and resolves to its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    const flags = parseFlags(args)
    const terminal = createTerminal(Boolean(flags.quiet))

    if (flags.help) terminal.result(help())
    else if (flags.version)
      terminal.result(
        `${(createRequire(import.meta.url)('recomment/package.json') as {version: string}).version}\n`
      )
    else if (flags['print-config'])
      terminal.result(
        await (
          await import('./print-config.js')
        ).describeConfig(flags['print-config'], flags)
      )
    else if (flags.init)
      await (await import('./init/index.js')).init(flags, terminal)
    else {
      const {run} = await import('./run.js')
      const preview = wouldFlood(flags) && {check: true, preview: true}
      return await run({...flags, ...preview}, terminal)
    }

    return 0
  } catch (error) {
    if (error instanceof ModuleRefused) throw error
    process.stderr.write(printable(`recomment: ${causeOf(error)}\n`))
    return 2
  }
}
