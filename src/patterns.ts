// Long regular expressions are written as rows, each with its comment. Only
// `flags` count, not those of the rows, and groups are numbered across all.

/** One expression that matches what any row does, the earlier rows first. */
export const anyOf = (rows: readonly RegExp[], flags = ''): RegExp =>
  new RegExp(`(?:${rows.map(({source}) => source).join('|')})`, flags)

/** One expression that matches each row in turn. */
export const inTurn = (rows: readonly RegExp[], flags = ''): RegExp =>
  new RegExp(rows.map(({source}) => `(?:${source})`).join(''), flags)

export const setOf = (words: string): ReadonlySet<string> =>
  new Set(words.split(/\s+/))
