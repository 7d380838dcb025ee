import {Buffer} from 'node:buffer'
import {printable} from './reports/printable.js'

/** A run this short needs no progress line. */
const progressDelay = 500
const progressInterval = 100

export interface Terminal {
  /** A person reads the reports as they come. */
  isWatched: boolean
  /** Results go to standard output. */
  result(content: string | Uint8Array): void
  diff(patch: Uint8Array): void
  /** Reports go to standard error. */
  report(text: string): void
  progress(done: number, total: number): void
}

const colours: Array<[RegExp, number]> = [
  [/^(?:--- a|\+\+\+ b)\//, 1],
  [/^@@/, 36],
  [/^\+/, 32],
  [/^-/, 31]
]

function colour(line: string): string {
  const code = colours.find(([pattern]) => pattern.test(line))?.[1]
  return code ? `\x1B[${code}m${line}\x1B[0m` : line
}

const shown = (content: string | Uint8Array): string =>
  printable(Buffer.from(content).toString())

export function createTerminal(quiet: boolean): Terminal {
  const {stdout, stderr, env} = process
  const hasColour = stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb'
  let nextProgress = performance.now() + progressDelay
  let showsProgress = false

  for (const stream of [stdout, stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` has seen enough. Files are still written.
      if (error.code === 'EPIPE') return
      if (stream === stdout)
        stderr.write(
          `recomment: Cannot write to standard output: ${error.message}\n`
        )
      process.exit(2)
    })
  }

  function write(
    stream: NodeJS.WriteStream,
    content: string | Uint8Array
  ): void {
    if (showsProgress) stderr.write('\r\x1B[K')
    showsProgress = false
    if (content.length > 0 && stream.writable) stream.write(content)
  }

  return {
    isWatched: Boolean(stderr.isTTY),
    result: (content) => write(stdout, stdout.isTTY ? shown(content) : content),
    diff(patch) {
      if (!stdout.isTTY) return write(stdout, patch)
      const lines = shown(patch).split('\n')
      write(stdout, (hasColour ? lines.map(colour) : lines).join('\n'))
    },
    // Also in a pipe, since a CI log obeys escapes too.
    report: (text) => void (text && write(stderr, printable(text))),
    progress(done, total) {
      if (
        quiet ||
        !stderr.isTTY ||
        env.TERM === 'dumb' ||
        performance.now() < nextProgress
      )
        return
      nextProgress = performance.now() + progressInterval
      write(stderr, done < total ? `${done} of ${total} files` : '')
      showsProgress = done < total
    }
  }
}
