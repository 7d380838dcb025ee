// What stands above the first statement of a file. It is read from the text,
// since it decides whether the file is parsed at all.
import {anyOf, inTurn} from '../patterns.js'

const headerPart = inTurn(
  [
    /\s*/,
    anyOf([
      /#!.*/, // #!/usr/bin/env node
      /\/\/.*|\/\*[^]*?\*\//, // A comment of either kind.
      /<!--[^]*?-->/, // One of a component.
      /(['"])use [\w ]+\1;?/ // 'use strict';
    ])
  ],
  'y'
)

/** The text between the marks of a comment: ` note ` for `<!-- note -->`. */
export const withoutMarks = (comment: string): string =>
  comment.replace(/^\s*(?:\/\/|\/\*+|<!--+)|(?:\*\/|-->)$/g, '')

/** Whether a comment above a file's first statement has these words. */
export function headerSays(text: string, words: RegExp): boolean {
  headerPart.lastIndex = 0

  for (let match; (match = headerPart.exec(text));) {
    if (words.test(withoutMarks(match[0]))) return true
  }

  return false
}
