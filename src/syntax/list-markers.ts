// What opens an item of a list.
import {anyOf, inTurn} from '../patterns.js'

/** `1.` or `1)`. To CommonMark, a number of ten digits is text. */
export const itemNumber = /\d{1,9}[.)]/

/** A bullet or a number, without the space after it. It is a row for larger patterns. */
export const listMarker = anyOf([/[-+*]/, itemNumber])

const spacedMarker = inTurn([/^[ \t]*/, listMarker, / /])

/** Whether a line starts with a marker and a space, at any indentation. */
export const opensItem = (line: string): boolean => spacedMarker.test(line)

/**
 * The start of a line that is surely an item, up to its text, so not `- - -`.
 * Its group is a number other than 1, which cannot interrupt a paragraph.
 */
export const itemOpener =
  /^ {0,3}(?:[-+*]|(?:1|(\d{1,9}))[.)]) {1,4}(?=[^ \t*-])/
