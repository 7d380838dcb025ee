import {anyOf} from '../patterns.js'

/** `1.` or `1)`. To CommonMark, a number of ten digits is text. */
export const itemNumber = /\d{1,9}[.)]/

/** What opens an item of a list, without the space after it. It is a row for larger patterns. */
export const listMarker = anyOf([/[-+*]/, itemNumber])
