import {createRequire} from 'node:module'
import {causeOf} from '../config/errors.js'
import {help, parseFlags} from './flags.js'
import {describeConfig} from './print-config.js'
import {run} from './run.js'
import {createTerminal} from './terminal.js'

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
      terminal.result(await describeConfig(flags['print-config'], flags))
    else if (flags.init)
      await (await import('./init/index.js')).init(flags, terminal)
    else return await run(flags, terminal)

    return 0
  } catch (error) {
    process.stderr.write(`recomment: ${causeOf(error)}\n`)
    return 2
  }
}
