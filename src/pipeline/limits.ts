/** Sizes past which input is left alone. Each is well above real projects. */
export const limits = {
  /** Characters in a file. */
  file: 50_000_000,
  /** Characters in a Markdown file. */
  markdownFile: 2_000_000,
  /** Doc comments in a file. */
  comments: 1_000_000,
  /** Characters in a comment. */
  comment: 500_000,
  /** Lines and marks (`*`, `_`, `[`, `<`, `|`) in Markdown that is not plain prose: micromark is not linear in them. */
  markup: 6000,
  /** Levels of Markdown containers, or of brackets in a type. */
  nesting: 64
}

/** Thrown inside the parser for a comment that is past a limit. */
export class LimitError extends Error {}
