/** What a transformer returns: a promise only if it has work to wait for. */
export const settle = (
  pending: Array<Promise<unknown>>
): Promise<undefined> | undefined =>
  pending.length === 0 ? undefined : Promise.all(pending).then(() => undefined)
