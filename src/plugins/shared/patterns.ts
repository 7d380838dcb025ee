// Long regular expressions are written as rows, each with its comment.

/** Matches what one of the rows does. Their groups are numbered through. */
export const anyOf = (rows: RegExp[], flags = ''): RegExp =>
  new RegExp(`(?:${rows.map(({source}) => source).join('|')})`, flags)

/** Matches what the rows do, one after the other. A row's own `|` needs a group. */
export const inTurn = (rows: RegExp[], flags = ''): RegExp =>
  new RegExp(rows.map(({source}) => source).join(''), flags)

export const setOf = (words: string): ReadonlySet<string> =>
  new Set(words.split(/\s+/))
