// What stands above the first statement of a file. It is read from the text,
// since it decides whether the file is parsed at all.
import {anyOf, inTurn} from '../patterns.js'

const scriptComment = anyOf([
  /#!.*/, // #!/usr/bin/env node
  /\/\/.*|\/\*[^]*?\*\//
])

const leadingComment = inTurn([/(\s*)/, scriptComment], 'gy')

const headerPart = inTurn(
  [
    /\s*/,
    anyOf([
      scriptComment,
      /<!--[^]*?-->/, // A comment of a component.
      /(['"])use [\w ]+\1;?/ // 'use strict';
    ])
  ],
  'y'
)

/** The start and end offsets of the comments that stand above all code. */
export const leadingComments = (text: string): Array<[number, number]> =>
  Array.from(text.matchAll(leadingComment), ({0: all, 1: space, index}) => [
    index + space!.length,
    index + all.length
  ])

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
