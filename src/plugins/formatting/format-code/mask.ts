import {opaquePattern} from './script-text.js'

/** Code without its comments and the text of its strings, which have no style. */
export const maskCode = (code: string): string =>
  code
    .replace(opaquePattern, (part) => {
      const mark = part[0]!
      if (mark === '/') return ''
      // Quotes inside a string decide those around it.
      return /['"]/.test(part.slice(1, -1)) ? '`s`' : `${mark}s${mark}`
    })
    .replace(/[ \t\r]+$/gm, '')

export const commentsOf = (code: string): string[] =>
  (code.match(opaquePattern) ?? []).filter((part) => part[0] === '/')
