/** What a transformer returns: a promise only if it has work to wait for. */
export function settle(
  pending: Array<Promise<unknown>>,
  plugin: string
): Promise<undefined> | undefined {
  if (pending.length === 0) return undefined

  // unified's own error would not name the plugin, and it offers no way to ask.
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = Infinity
  const {stack = ''} = new Error()
  Error.stackTraceLimit = limit

  if (/\b(?:process|run)Sync\b/.test(stack)) {
    throw new Error(
      `Cannot run Prettier synchronously. Use \`process\`, or turn the plugin off with \`.use(${plugin}, false)\`.`
    )
  }

  return Promise.all(pending).then(() => undefined)
}
