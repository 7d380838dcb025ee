/**
 * Puts a backslash between a star and a slash, which would end the comment.
 * Markdown drops it again in prose. In code it stays, as JSDoc has authors write.
 */
export const escapeCloser = (text: string): string =>
  text.replaceAll('*/', '*\\/')
