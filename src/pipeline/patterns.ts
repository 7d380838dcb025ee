/**
 * One expression that matches what any row does, the earlier rows first. Only
 * `flags` count, not those of the rows, and groups are numbered across all.
 */
export const anyOf = (rows: readonly RegExp[], flags = ''): RegExp =>
  new RegExp(rows.map(({source}) => source).join('|'), flags)

/** One expression that matches each row in turn. */
export const inTurn = (rows: readonly RegExp[], flags = ''): RegExp =>
  new RegExp(rows.map(({source}) => `(?:${source})`).join(''), flags)
