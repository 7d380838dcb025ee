/** The comments, strings and templates of a script. */
export const opaquePattern =
  /\/\/.*|\/\*[^]*?\*\/|`(?:\\[^]|[^`\\])*`|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/g

/** The template literals of a script. A text with a fence has none. */
export const templatesOf = (code: string): string[] =>
  !code.includes('`') || /^[ \t;]*```|```;?$/m.test(code)
    ? []
    : (code.match(opaquePattern) ?? []).filter((part) => part[0] === '`')

/** Whether indenting the lines of a script would change one of its strings. */
export const hasMarginInString = (code: string): boolean =>
  templatesOf(code).some((template) => template.includes('\n'))
