export const emptyDocument = {
  message:
    'The document is empty: no comment describes something that is public, and exported or declared by a tag such as `@memberof`',
  source: 'recomment',
  ruleId: 'empty-document'
}

/** How many of the names the note has. */
const namesShown = 5

export function undocumentedExports(names: string[]): typeof emptyDocument {
  const {length} = names
  const shown = names.slice(0, namesShown).map((name) => `\`${name}\``)
  const more = length > namesShown ? ` and ${length - namesShown} more` : ''
  const subject = length === 1 ? 'export that has' : 'exports that have'

  return {
    message: `The document leaves out ${length} ${subject} no comment: ${shown.join(', ')}${more}. The option \`undocumented\` of \`recommentToMdast\` includes them`,
    source: 'recomment',
    ruleId: 'left-out'
  }
}
