// Preloaded into a command, to report the most memory that it held.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () =>
    process.stderr.write(`\npeak ${process.resourceUsage().maxRSS}\n`)
  )
}
